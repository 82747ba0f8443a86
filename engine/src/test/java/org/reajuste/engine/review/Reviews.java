package org.reajuste.engine.review;

import static org.reajuste.engine.Contracts.term;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.provisions;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.ruling.Citation;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.ruling.Jurisdiction;
import org.reajuste.engine.ruling.Regime;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Stipulation;
import org.reajuste.engine.text.Text;

/** Builds the readings and rulings that a review joins. */
final class Reviews {
    static final Formula FORMULA = Formula.of(decimal("0.20"), List.of(term("0.80", "A")));
    static final DocumentText DOCUMENT = DocumentText.of("contrato.txt", "");
    static final DocumentText WITH_PICTURE = new DocumentText("contrato.pdf", "", List.of(0, 0), List.of(2));
    static final Citation ARTICLE = new Citation("article", Text.of("Art. 5"), Evidence.TEXT);
    static final Jurisdiction.Vocabulary WORDS =
            new Jurisdiction.Vocabulary(Text.of("Planilla"), Text.of("Adelanto"), Text.EMPTY, Text.EMPTY);

    private Reviews() {}

    static Passage sentence(int start) {
        return new Passage(start, start + 6, 1, "Frase.");
    }

    /** From {@code negative=floor}. */
    static Quote quote(String fact) {
        String[] parts = fact.split("=", -1);
        return new Quote(parts[0], parts[1], sentence(0));
    }

    /** A document with one formula, read whole, that gives these facts. */
    static ClauseReading reading(String... facts) {
        return reading(DOCUMENT, List.of(FORMULA), List.of(), facts);
    }

    static ClauseReading reading(DocumentText document, List<Formula> formulas, List<Passage> unread, String... facts) {
        return new ClauseReading(
                document, formulas, Arrays.stream(facts).map(Reviews::quote).toList(), unread, List.of(), List.of());
    }

    static Regime regime(@Nullable LocalDate until) {
        Jurisdiction jurisdiction = new Jurisdiction("xx", Text.EMPTY, "1", "", WORDS, Text.EMPTY, Map.of());
        return new Regime("xx", jurisdiction, Text.EMPTY, Text.EMPTY, null, until, false, true, Evidence.TEXT);
    }

    /** Under a law that has the plain provisions of {@link Samples#provisions}, with these changes. */
    static Ruling ruling(Contract contract, String changes, Provision... mandatory) {
        return ruling(contract, changes, ARTICLE, mandatory);
    }

    static Ruling ruling(Contract contract, String changes, Citation citation, Provision... mandatory) {
        Provisions law = provisions(changes);
        Map<Provision, String> values = new EnumMap<>(Provision.class);
        Map<Provision, Stipulation> stipulations = new EnumMap<>(Provision.class);
        for (Provision provision : Provision.values()) {
            String value = contract.clauses().getOrDefault(provision, law.spelled(provision));
            values.put(provision, value);
            stipulations.put(
                    provision,
                    new Stipulation(
                            value,
                            law.spelled(provision),
                            contract.clauses().containsKey(provision),
                            List.of(mandatory).contains(provision),
                            citation));
        }
        return new Ruling(contract, regime(null), stipulations, Provisions.of(values), List.of(), List.of());
    }
}
