package org.reajuste.engine.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertReads;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.payment.Payments.bare;
import static org.reajuste.engine.payment.Payments.differences;
import static org.reajuste.engine.payment.Payments.entry;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;

class ReasonTest {
    private static Contracts february() {
        return Contracts.rising().work("2024-02", "1000");
    }

    private static Contracts corrected(String written) {
        return Contracts.rising().work("2024-02", written).work(Certificates.correction("C", "1", "-100"));
    }

    /** What differs once a payment is closed and the contract then changes. */
    private static List<String> between(String changes, Contracts was, Contracts is) {
        return differences(new Payments(changes).close(was).next(is));
    }

    private static List<String> sinceBareFigures(Contracts is) {
        return differences(new Payments("")
                .closed(entry(1, "2024-02", bare("1", "1000", "100")))
                .next(is));
    }

    @Test
    void aLineThatStandsAsItWasHeldHasNone() {
        assertThat(new Payments("").close(february()).next(february()).lines())
                .extracting(line -> row(line.id(), line.isNew(), line.reason()))
                .containsExactly("1 false -");
    }

    @Test
    void anIndexIsPublished() {
        assertThat(between("", Contracts.following("100").work("2024-02", "1000"), february()))
                .containsExactly("1 0.00 0.00 100.00 INDEX");
    }

    @Test
    void theDateOfPaymentBecomesKnown() {
        Contracts paid =
                Contracts.rising().work(Certificates.of("1", "2024-02", "1000").paid("2024-04-15"));
        assertThat(between("indexMonth=paid", february(), paid)).containsExactly("1 0.00 0.00 200.00 PAYMENT_DATE");
    }

    @Test
    void anotherPeriodIsNoDateOfPayment() {
        assertThat(between("", february(), Contracts.rising().work("2024-03", "1000")))
                .containsExactly("1 0.00 0.00 100.00 OTHER");
    }

    @Test
    void aCorrectionExplainsAnotherAmount() {
        assertThat(between("", february(), corrected("1000"))).containsExactly("1 -100.00 0.00 -10.00 CORRECTION");
        assertThat(sinceBareFigures(corrected("1000"))).containsExactly("1 -100.00 0.00 -10.00 CORRECTION");
    }

    @Test
    void aRewrittenAmountIsNoCorrection() {
        assertThat(between("", february(), corrected("1200"))).containsExactly("1 100.00 0.00 10.00 OTHER");
        assertThat(sinceBareFigures(Contracts.rising().work("2024-02", "900")))
                .containsExactly("1 -100.00 0.00 -10.00 OTHER");
    }

    @Test
    void anExtendedScheduleGivesBackWhatDelayWithheld() {
        // Work of March that was due in February kept 100 of its 200.
        Contracts late = Contracts.rising().work("2024-03", "1000").scheduled("2024-02", "1000");
        Contracts extended = Contracts.rising().work("2024-03", "1000").scheduled("2024-03", "1000");
        assertThat(between("delay=scheduled-indices", late, extended)).containsExactly("1 0.00 0.00 100.00 DELAY");
    }

    @Test
    void anAdvanceLowersTheBase() {
        assertThat(between("advance=net", february(), february().advance("2024-01", "2000")))
                .containsExactly("1 0.00 200.00 -20.00 ADVANCE");
    }

    @Test
    void anAdvancePaidInAnotherMonthChangesTheDeductionAlone() {
        // 200 × (1.1 / 1 − 1) was deducted, and now 200 × (1.1 / 1.1 − 1).
        assertThat(between(
                        "advance=deduct",
                        february().advance("2024-01", "2000"),
                        february().advance("2024-02", "2000")))
                .containsExactly("1 0.00 0.00 20.00 ADVANCE");
    }

    @Test
    void aCertificateIsRemoved() {
        assertThat(between("", february(), Contracts.rising())).containsExactly("1 -1000.00 0.00 -100.00 REMOVED");
        assertThat(sinceBareFigures(Contracts.rising())).containsExactly("1 -1000.00 0.00 -100.00 REMOVED");
    }

    @Test
    void bareFiguresShowAnAdvanceButNoIndex() {
        assertThat(sinceBareFigures(february().advance("2024-01", "2000")))
                .containsExactly("1 0.00 200.00 0.00 ADVANCE");
        assertThat(sinceBareFigures(Contracts.following("100 113").work("2024-02", "1000")))
                .containsExactly("1 0.00 0.00 30.00 OTHER");
    }

    @Test
    void otherInvoicesAreNeitherIndexNorAdvance() {
        Contracts was =
                Contracts.rising().work(Certificates.of("1", "2024-02", "1000").item("10", "5", "6"));
        Contracts is =
                Contracts.rising().work(Certificates.of("1", "2024-02", "1000").item("10", "5", "8"));
        assertThat(between("method=invoices", was, is)).containsExactly("1 0.00 0.00 20.00 OTHER");
    }

    @Test
    void itIsNamedInBothLanguages() {
        assertReads(Reason.PAYMENT_DATE.label(), "fecha de pago", "payment date");
    }
}
