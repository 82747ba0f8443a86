package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.provisions;
import static org.reajuste.engine.Samples.row;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.Statements;
import org.reajuste.engine.contract.Advance;
import org.reajuste.engine.contract.Certificate;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.formula.Formula;

class MaterialsMaximaTest {
    private static final YearMonth MARCH = month("2024-03");

    /** In March C is at 1.12, A at 1.2 and B at 1.25, and 8,000.00 are still to be valued. */
    private static Contracts threeIndices() {
        return new Contracts()
                .formula("0.2", Contracts.term("0.3", "C"), Contracts.mix("0.5", "60", "40"))
                .index("A", "100 110 120")
                .index("B", "200 210 250")
                .index("C", "50 55 56")
                .work("2024-02", "2000")
                .work("2024-03", "3000");
    }

    private static Formula part(String id, String amount) {
        return new Formula(
                id, decimal(amount), "", false, null, BigDecimal.ZERO, List.of(Contracts.term("1", "A")), id);
    }

    private static List<MaterialsMaximum> inMarch(Contracts whole, String changes) {
        Contract contract = MaterialsMaxima.before(whole.build(), MARCH);
        return MaterialsMaxima.of(
                contract, Contracts.settle(contract, provisions(changes)), Statements.indices(contract), MARCH);
    }

    private static String figures(MaterialsMaximum each) {
        return row(each.id(), each.remaining(), each.maximum(), each.unamortized(), each.available());
    }

    @Test
    void aMonthSeesEarlierWorkAndTheAdvancesPaidByThen() {
        Contract before = MaterialsMaxima.before(
                Contracts.rising()
                        .advance("2024-02", "1")
                        .advance("2024-03", "1")
                        .advance("2024-04", "1")
                        .work("2024-02", "1")
                        .work("2024-03", "1")
                        .work(Certificates.days("across", "2024-02-20", "2024-03-20", "1"))
                        .build(),
                MARCH);
        assertThat(before.advances()).extracting(Advance::id).containsExactly("A1", "A2");
        assertThat(before.certificates()).extracting(Certificate::id).containsExactly("1", "across");
    }

    @Test
    void eachIndexMayAdvanceItsPartOfTheRemainingWorkAtTheMonthsPrice() {
        // 0.3 × 8000 × 1.12, 0.5 × 0.6 × 8000 × 1.2 and 0.5 × 0.4 × 8000 × 1.25.
        List<MaterialsMaximum> maxima = inMarch(threeIndices(), "");
        assertThat(maxima)
                .extracting(MaterialsMaximaTest::figures)
                .containsExactly(
                        "C/C 8000.00 2688.00 0.00 2688.00",
                        "M/A 8000.00 2880.00 0.00 2880.00",
                        "M/B 8000.00 2000.00 0.00 2000.00");
        assertThat(maxima)
                .extracting(
                        each -> row(each.formula(), each.term().symbol(), each.index(), each.base(), each.current()))
                .containsExactly("1 C C 50 56", "1 M A 100 120", "1 M B 200 250");
    }

    @Test
    void theMaximumIsRoundedOnceToTheCent() {
        // 10000 × 5 / 3.
        assertThat(inMarch(Contracts.following("3 4 5"), "rounding.ratio=2 rounding.factor=2"))
                .extracting(MaterialsMaximum::maximum)
                .containsExactly(decimal("16666.67"));
    }

    @Test
    void onlyWhatIsLeftOfAdvancesOnTheSameIndexIsTakenOff() {
        // February used 0.5 × 0.4 × 2000 = 400 of the first advance, which leaves 600 + 300.
        Contracts contract = threeIndices()
                .materials("2024-01", "1000", "M", "B")
                .materials("2024-03", "300", "M", "B")
                .materials("2024-04", "50", "M", "A")
                .advance("2024-01", "700");
        assertThat(inMarch(contract, "advance=deduct"))
                .extracting(MaterialsMaximaTest::figures)
                .containsExactly(
                        "C/C 8000.00 2688.00 0.00 2688.00",
                        "M/A 8000.00 2880.00 0.00 2880.00",
                        "M/B 8000.00 2000.00 900.00 1100.00");
    }

    @Test
    void aRunOfDaysCountsOnlyUpToTheMonthBefore() {
        // 10 of its 30 days are in February: 1000 of work, which uses 1000 of the advance.
        Contracts contract = Contracts.rising()
                .materials("2024-01", "5000", "A", null)
                .work(Certificates.days("a", "2024-02-20", "2024-03-20", "3000"));
        assertThat(inMarch(contract, "advance=deduct"))
                .extracting(MaterialsMaximaTest::figures)
                .containsExactly("A/A 9000.00 10800.00 4000.00 6800.00");
    }

    @Test
    void nothingIsAvailableWhereMoreThanTheMaximumWasAdvanced() {
        assertThat(inMarch(Contracts.rising().materials("2024-03", "12000.01", "A", null), "advance=deduct"))
                .extracting(MaterialsMaximaTest::figures)
                .containsExactly("A/A 10000.00 12000.00 12000.01 0.00");
    }

    @Test
    void nothingRemainsOnceTheWorkHasPassedTheAmount() {
        assertThat(inMarch(Contracts.rising().work("2024-02", "10500"), ""))
                .extracting(MaterialsMaximaTest::figures)
                .containsExactly("A/A 0.00 0.00 0.00 0.00");
    }

    @Test
    void eachOfSeveralFormulasHasItsOwnRemainderAndLeadsTheId() {
        Contracts contract = new Contracts()
                .formula(part("roads", "1000.00"))
                .formula(part("drains", "2000.00"))
                .index("A", "100 110 120")
                .work(Certificates.of("1", "2024-02", "500").formula("drains"));
        assertThat(inMarch(contract, ""))
                .extracting(MaterialsMaximaTest::figures)
                .containsExactly("roads/A/A 1000.00 1200.00 0.00 1200.00", "drains/A/A 1500.00 1800.00 0.00 1800.00");
    }

    @ParameterizedTest
    @CsvSource({
        "100 110 120, everyMonths=1, 12000.00 false",
        "100 110 120p, everyMonths=1, 12000.00 true",
        "100p 110 120, everyMonths=1, 12000.00 true",
        "100 110, everyMonths=1, 11000.00 true",
        "100 110 120, everyMonths=3, 10000.00 false"
    })
    void aMaximumIsProvisionalWhereAValueIsOrAnEarlierMonthStandsIn(String values, String changes, String expected) {
        assertThat(inMarch(Contracts.following(values), changes))
                .extracting(each -> row(each.maximum(), each.provisional()))
                .containsExactly(expected);
    }

    @Test
    void aFormulaWithoutAnAmountIsRefused() {
        assertRefused(
                () -> inMarch(Contracts.rising().amount(null), ""),
                "formulas[0]",
                "la fórmula 1 necesita un monto",
                "formula 1 needs an amount");
    }
}
