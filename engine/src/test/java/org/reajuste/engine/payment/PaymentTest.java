package org.reajuste.engine.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.payment.Payments.amountsOf;
import static org.reajuste.engine.payment.Payments.bare;
import static org.reajuste.engine.payment.Payments.differences;
import static org.reajuste.engine.payment.Payments.entry;

import org.junit.jupiter.api.Test;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.billing.Adjustment;
import org.reajuste.engine.billing.Billing;
import org.reajuste.engine.billing.EntryLine;
import org.reajuste.engine.billing.Figures;
import org.reajuste.engine.billing.PaymentEntry;

class PaymentTest {
    private static Contracts february() {
        return Contracts.rising().work("2024-02", "500");
    }

    private static Contracts march() {
        return february().work("2024-03", "2000");
    }

    private static String cells(Figures figures) {
        return row(figures.work(), figures.amortization(), figures.readjustment());
    }

    private static Adjustment adjustment(String id, String amount) {
        return new Adjustment(id, month("2024-02"), id, decimal(amount), false);
    }

    @Test
    void theFirstMonthIsPaymentOneAndClosesUnconfirmed() {
        Payment payment = new Payments("").next(february());
        assertThat(payment.state()).isEqualTo(Payment.State.OPEN);
        assertThat(payment.earlier()).isEmpty();
        assertThat(payment.needsConfirmation()).isFalse();
        assertThat(payment.closing(Payments.DAY, false))
                .extracting(each -> row(each.number(), each.period(), each.closed()))
                .containsExactly("1 2024-02 2024-07-10");
    }

    @Test
    void aLaterPaymentFollowsOnFromThoseClosed() {
        Payment payment = new Payments("").close(february()).close(march()).next(march().work("2024-04", "100"));
        assertThat(differences(payment)).containsExactly("3 100.00 0.00 30.00 new");
        assertThat(cells(payment.previous())).isEqualTo("2500.00 0.00 450.00");
        assertThat(cells(payment.cumulative())).isEqualTo("2600.00 0.00 480.00");
        assertThat(amountsOf(payment.earlierAmounts()))
                .isEqualTo("work=2500.00 readjustment=450.00 net=2950.00 payable=2950.00");
        assertThat(payment.closing(Payments.DAY, false))
                .extracting(PaymentEntry::number)
                .containsExactly(3);
    }

    @Test
    void anOpeningBalanceNeedsConfirmingAndIsThenPaymentZero() {
        Payment payment = new Payments("").next(march());
        assertThat(payment.state()).isEqualTo(Payment.State.OPEN_ON_ASSUMED_BALANCE);
        assertThat(payment.needsConfirmation()).isTrue();
        assertRefused(
                () -> payment.closing(Payments.DAY, false),
                "",
                "500.00 de trabajo y 50.00 de reajuste",
                "assumed paid: 500.00 of work and 50.00 of readjustment");
        assertThat(payment.closing(Payments.DAY, true))
                .extracting(each -> row(
                        each.number(),
                        each.period(),
                        each.closed(),
                        each.amounts().payable()))
                .containsExactly("0 2024-02 2024-07-10 550.00", "1 2024-03 2024-07-10 2400.00");
    }

    @Test
    void aChangedCertificateNeedsConfirming() {
        Payment payment =
                new Payments("").close(february()).next(Contracts.rising().work("2024-02", "600"));
        assertThat(payment.needsConfirmation()).isTrue();
        assertRefused(
                () -> payment.closing(Payments.DAY, false),
                "",
                "1 pasó de 500.00 a 600.00",
                "1 went from 500.00 to 600.00");
        assertThat(payment.closing(Payments.DAY, true))
                .extracting(each -> row(each.number(), each.amounts().payable()))
                .containsExactly("2 110.00");
    }

    @Test
    void theSamePeriodAgainIsRefusedWhereNothingDiffers() {
        Payment payment = new Payments("")
                .adjustments(adjustment("fine", "-30.00"))
                .close(february())
                .next(february());
        assertThat(payment.paysNothing()).isTrue();
        assertRefused(
                () -> payment.closing(Payments.DAY, true),
                "",
                "Nada difiere del pago 1",
                "Nothing differs from payment 1");
    }

    @Test
    void linesThatCancelOutStillDiffer() {
        Payment payment = new Payments("")
                .close(february())
                .next(Contracts.rising()
                        .work(Certificates.of("B", "2024-02", "500"))
                        .work(Certificates.of("1", "2024-02", "0")));
        assertThat(payment.amounts().payable()).isZero();
        assertThat(payment.paysNothing()).isFalse();
    }

