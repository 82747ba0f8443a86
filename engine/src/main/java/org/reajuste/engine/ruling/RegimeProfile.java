package org.reajuste.engine.ruling;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.provision.Provision;

/**
 * A regime as a reader looks it up.
 *
 * @param forWorks its provisions for works at unit prices in the jurisdiction's currency
 * @param rules all of its rules, for every kind of contract
 */
public record RegimeProfile(Regime regime, Map<Provision, Stipulation> forWorks, List<LegalRule> rules) {
    public Stipulation stipulation(Provision provision) {
        return Objects.requireNonNull(forWorks.get(provision));
    }

    /** The figures that its rules declare for a kind of contract, by name. */
    public Map<String, BigDecimal> limits(Kind kind) {
        Map<String, BigDecimal> limits = new LinkedHashMap<>();
        rules.stream().filter(rule -> rule.concerns(kind)).forEach(rule -> limits.putAll(rule.limits()));
        return limits;
    }
}
