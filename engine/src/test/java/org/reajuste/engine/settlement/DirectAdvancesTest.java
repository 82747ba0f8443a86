package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.contract.Advance;
import org.reajuste.engine.number.Money;

class DirectAdvancesTest {
    private static List<String> working(Line line) {
        return line.amortizations().stream()
                .map(Amortization.Direct.class::cast)
                .map(taken -> row(
                        taken.advance().id(),
                        taken.toCertify(),
                        taken.share(),
                        taken.before(),
                        taken.stated(),
                        taken.amount(),
                        taken.paidFactor(),
                        taken.deduction()))
                .toList();
    }
    /** The advance is a quarter of the 8,000 left to certify; the last certificate runs past the contract. */
    private static Contracts quarter() {
        return Contracts.rising()
                .advance("2024-03", "2000")
                .work("2024-02", "2000")
                .work("2024-03", "4000")
                .work("2024-06", "6000");
    }

    @ParameterizedTest
    @CsvSource({
        "ignore, 4000.00, 6000.00, 0.00, 4000.00",
        "net, 3000.00, 5000.00, 0.00, 3300.00",
        "net-and-readjusted, 3000.00, 5000.00, 0.00, 3700.00",
        "fixed-share, 3000.00, 4500.00, 0.00, 3050.00",
        "deduct, 4000.00, 6000.00, 250.00, 3750.00"
    })
    void eachRuleHasItsBase(String rule, String second, String third, String deduction, String total) {
        Settlement settlement = quarter().settle("advance=" + rule);
        assertThat(settlement.lines())
                .filteredOn(line -> !line.isAdvance())
                .extracting(line -> row(line.amortization(), line.base()))
                .containsExactly("0.00 2000.00", "1000.00 " + second, "1000.00 " + third);
        assertThat(row(
                        settlement.totals().amount(),
                        settlement.totals().deduction(),
                        settlement.totals().readjustment()))
                .isEqualTo(row("12000.00", deduction, total));
    }

    @Test
    void aDeductionRecordsItsWorking() {
        assertThat(quarter().lines("advance=deduct"))
                .flatExtracting(DirectAdvancesTest::working)
                .containsExactly(
                        "A1 8000.00 0.25 2000.00 false 1000.00 1.2 0.00",
                        "A1 8000.00 0.25 1000.00 false 1000.00 1.2 250.00");
    }

    @Test
    void aReadjustedAdvanceIsALineAtTheMonthItWasPaid() {
        Settlement settlement = Contracts.rising()
                .advance(new Advance(
                        "A", decimal("2000.00"), month("2024-03"), null, null, decimal("150.00"), null, "advances[0]"))
                .settle("advance=net-and-readjusted indexMonth=period+1m");
        Line line = settlement.lines().get(0);
        assertThat(row(
                        line.formula(),
                        line.id(),
                        line.isAdvance(),
                        line.path(),
                        line.period(),
                        line.amount(),
                        line.base(),
                        line.factor(),
                        line.gross(),
                        line.withheld(),
                        line.paid(),
                        line.balance(),
                        line.provisional()))
                .isEqualTo("1 A true advances[0] 2024-03 2000.00 2000.00 1.2 400.00 0.00 150.00 250.00 false");
        assertThat(row(
                        settlement.totals().amount(),
                        settlement.totals().gross(),
                        settlement.totals().paid(),
                        settlement.totals().balance()))
                .isEqualTo("0.00 400.00 150.00 250.00");
        assertThat(quarter().lines("advance=net-and-readjusted readjustment=none"))
                .hasSize(4)
                .extracting(Line::gross)
                .containsOnly(Money.ZERO);
    }

    @Test
    void aStatedAmortizationGoesToTheOldestAdvanceFirst() {
        Settlement settlement = Contracts.rising()
                .advance("2024-03", "1000")
                .advance("2024-02", "500")
                .work(Certificates.of("1", "2024-04", "2000").amortization("700"))
                .work(Certificates.of("2", "2024-05", "2000").amortization("0"))
                .settle("advance=net");
        assertThat(working(settlement.lines().get(0)))
                .containsExactly(
                        "A2 10000.00 0.05 500.00 true 500.00 - 0.00", "A1 10000.00 0.1 1000.00 true 200.00 - 0.00");
        assertThat(settlement.lines()).extracting(line -> row(line.base())).containsExactly("1300.00", "2000.00");
        assertThat(settlement.accounts().get(0).advances())
                .extracting(balance -> row(balance.advance().id(), balance.left(), balance.materialsToCome()))
                .containsExactly("A2 0.00 -", "A1 800.00 -");
    }

    @Test
    void aFixedShareCountsOnlyTheAdvancesThatTouchTheCertificate() {
        assertThat(Contracts.rising()
                        .advance("2024-01", "1000")
                        .advance("2024-03", "1600")
                        .work(Certificates.of("1", "2024-02", "2000").amortization("1100"))
                        .work("2024-03", "1000")
                        .lines("advance=fixed-share"))
                .extracting(line -> row(line.base()))
                .containsExactly("1800.00", "700.00");
    }

    @ParameterizedTest
    @CsvSource({"-400, -80.00 -320.00 -64.00", "-3000, -200.00 -2800.00 -560.00"})
    void aNegativeCertificateGivesBackAtMostWhatWasAmortized(String amount, String expected) {
        Line line = Contracts.rising()
                .advance("2024-01", "2000")
                .work("2024-02", "1000")
                .work("2024-03", amount)
                .lines("advance=net")
                .get(1);
        assertThat(row(line.amortization(), line.base(), line.gross())).isEqualTo(expected);
    }

    @Test
    void aProvisionalFactorOfTheAdvanceMattersOnlyWhileItIsDeducted() {
        Contracts contract = Contracts.following("100 110p 120")
                .advance("2024-02", "100")
                .work("2024-03", "10000")
                .work("2024-03", "1");
        assertThat(contract.lines("advance=deduct"))
                .extracting(Line::provisional)
                .containsExactly(true, false);
        assertThat(contract.settle("advance=net").provisional()).isFalse();
    }

    @Test
    void whatCannotBeAmortizedIsRefused() {
        assertRefused(
                () -> Contracts.rising()
                        .advance("2024-01", "500")
                        .work(Certificates.of("1", "2024-02", "900").amortization("500.01"))
                        .settle(""),
                "certificates[0].amortization",
                "«1» declara una amortización de 500.01, pero los anticipos directos solo admiten 500.00",
                "\"1\" states an amortization of 500.01, but the direct advances only allow 500.00");
        assertRefused(
                () -> quarter().amount(null).settle("advance=net"),
                "advances[0]",
                "«A1» falta el monto",
                "\"A1\" needs an amount");
        assertRefused(
                () -> quarter().amount("2000").settle("advance=net"),
                "advances[0]",
                "certificado 2000.00 de 2000.00",
                "2000.00 of 2000.00 was already certified");
        assertRefused(
                () -> Contracts.following("100 40 100")
                        .advance("2024-02", "100")
                        .work("2024-03", "100")
                        .settle("advance=deduct rounding.factor=0"),
                "advances[0]",
                "El factor de 2024-02",
                "The factor of 2024-02");
    }
}
