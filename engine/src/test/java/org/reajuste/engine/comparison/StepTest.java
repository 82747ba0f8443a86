package org.reajuste.engine.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.provisions;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.RandomContracts;
import org.reajuste.engine.Statements;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.ruling.Statement;
import org.reajuste.engine.settlement.Ledger;

class StepTest {
    private static Alternative alternative(Statement from, Statement to) {
        return Alternative.settled(from, to, Ledger.of(from.contract()), Statements.indices(from.contract()));
    }

    private static List<String> steps(Contract contract, String from, Contract other, String to) {
        return alternative(Statements.of(contract, provisions(from)), Statements.of(other, provisions(to)))
                .steps()
                .stream()
                .map(step -> row(
                        step.changes().stream()
                                .map(change -> change.provision().key())
                                .toList(),
                        step.last().from(),
                        step.last().to(),
                        step.amount()))
                .toList();
    }

    @Provide
    Arbitrary<Contract> contracts() {
        return RandomContracts.contracts();
    }

    @Provide
    Arbitrary<Provisions> regimes() {
        return RandomContracts.formulaProvisions();
    }

    @Property(seed = "1", tries = 200)
    void stepsAddUpToTheDifference(
            @ForAll("contracts") Contract contract,
            @ForAll("regimes") Provisions one,
            @ForAll("regimes") Provisions other) {
        Statement from = Statements.of(contract, one);
        Statement to = Statements.of(contract, other);
        assertThat(Money.sum(alternative(from, to).steps(), Step::amount))
                .isEqualTo(new Comparison(from, List.of()).difference(to));
    }

    @Test
    void provisionsChangeOneAtATimeInTheirOrder() {
        Contract contract = Contracts.rising()
                .advance("2024-01", "2000")
                .work("2024-02", "1000")
                .build();
        assertThat(steps(contract, "", contract, "advance=net indexMonth=period+1m negative=floor"))
                .containsExactly(
                        "[indexMonth] period period+1m 100.00",
                        "[negative] apply floor 0.00",
                        "[advance] ignore net -40.00");
    }

    @Test
    void aStepThatCannotBeSettledJoinsTheNext() {
        Contract contract =
                Contracts.following("100 110 - 130").work("2024-02", "1000").build();
        assertThat(steps(contract, "", contract, "indexMonth=period+1m everyMonths=3"))
                .containsExactly("[indexMonth, everyMonths] 1 3 -100.00");
    }

    @Test
    void anotherBaseMonthIsAStepEvenUnderTheSameRule() {
        Contract contract =
                Contracts.following("100 110 121").work("2024-03", "1000").build();
        assertThat(steps(contract, "", contract.withBaseMonth(month("2024-02")), ""))
                .containsExactly("[baseMonth] bidClosing bidClosing -110.00");
    }

    @Test
    void ranksTheHighestFirstAndLeavesOutTheUnsettled() {
        Contract contract = Contracts.rising().work("2024-02", "1000").build();
        Statement low = Statements.of(contract, provisions(""));
        Statement high = Statements.of(contract, provisions("indexMonth=period+1m"));
        assertThat(new Comparison(
                                low,
                                List.of(
                                        alternative(low, low),
                                        Alternative.unsettled(low.ruling(), List.of()),
                                        alternative(low, high)))
                        .ranked())
                .containsExactly(high, low);
    }

    @Test
    void aStepOfTheBaseMonthNamesBothMonths() {
        Contract contract = Contracts.rising().work("2024-03", "1000").build();
        assertThat(alternative(
                                Statements.of(contract, provisions("")),
                                Statements.of(contract.withBaseMonth(month("2024-02")), provisions("negative=floor")))
                        .steps())
                .extracting(step -> row(step.last().fromMonth(), step.last().toMonth()))
                .containsExactly("2024-01 2024-02", "- -");
    }
}
