package org.reajuste.engine.ruling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.provisions;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.Samples;
import org.reajuste.engine.Statements;
import org.reajuste.engine.budget.FormulaLimits;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.provision.MixRule;
import org.reajuste.engine.text.Text;

class RegimeProfileTest {
    private static LegalRule rule(Set<Kind> kinds, String limit, String figure) {
        return new LegalRule(
                limit,
                new Citation(limit, Text.EMPTY, Evidence.TEXT),
                Set.of(),
                kinds,
                Text.EMPTY,
                null,
                List.of(),
                Map.of(limit, decimal(figure)),
                Set.of(),
                "",
                Samples.ORIGIN);
    }

    @Test
    void givesTheLimitsThatConcernAKindOfContract() {
        Ruling ruling = Statements.of(Contracts.rising().build(), provisions("mix=average-of-ratios"))
                .ruling();
        RegimeProfile profile = new RegimeProfile(
                ruling.regime(),
                ruling.stipulations(),
                List.of(
                        rule(Set.of(Kind.WORKS), "terms", "8"),
                        rule(Set.of(Kind.GOODS), "terms", "3"),
                        rule(Set.of(), "coefficientDecimals", "2")));
        assertThat(profile.limits(Kind.GOODS)).hasToString("{terms=3, coefficientDecimals=2}");
        assertThat(FormulaLimits.of(profile))
                .isEqualTo(new FormulaLimits(
                        Map.of("terms", decimal("8"), "coefficientDecimals", decimal("2")),
                        Map.of(),
                        MixRule.AVERAGE_OF_RATIOS));
    }
}
