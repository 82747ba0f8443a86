package org.reajuste.engine.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertReads;
import static org.reajuste.engine.payment.Payments.bare;
import static org.reajuste.engine.payment.Payments.entry;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.billing.EntryLine;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Text;

class ChangedCertificateTest {
    private static Contracts february(String amount) {
        return Contracts.rising().work("2024-02", amount);
    }

    /** Two corrections add 50 and then 20. */
    private static Contracts corrected(String written) {
        return february(written)
                .work(Certificates.correction("C1", "1", "50"))
                .work(Certificates.correction("C2", "1", "20"));
    }

    private static List<ChangedCertificate> between(Contracts was, Contracts is) {
        return new Payments("").close(was).next(is).changed();
    }

    private static List<ChangedCertificate> since(EntryLine held, Contracts is) {
        return new Payments("").closed(entry(1, "2024-03", held)).next(is).changed();
    }

    private static Text allGone(int count) {
        Contracts was = Contracts.rising();
        for (int i = 0; i < count; i++) {
            was.work("2024-02", "10");
        }
        return ChangedCertificate.describe(between(was, Contracts.rising()));
    }

    @Test
    void aCertificateThatIsGoneIsNamedWithItsAmount() {
        assertReads(
                ChangedCertificate.describe(between(february("500"), Contracts.rising())),
                "falta 1, de 500.00",
                "1, of 500.00, is gone");
    }

    @Test
    void anotherPeriodIsNamed() {
        assertReads(
                ChangedCertificate.describe(
                        between(february("500"), Contracts.rising().work("2024-03", "500"))),
                "1 pasó de 2024-02 a 2024-03",
                "1 went from 2024-02 to 2024-03");
    }

    @Test
    void anotherAmountIsNamed() {
        assertReads(
                ChangedCertificate.describe(since(bare("1", "500", "50"), february("600"))),
                "1 pasó de 500.00 a 600.00",
                "1 went from 500.00 to 600.00");
    }

    @Test
    void aRevisedIndexChangesNoCertificate() {
        assertThat(between(february("500"), Contracts.following("100 115").work("2024-02", "500")))
                .isEmpty();
    }

    @Test
    void aLineHeldAtZeroIsNotMissedAgain() {
        assertThat(new Payments("")
                        .close(february("500"))
                        .close(Contracts.rising())
                        .next(Contracts.rising())
                        .changed())
                .isEmpty();
    }

    @Test
    void correctionsExplainAnAmountOnlyWhileTheCertificateStandsAsWritten() {
        assertThat(between(february("500"), corrected("500"))).isEmpty();
        assertThat(between(february("500"), corrected("600")))
                .extracting(each -> each.held().id())
                .containsExactly("1");
    }

    @Test
    void bareFiguresMayHaveBeenClosedBeforeOrBetweenTheCorrections() {
        assertThat(since(bare("1", "500", "50"), corrected("500"))).isEmpty();
        assertThat(since(bare("1", "550", "55"), corrected("500"))).isEmpty();
        assertThat(since(bare("1", "520", "52"), corrected("500")))
                .extracting(each -> each.held().id())
                .containsExactly("1");
    }

    @Test
    void aCorrectionExplainsBareFiguresOfOneMonthOfARunOfDays() {
        Contracts contract = Contracts.rising()
                .work(Certificates.days("R", "2024-02-20", "2024-03-10", "1000"))
                .work(Certificates.correction("C", "R", "100"));
        assertThat(since(bare("R/2024-02", "500", "50"), contract)).isEmpty();
    }

    @Test
    void sixAreNamedAndTheRestCounted() {
        assertThat(allGone(6).in(Language.EN)).endsWith("; 6, of 10.00, is gone");
        assertThat(allGone(8).in(Language.EN)).endsWith("; 6, of 10.00, is gone; and 2 more");
    }
}
