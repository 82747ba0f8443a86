package org.reajuste.engine.budget;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.provision.MixRule;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.ruling.RegimeProfile;
import org.reajuste.engine.text.Keyword;

/**
 * What a regime allows of a formula, from the figures that its rules declare.
 *
 * @param symbols the jurisdiction's customary symbols, with their roles
 */
public record FormulaLimits(Map<String, BigDecimal> declared, Map<String, Role> symbols, MixRule mix) {
    private static final int USUAL_DECIMALS = 4;

    public static FormulaLimits of(RegimeProfile profile) {
        return new FormulaLimits(
                profile.limits(Kind.WORKS),
                profile.regime().jurisdiction().symbols(),
                Keyword.parse(
                                MixRule.values(),
                                profile.stipulation(Provision.MIX).value())
                        .orElseThrow());
    }

    private int count(String name, int otherwise) {
        return Optional.ofNullable(declared.get(name)).map(BigDecimal::intValue).orElse(otherwise);
    }

    int decimals() {
        return count("coefficientDecimals", USUAL_DECIMALS);
    }

    int terms() {
        return count("terms", Limit.TERMS.most());
    }

    int indicesPerTerm() {
        return count("indicesPerTerm", Limit.TERMS.most());
    }

    BigDecimal minimumCoefficient() {
        return declared.getOrDefault("minimumCoefficient", BigDecimal.ZERO);
    }

    /** Whether what does not fit goes into one non-principal term, rather than into mixes. */
    boolean hasNonPrincipalTerm() {
        return declared.containsKey("principalTerms") || declared.containsKey("nonPrincipalShare");
    }

    int principalTerms() {
        return count("principalTerms", terms() - 1);
    }

    BigDecimal nonPrincipalShare() {
        return declared.getOrDefault("nonPrincipalShare", BigDecimal.ONE);
    }

    boolean joinsOverheads() {
        return declared.containsKey("overheadTerms");
    }

    Optional<String> symbolOf(Role role) {
        return symbols.entrySet().stream()
                .filter(each -> each.getValue() == role)
                .map(Map.Entry::getKey)
                .sorted()
                .findFirst();
    }
}
