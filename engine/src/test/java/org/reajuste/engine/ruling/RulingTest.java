package org.reajuste.engine.ruling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.date;
import static org.reajuste.engine.Samples.provisions;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.Samples;
import org.reajuste.engine.Statements;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.Dates;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.text.Text;

class RulingTest {
    private static final Citation CITATION = new Citation("rule", Text.EMPTY, Evidence.TEXT);
    private static final Stipulation MANDATORY = new Stipulation("floor", "apply", true, true, CITATION);
    private static final Regime REGIME = new Regime(
            "new",
            new Jurisdiction(
                    "xx",
                    Text.EMPTY,
                    "1",
                    "USD",
                    new Jurisdiction.Vocabulary(Text.EMPTY, Text.EMPTY, Text.EMPTY, Text.EMPTY),
                    Text.EMPTY,
                    Map.of()),
            Text.EMPTY,
            Text.EMPTY,
            null,
            null,
            false,
            true,
            Evidence.TEXT);

    private static Ruling ruling(Severity severity) {
        return new Ruling(
                Contracts.rising().work("2024-02", "100").build(),
                REGIME,
                Map.of(Provision.NEGATIVE, MANDATORY),
                provisions(""),
                List.of(new Finding(CITATION, severity, "", Text.EMPTY)),
                List.of());
    }

    private static LegalRule rule(Set<String> regimes, Set<Kind> kinds) {
        return new LegalRule(
                "rule", CITATION, regimes, kinds, Text.EMPTY, null, List.of(), Map.of(), Set.of(), "", Samples.ORIGIN);
    }

    @ParameterizedTest
    @CsvSource({"ERROR, false", "WARNING, true", "NOTE, true"})
    void onlyAnErrorBreaksCompliance(Severity severity, boolean compliant) {
        assertThat(ruling(severity).compliant()).isEqualTo(compliant);
    }

    @Test
    void aMandatoryProvisionAllowsOnlyTheRegimesValue() {
        Stipulation binding = ruling(Severity.NOTE).stipulation(Provision.NEGATIVE);
        assertThat(row(
                        binding.allows("apply"),
                        binding.allows("floor"),
                        new Stipulation("apply", "apply", false, false, CITATION).allows("floor")))
                .isEqualTo("true false true");
    }

    @Test
    void aCheckThatLacksSomethingHasNotPassed() {
        assertThat(row(
                        new Check(CITATION, Text.EMPTY, null).passed(),
                        new Check(CITATION, Text.EMPTY, Text.EMPTY).passed()))
                .isEqualTo("true false");
    }

    @Test
    void aRuleThatNamesNoRegimeOrKindConcernsAll() {
        assertThat(List.of(
                        rule(Set.of(), Set.of(Kind.GOODS)),
                        rule(Set.of("new"), Set.of(Kind.WORKS)),
                        rule(Set.of("old"), Set.of())))
                .extracting(each -> row(each.belongsTo(REGIME), each.concerns(Kind.WORKS)))
                .containsExactly("true false", "true true", "false true");
    }

    @Test
    void aStatementShowsItsContractAndTotals() {
        Ruling ruling = ruling(Severity.NOTE);
        Statement statement = new Statement(ruling, Contracts.settle(ruling.contract(), ruling.provisions()), null);
        assertThat(statement.contract()).isSameAs(ruling.contract());
        assertThat(statement.totals().readjustment()).isEqualTo("10.00");
    }

    @Test
    void withinTheLawOnlyTheClausesThatItAllowsRemain() {
        Contract contract = Contracts.rising()
                .build()
                .withClauses(Map.of(Provision.NEGATIVE, "floor", Provision.DELAY, "ignore", Provision.ADVANCE, "net"));
        assertThat(Statements.of(contract, provisions(""), Provision.NEGATIVE, Provision.DELAY)
                        .ruling()
                        .withinLaw()
                        .clauses())
                .containsOnlyKeys(Provision.DELAY, Provision.ADVANCE);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-02-10, BASE_MONTH, -",
        "2024-01-10, BASE_MONTH, 2024-01",
        ", BASE_MONTH, 2024-01",
        "2024-02-10, DELAY, 2024-01"
    })
    void aStatedBaseMonthGivesWayOnlyToAMandatoryOneThatDiffers(String closing, Provision mandatory, String kept) {
        Contract contract = Contracts.rising()
                .dates(new Dates(closing == null ? null : date(closing), null, null))
                .build()
                .withBaseMonth(Contracts.BASE);
        assertThat(row(Statements.of(contract, provisions(""), mandatory)
                        .ruling()
                        .withinLaw()
                        .baseMonth()))
                .isEqualTo(kept);
    }
}
