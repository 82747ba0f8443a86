package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Refusals.problemsOf;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.fraction;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.contract.Dates;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.text.Language;

class FactorsTest {
    private static Contracts mixed(String weightOfA, String weightOfB) {
        return new Contracts()
                .formula("0.5", Contracts.mix("0.5", weightOfA, weightOfB))
                .index("A", "101 112")
                .index("B", "203 305")
                .work("2024-02", "1000");
    }

    private static Contracts halves(String first, String second) {
        return new Contracts()
                .formula("0", Contracts.term("0.5", "A"), Contracts.term("0.5", "B"))
                .index("A", first)
                .index("B", second);
    }
    // A goes from 300 to 400 and B from 700 to 800: F = 0.1 + 0.55 × 4/3 + 0.35 × 8/7 = 37/30.
    @ParameterizedTest
    @CsvSource({
        "'', 37/30, 233.33",
        "rounding.ratio=2, 1.2305, 230.50",
        "rounding.term=2, 1.23, 230.00",
        "rounding.factor=3, 1.233, 233.00",
        "rounding.mixLine=0, 37/30, 233.33",
        "rounding.ratio=1 rounding.term=2, 1.21, 210.00",
        "rounding.ratio=2 rounding.factor=3, 1.231, 231.00"
    })
    void roundsOnlyWhereTheProvisionsSay(String changes, String factor, String gross) {
        Line line = new Contracts()
                .formula("0.1", Contracts.term("0.55", "A"), Contracts.term("0.35", "B"))
                .index("A", "300 400")
                .index("B", "700 800")
                .work("2024-02", "1000")
                .line(changes);
        assertThat(line.factorValue()).isEqualTo(fraction(factor));
        assertThat(line.gross()).isEqualTo(gross);
    }

    @ParameterizedTest
    @CsvSource({"300 301, 0.01", "300 299, -0.01"})
    void anExactHalfCentGoesAwayFromZero(String values, String gross) {
        assertThat(Contracts.following(values).work("2024-02", "1.50").line("").gross())
                .isEqualTo(gross);
    }

