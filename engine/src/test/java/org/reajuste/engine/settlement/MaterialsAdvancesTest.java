package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Contracts;

class MaterialsAdvancesTest {
    /** Index B weighs 0.5 × 0.4 = 0.2 of the work. */
    private static Contracts buying(String values) {
        return new Contracts()
                .formula("0.2", Contracts.term("0.3", "A"), Contracts.mix("0.5", "60", "40"))
                .index("A", "100 100 100 100 100")
                .index("B", values);
    }

    private static List<String> working(Line line) {
        return line.amortizations().stream()
                .map(Amortization.Materials.class::cast)
                .map(taken -> row(
                        taken.advance().id(),
                        taken.deflated(),
                        taken.used(),
                        taken.last(),
                        taken.amount(),
                        taken.deduction()))
                .toList();
    }

    @Test
    void theMaterialsAreUsedWhileTheyLast() {
        // 1,000.02 × 300 / 400 = 750.015; the last 350.02 would repay 466.69, but 466.68 is left.
        Settlement settlement = buying("300 330 400 460 490")
                .materials("2024-03", "1000.02", "M", "b")
                .work("2024-02", "1000")
                .work("2024-03", "1000")
                .work("2024-04", "1000")
                .work("2024-05", "5000")
                .work("2024-05", "100")
                .settle("advance=deduct");
        assertThat(settlement.lines())
                .flatExtracting(MaterialsAdvancesTest::working)
                .containsExactly(
                        "A1 750.02 200.00 false 266.67 0.00",
                        "A1 750.02 200.00 false 266.67 40.00",
                        "A1 750.02 350.02 true 466.68 105.01",
                        "A1 750.02 0.00 false 0.00 0.00");
        Amortization.Materials taken = (Amortization.Materials)
                settlement.lines().get(2).amortizations().get(0);
        Amortization.MaterialsIndices read = Objects.requireNonNull(taken.indices());
        assertThat(taken.incidence()).isEqualByComparingTo("0.2");
        assertThat(row(
                        read.base(),
                        read.paid(),
                        read.current(),
                        settlement.provisional(),
                        settlement.totals().deduction()))
                .isEqualTo("300 400 460 false 145.01");
        assertThat(settlement.accounts().get(0).advances())
                .extracting(balance -> row(balance.left(), balance.materialsToCome()))
                .containsExactly("0.00 2400.00");
    }

    @Test
    void theLastTakesWhatIsLeftEvenWhereThatIsMore() {
        assertThat(buying("300 400")
                        .materials("2024-02", "400", null, "B")
                        .work("2024-02", "500")
                        .work("2024-02", "500")
                        .work("2024-02", "500")
                        .lines("advance=deduct"))
                .extracting(line -> row(line.amortization()))
                .containsExactly("133.33", "133.33", "133.34");
    }

    @Test
    void theOldestAdvanceOfAnIndexIsUsedFirstAndOtherIndicesApart() {
        Line line = buying("100 110 120 150")
                .materials("2024-03", "600", null, "B")
                .materials("2024-02", "165", null, "B")
                .materials("2024-03", "900", "A", null)
                .work("2024-04", "1000")
                .line("advance=deduct");
        assertThat(working(line))
                .containsExactly(
                        "A2 150.00 150.00 true 165.00 60.00",
                        "A1 500.00 50.00 false 60.00 15.00",
                        "A3 900.00 300.00 false 300.00 0.00");
    }

    @Test
    void aNegativeCertificateUsesNoMaterials() {
        assertThat(working(buying("100 110")
                        .materials("2024-01", "100", null, "B")
                        .work("2024-02", "-50")
                        .line("advance=deduct")))
                .containsExactly("A1 100.00 0.00 false 0.00 0.00");
    }

    @Test
    void underAnotherRuleItIsADirectAdvance() {
        assertThat(buying("100 110")
                        .materials("2024-01", "1000", null, "B")
                        .work("2024-02", "1000")
                        .line("advance=net")
                        .base())
                .isEqualTo("900.00");
    }

    @Test
    void withoutIndicesTheMaterialsKeepTheirPrice() {
        Settlement settlement = buying("100 110")
                .materials("2024-02", "1000", null, "B")
                .work("2024-02", "1000")
                .settle("advance=deduct readjustment=none");
        assertThat(working(settlement.lines().get(0))).containsExactly("A1 1000.00 200.00 false 200.00 0.00");
        assertThat(settlement.provisional()).isFalse();
        assertThat(settlement.accounts().get(0).advances())
                .extracting(balance -> row(balance.left(), balance.materialsToCome()))
                .containsExactly("800.00 -");
    }

    @ParameterizedTest
    @CsvSource({
        "100 110 120p, indexMonth=period-1m, true",
        "100 110, indexMonth=period-1m, true",
        "100 110 120, indexMonth=period-1m, false",
        "100 110 120p, everyMonths=3, false"
    })
    void theIndexOfTheMonthPaidMayBeProvisional(String values, String changes, boolean provisional) {
        assertThat(buying(values)
                        .materials("2024-03", "10", null, "B")
                        .work("2024-03", "1000")
                        .work("2024-03", "1000")
                        .lines("advance=deduct " + changes))
                .extracting(Line::provisional)
                .containsExactly(provisional, false);
    }

    @ParameterizedTest
    @CsvSource({"M,", ",A", "A,B", "Z,"})
    void theAdvanceMustPointToOneIndex(@Nullable String term, @Nullable String index) {
        assertRefused(
                () -> buying("100").materials("2024-01", "1", term, index).settle("advance=deduct"),
                "advances[0]",
                "uno de estos: A (A), M (A), M (B)",
                "one of these: A (A), M (A), M (B)");
    }
}
