package org.reajuste.engine.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.payment.Payments.amountsOf;
import static org.reajuste.engine.payment.Payments.bare;
import static org.reajuste.engine.payment.Payments.differences;
import static org.reajuste.engine.payment.Payments.entry;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.billing.Adjustment;
import org.reajuste.engine.billing.EntryLine;
import org.reajuste.engine.billing.PaymentAmounts;
import org.reajuste.engine.billing.PaymentEntry;
import org.reajuste.engine.billing.Tax;

class EntriesTest {
    private static Contracts february() {
        return Contracts.rising().work("2024-02", "1000");
    }

    /** A fifth of each certificate goes to the advance. */
    private static Contracts advanced() {
        return february().advance("2024-01", "2000");
    }

    private static Payments adjusted(Tax.Base base) {
        return new Payments("advance=net")
                .tax("0.18", base)
                .retention("0.05", null)
                .adjustments(
                        new Adjustment("interest", month("2024-02"), "Interest", decimal("100.00"), true),
                        new Adjustment("fine", month("2024-01"), "Fine", decimal("-30.00"), false),
                        new Adjustment("later", month("2024-03"), "Later", decimal("7.00"), false));
    }

    @Test
    void noTaxOrRetentionIsAssumed() {
        assertThat(amountsOf(new Payments("").next(february())))
                .isEqualTo("work=1000.00 readjustment=100.00 net=1100.00 payable=1100.00");
    }

    @Test
    void theTaxIsOnTheNetAmountWithTheTaxedAdjustmentsUpToThePeriod() {
        // 1000 + 800 × 0.1 + 100 − 200 = 980, and 980 + 176.40 − 50 − 30 = 1076.40.
        assertThat(amountsOf(adjusted(Tax.Base.NET).next(advanced())))
                .isEqualTo("work=1000.00 amortization=200.00 readjustment=80.00 taxedAdjustments=100.00"
                        + " adjustments=-30.00 net=980.00 tax=176.40 retention=50.00 payable=1076.40");
    }

    @Test
    void aGrossBaseTaxesTheAmortizationToo() {
        // 0.18 × (980 + 200)
        assertThat(amountsOf(adjusted(Tax.Base.GROSS).next(advanced())))
                .endsWith("net=980.00 tax=212.40 retention=50.00 payable=1112.40");
    }

    @Test
    void aRevisedIndexIsRegularizedBesideTheNewWork() {
        Payment payment = new Payments("")
                .close(february())
                .next(Contracts.following("100 113 120").work("2024-02", "1000").work("2024-03", "2000"));
        assertThat(amountsOf(payment))
                .isEqualTo("work=2000.00 readjustment=400.00 regularization=30.00 net=2430.00 payable=2430.00");
    }

    @Test
    void aLineThatIsGoneIsTakenBackAndHeldAtZero() {
        Payment payment = new Payments("")
                .close(february())
                .next(Contracts.rising().work(Certificates.of("2", "2024-03", "500")));
        assertThat(amountsOf(payment))
                .isEqualTo("work=-500.00 readjustment=100.00 regularization=-100.00 net=-500.00 payable=-500.00");
        assertThat(payment.entry().lines())
                .extracting(line ->
                        row(line.id(), line.figures().work(), line.figures().readjustment()))
                .containsExactly("2 500.00 100.00", "1 0.00 0.00");
    }

    @Test
    void theRetentionStopsAtItsCap() {
        Payment payment = new Payments("")
                .retention("0.05", "120.00")
                .close(february())
                .next(february().work("2024-03", "2000"));
        assertThat(payment.entry().retained()).isEqualTo("120.00");
        assertThat(payment.amounts().retention()).isEqualTo("70.00");
    }

    @Test
    void aNewRateOfRetentionCatchesUpWithWhatWasRetained() {
        Payment payment = new Payments("")
                .retention("0.05", null)
                .close(february())
                .retention("0.10", null)
                .next(february().work("2024-03", "2000"));
        assertThat(payment.amounts().retention()).isEqualTo("250.00");
    }

    @Test
    void anEntryThatDoesNotSayWhatItRetainedRetainedItsShareOfTheWork() {
        Payment payment = new Payments("")
                .retention("0.05", null)
                .closed(entry(1, "2024-02", bare("1", "1000", "100")))
                .next(february().work("2024-03", "2000"));
        assertThat(payment.amounts().retention()).isEqualTo("100.00");
    }