    @Test
    void aRatioOfAveragesRecordsItsWorking() {
        // 25.25 → 25.3 and 152.25 → 152.3; 28 and 228.75 → 228.8; 256.8 / 177.6 = 1.4459…
        Factor factor = mixed("25", "75").factor("rounding.mixLine=1 rounding.ratio=3 rounding.factor=2");
        Factor.TermValue term = factor.terms().get(0);
        assertThat(term.averages()).isEqualTo(new Factor.Averages(fraction("177.6"), fraction("256.8")));
        assertThat(row(term.term().symbol(), term.ratio(), term.product())).isEqualTo("M 1.446 0.723");
        assertThat(term.indices())
                .extracting(pair -> row(pair.share(), pair.base(), pair.current()))
                .containsExactly("0.25 101 112", "0.75 203 305");
        assertThat(row(
                        factor.baseMonth(),
                        factor.wanted(),
                        factor.month(),
                        factor.fixed(),
                        factor.sum(),
                        factor.value(),
                        factor.increase(),
                        factor.floored(),
                        factor.provisional()))
                .isEqualTo("2024-01 2024-02 2024-02 0.5 1.223 1.22 0.22 false false");
    }
    // The ratios round to 1.11 and 1.50; their average is not rounded again.
    @ParameterizedTest
    @CsvSource({
        "0.25, 0.75, 1.4025",
        "25, 75, 1.4025",
        "25, 74, 1.3875",
        "25, 76, 1.4175",
        "25, 73.9, 138.6",
        "25, 76.1, 141.9",
        "0.2, 0.7, 1.272"
    })
    void anAverageOfRatiosTakesWeightsAsWrittenUnlessTheyArePercentages(String first, String second, String ratio) {
        Factor.TermValue term = mixed(first, second)
                .factor("mix=average-of-ratios rounding.ratio=2 rounding.mixLine=0")
                .terms()
                .get(0);
        assertThat(term.ratio()).isEqualTo(fraction(ratio));
        assertThat(term.averages()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "100 90, negative=apply, 0.9 false -100.00",
        "100 90, negative=floor, 1 true 0.00",
        "100 100, negative=floor, 1 false 0.00",
        "100 101, negative=floor, 1.01 false 10.00",
        "100 99.6, negative=floor rounding.factor=2, 1 false 0.00"
    })
    void theFloorRaisesOnlyARoundedFactorBelowOne(String values, String changes, String expected) {
        Contracts contract = Contracts.following(values).work("2024-02", "1000");
        assertThat(row(
                        contract.factor(changes),
                        contract.factor(changes).floored(),
                        contract.line(changes).gross()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2024-03, 2024-03 1.2 false", "2024-04, 2024-03 1.2 true", "2024-09, 2024-03 1.2 true"})
    void theWholeFormulaFallsBackUpToSixMonths(String period, String expected) {
        Contracts contract =
                halves("100 110 120", "100 110 120 500 500 500 500 500 500").work(period, "1000");
        Factor factor = contract.factor("");
        assertThat(row(factor.month(), factor, contract.settle("").provisional()))
                .isEqualTo(expected);
        assertThat(factor.wanted()).isEqualTo(month(period));
        assertThat(contract.line("").indexMonth()).contains(month("2024-03"));
    }

    @Test
    void fallsBackToAMonthThatAllSeriesHave() {
        assertThat(halves("100 110 120", "100 110 - 130")
                        .work("2024-04", "1")
                        .factor("")
                        .month())
                .isEqualTo(month("2024-02"));
    }

    @Test
    void sevenMonthsBackIsRefused() {
        assertRefused(
                () -> Contracts.following("100 110 120").work("2024-10", "1").settle(""),
                "A",
                "«A» de 2024-10, pero la serie termina en 2024-03 y ninguno de los 6",
                "\"A\" is needed for 2024-10, but the series ends in 2024-03 and none of the 6");
    }

    @ParameterizedTest
    @CsvSource({"100 110 120, 100 - 120, 2024-02", "100, 100 - 120, 2024-02", "100 110, - 110, 2024-01"})
    void aHoleOrAMissingBaseIsRefused(String first, String second, String missing) {
        assertRefused(
                () -> halves(first, second).work("2024-02", "1").settle(""),
                "B",
                "«B» no tiene valor para " + missing,
                "\"B\" has no value for " + missing);
    }

    @Test
    void everyHoleIsReportedAtOnce() {
        assertThat(problemsOf(() -> halves("100 - 120 - 140", "100 - 120 130 140")
                        .work("2024-02", "1")
                        .work("2024-03", "1")
                        .work("2024-04", "1")
                        .settle("")))
                .extracting(problem -> problem.message().in(Language.EN).substring(10, 38))
                .containsExactly(
                        "\"A\" has no value for 2024-02",
                        "\"B\" has no value for 2024-02",
                        "\"A\" has no value for 2024-04");
    }

    @ParameterizedTest
    @CsvSource({"100 110, false", "100p 110, true", "100 110p, true", "100 110 120p, false"})
    void aLineIsProvisionalWhereAValueItRestsOnIs(String values, boolean provisional) {
        assertThat(halves(values, "100 100").work("2024-02", "1").line("").provisional())
                .isEqualTo(provisional);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-14, latest, 1 true",
        "2024-03-15, latest, 1.1 true",
        "2024-04-15, latest, 1.12 false",
        "2024-04-15, first, 1.1 true"
    })
    void theDayAndTheRevisionsPickTheVersion(String day, String revisions, String expected) {
        Line line = Contracts.following("100 110p@2024-03-15,112@2024-04-15")
                .asOf(day)
                .work("2024-02", "1")
                .line("revisions=" + revisions);
        assertThat(row(line.factor(), line.provisional())).isEqualTo(expected);
    }

    @Test
    void noReadjustmentReadsNoIndex() {
        Settlement settlement = new Contracts()
                .formula("0", Contracts.term("1", "absent"))
                .dates(Dates.NONE)
                .work(Certificates.of("1", "2024-02", "1000")
                        .item("1", "1", "2")
                        .readjustmentPaid("5"))
                .settle("readjustment=none method=invoices");
        Line line = settlement.lines().get(0);
        assertThat(row(
                        line.factor(),
                        line.factorValue(),
                        line.readjustment(),
                        line.balance(),
                        line.provisional(),
                        settlement.accounts().get(0).baseMonth()))
                .isEqualTo("- 1 0.00 -5.00 false -");
        assertThat(line.indexMonth()).isEmpty();
        assertThat(settlement.factorOf(line)).contains(decimal("1.0000000000"));
        assertThat(settlement.accounts().get(0).series()).isEmpty();
    }

    @Test
    void aFactorIsShownWithItsDecimals() {
        Settlement settlement = Contracts.rising().work("2024-02", "1").settle("rounding.factor=3");
        assertThat(settlement.factorOf(settlement.lines().get(0))).contains(decimal("1.100"));
    }

    @Test
    void aFixedShareAloneIsAFormula() {
        assertThat(new Contracts().formula("1").work("2024-02", "1").line("").factorValue())
                .isEqualTo(Fraction.ONE);
    }

    @Test
    void aFormulaThatCannotBeWorkedIsRefused() {
        assertRefused(
                () -> new Contracts().work("2024-02", "1").settle(""),
                "formulas",
                "no tiene fórmula",
                "has no formula");
        assertRefused(
                () -> new Contracts()
                        .formula("0", Term.of("X", BigDecimal.ONE, List.of()))
                        .work("2024-02", "1")
                        .settle(""),
                "X",
                "símbolo X no está ligado",
                "symbol X is not tied");
        assertRefused(
                () -> mixed("0.001", "0.001").settle("rounding.mixLine=0"),
                "M",
                "término M en 2024-01 se redondea a cero",
                "term M in 2024-01 rounds to zero");
    }
}
