package org.reajuste.engine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.ruling.Citation;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.ruling.Jurisdiction;
import org.reajuste.engine.ruling.Regime;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Statement;
import org.reajuste.engine.ruling.Stipulation;
import org.reajuste.engine.text.Text;

/** Statements under given provisions, as a pack would rule them. */
public final class Statements {
    private Statements() {}

    public static Indices indices(Contract contract) {
        return Indices.of(contract.indices(), IndexLibrary.EMPTY, "", null);
    }

    public static Statement of(Contract contract, Provisions provisions, Provision... mandatory) {
        Text none = Text.EMPTY;
        Jurisdiction jurisdiction = new Jurisdiction(
                "XX", none, "1", "", new Jurisdiction.Vocabulary(none, none, none, none), none, Map.of());
        Map<Provision, Stipulation> stipulations = new EnumMap<>(Provision.class);
        for (Provision provision : Provision.values()) {
            String value = provisions.spelled(provision);
            stipulations.put(
                    provision,
                    new Stipulation(
                            value,
                            value,
                            false,
                            List.of(mandatory).contains(provision),
                            new Citation("xx", none, Evidence.TEXT)));
        }
        Ruling ruling = new Ruling(
                contract,
                new Regime("xx", jurisdiction, none, none, null, null, false, true, Evidence.TEXT),
                stipulations,
                provisions,
                List.of(),
                List.of());
        return new Statement(ruling, Contracts.settle(contract, provisions), null);
    }
}