    @Test
    void aFinalAccountReleasesTheRetentionAndTakesBackWhatIsLeftOfTheAdvance() {
        Payment payment = new Payments("advance=net")
                .tax("0.10", Tax.Base.GROSS)
                .retention("0.05", null)
                .close(advanced())
                .finalAccount(advanced().work("2024-03", "2000"));
        // 2000 − 200 − 400 of the advance is left. The tax is on 520 + 400 + 1400.
        assertThat(amountsOf(payment))
                .isEqualTo("work=2000.00 amortization=400.00 readjustment=320.00 advanceReturned=1400.00"
                        + " net=520.00 tax=232.00 retention=-50.00 payable=802.00");
        assertThat(payment.entry().retained()).isZero();
    }

    @Test
    void aSecondFinalAccountReturnsAndReleasesNothingTwice() {
        Payments payments = new Payments("advance=net").retention("0.05", null).close(advanced());
        payments.close(payments.finalAccount(advanced()));
        assertThat(amountsOf(payments.next(advanced()))).isEmpty();
    }

    @Test
    void aFinalEntryThatDoesNotSayWhatItRetainedRetainedNothing() {
        PaymentEntry last = new PaymentEntry(
                1,
                month("2024-02"),
                null,
                true,
                false,
                PaymentAmounts.ZERO,
                null,
                List.of(bare("1", "1000", "100")),
                List.of(),
                null);
        assertThat(amountsOf(
                        new Payments("").retention("0.05", null).closed(last).next(february())))
                .isEmpty();
    }

    @Test
    void ofAnAdvanceOnlyTheReadjustmentIsPaid() {
        Payment payment =
                new Payments("advance=net-and-readjusted").next(february().advance("2024-02", "2000"));
        assertThat(differences(payment))
                .containsExactlyInAnyOrder("A1 0.00 0.00 200.00 new", "1 1000.00 200.00 80.00 new");
        assertThat(payment.entry().lines())
                .extracting(EntryLine::detail)
                .extracting(its -> row(its.source(), its.advance(), its.part(), its.written(), its.base()))
                .containsExactlyInAnyOrder("A1 true false 0.00 2000.00", "1 false false 1000.00 800.00");
    }

    @Test
    void eachMonthOfARunOfDaysKeepsItsCertificateAndTheIndexMonthThatItUsed() {
        // Ten days in each month, and no index for March yet.
        Payment payment = new Payments("rounding.factor=3")
                .next(Contracts.following("100 110").work(Certificates.days("R", "2024-02-20", "2024-03-10", "1000")));
        assertThat(payment.entry().lines())
                .extracting(EntryLine::detail)
                .extracting(its -> row(
                        its.source(),
                        its.part(),
                        its.written(),
                        its.base(),
                        its.factor(),
                        its.wantedMonth(),
                        its.indexMonth()))
                .containsExactly(
                        "R true 1000.00 500.00 1.100 2024-02 2024-02", "R true 1000.00 500.00 1.100 2024-03 2024-02");
    }

    @Test
    void aNewLineHoldsTheReadjustmentStatedAsPaid() {
        Contracts contract =
                Contracts.rising().work(Certificates.of("1", "2024-02", "1000").readjustmentPaid("60"));
        assertThat(differences(new Payments("").next(contract))).containsExactly("1 1000.00 0.00 40.00 new");
    }

    @Test
    void anOpeningBalanceHoldsTheReadjustmentStatedAsPaid() {
        Contracts contract = Contracts.rising()
                .work(Certificates.of("1", "2024-02", "1000").readjustmentPaid("60"))
                .work("2024-03", "2000");
        assertThat(amountsOf(new Payments("").next(contract)))
                .startsWith("work=2000.00 readjustment=400.00 regularization=40.00 net=");
    }

    @Test
    void aStatedZeroMeansThatNoReadjustmentWasPaid() {
        Payment payment =
                new Payments("").statesPaid("certificates[0]").next(february().work("2024-03", "2000"));
        assertThat(payment.amounts().regularization()).isEqualTo("100.00");
    }

    @Test
    void aZeroStatedOnACorrectionCountsForItsCertificate() {
        Contracts contract =
                february().work(Certificates.correction("C", "1", "-100")).work("2024-03", "2000");
        assertThat(new Payments("")
                        .statesPaid("certificates[1]")
                        .next(contract)
                        .amounts()
                        .regularization())
                .isEqualTo("90.00");
        assertThat(new Payments("").next(contract).amounts().regularization()).isZero();
    }

    @Test
    void anOpeningBalanceHoldsTheAdjustmentsAndTheRetentionOfItsMonths() {
        // Only the 7.00 of March is left. 2000 + 320 − 400 = 1920.
        assertThat(amountsOf(adjusted(Tax.Base.NET).next(advanced().work("2024-03", "2000"))))
                .isEqualTo("work=2000.00 amortization=400.00 readjustment=320.00 adjustments=7.00"
                        + " net=1920.00 tax=345.60 retention=100.00 payable=2172.60");
    }
}