    @Test
    void adjustmentsThatCancelOutStillDiffer() {
        Payment payment = new Payments("")
                .close(february())
                .adjustments(adjustment("fine", "-30.00"), adjustment("interest", "30.00"))
                .next(february());
        assertThat(amountsOf(payment)).isEmpty();
        assertThat(payment.paysNothing()).isFalse();
    }

    @Test
    void aRetentionAloneIsAFurtherPayment() {
        Payment payment =
                new Payments("").close(february()).retention("0.05", null).next(february());
        assertThat(payment.closing(Payments.DAY, false))
                .extracting(each -> amountsOf(each.amounts()))
                .containsExactly("retention=25.00 payable=-25.00");
    }

    @Test
    void aLaterMonthOrAFinalAccountClosesThoughItPaysNothing() {
        Payments payments = new Payments("").close(february());
        assertThat(payments.next(february().work("2024-03", "0")).closing(Payments.DAY, false))
                .extracting(each -> row(each.number(), each.period(), each.finalAccount()))
                .containsExactly("2 2024-03 false");
        assertThat(payments.finalAccount(february()).closing(Payments.DAY, false))
                .extracting(each -> row(each.number(), each.period(), each.finalAccount()))
                .containsExactly("2 2024-02 true");
    }

    @Test
    void aProvisionalPaymentClosesUnlessItIsFinal() {
        Contracts contract =
                Contracts.following("100 110 120p").work("2024-02", "500").work("2024-03", "2000");
        Payments payments = new Payments("").close(february());
        assertThat(payments.next(contract).closing(Payments.DAY, false))
                .extracting(PaymentEntry::provisional)
                .containsExactly(true);
        Payment last = payments.finalAccount(contract);
        assertThat(last.provisionalLines()).extracting(EntryLine::id).containsExactly("2");
        assertRefused(
                () -> last.closing(Payments.DAY, true), "", "Son 1; las primeras: 2.", "1 are, the first being: 2.");
    }

    @Test
    void aClosedPaymentIsPrintedAgainAsItWasSigned() {
        Payments payments = new Payments("").close(february());
        Payment signed = payments.next(
                Contracts.following("100 112 120").work("2024-02", "500").work("2024-03", "2000"));
        payments.close(signed).close(march().work("2024-04", "100"));
        Payment again = Payment.closed(payments.billing(), 2);
        assertThat(again.state()).isEqualTo(Payment.State.CLOSED);
        assertThat(again.earlier()).extracting(PaymentEntry::number).containsExactly(1);
        assertThat(differences(again)).containsExactly("1 0.00 0.00 10.00 INDEX", "2 2000.00 0.00 400.00 new");
        assertThat(again.amounts().payable()).isEqualTo("2410.00");
        assertRefused(
                () -> again.closing(Payments.DAY, true),
                "",
                "El pago 2 ya está cerrado",
                "Payment 2 is closed already");
    }

    @Test
    void anEntryOfBareFiguresStillHoldsTheLinesThatItDoesNotList() {
        Billing billing = new Payments("")
                .closed(entry(1, "2024-02", bare("1", "500", "50")), entry(2, "2024-03", bare("2", "2000", "400")))
                .billing();
        Payment again = Payment.closed(billing, 2);
        assertThat(differences(again)).containsExactly("2 2000.00 0.00 400.00 new");
        assertThat(cells(again.cumulative())).isEqualTo("2500.00 0.00 450.00");
        assertThat(again.provisionalLines()).isEmpty();
    }

    @Test
    void anEntryOfBareFiguresIsMatchedWithTheDetailedOneAfterIt() {
        Billing billing = new Payments("")
                .closed(entry(1, "2024-02", bare("1", "500", "50")))
                .close(march())
                .billing();
        assertThat(differences(Payment.closed(billing, 2))).containsExactly("2 2000.00 0.00 400.00 new");
        assertThat(cells(Payment.closed(billing, 2).previous())).isEqualTo("500.00 0.00 50.00");
    }

    @Test
    void aNumberThatIsNotClosedIsRefused() {
        assertRefused(
                () -> Payment.closed(Billing.NONE, 1),
                "number",
                "No se ha cerrado ningún pago",
                "No payment has been closed");
        Billing billing = new Payments("").close(february()).billing();
        assertRefused(
                () -> Payment.closed(billing, 2),
                "number",
                "número 2. Los cerrados: 1.",
                "no closed payment 2. Those closed: 1.");
    }

    @Test
    void anotherCoverLeavesTheFiguresAlone() {
        Payment covered = new Payments("").next(february()).withCover(Payments.cover("C-2"));
        assertThat(covered.entry().cover()).isEqualTo(Payments.cover("C-2"));
        assertThat(amountsOf(covered)).isEqualTo("work=500.00 readjustment=50.00 net=550.00 payable=550.00");
    }
}
