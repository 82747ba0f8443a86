package org.reajuste.engine.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.payment.Payments.entry;

import org.junit.jupiter.api.Test;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.contract.Advance;
import org.reajuste.engine.contract.Certificate;
import org.reajuste.engine.contract.Contract;

class PaymentPeriodTest {
    /** Work in February, April and May. */
    private static Contracts works() {
        return Contracts.rising().work("2024-02", "100").work("2024-04", "100").work("2024-05", "100");
    }

    private static Contract closedIn(String period) {
        return new Payments("").closed(entry(1, period)).in(works());
    }

    private static PaymentPeriod of(String period, boolean finalAccount) {
        return new PaymentPeriod(month(period), finalAccount);
    }

    @Test
    void withNoneClosedItIsTheLastMonthWithACertificate() {
        assertThat(PaymentPeriod.next(works().build(), null, false)).isEqualTo(of("2024-05", false));
    }

    @Test
    void itIsTheFirstMonthWithACertificateAfterTheLastClosedElseThatOne() {
        assertThat(PaymentPeriod.next(closedIn("2024-02"), null, false)).isEqualTo(of("2024-04", false));
        assertThat(PaymentPeriod.next(closedIn("2024-06"), null, false)).isEqualTo(of("2024-06", false));
    }

    @Test
    void anyMonthMayBeAskedForButOneBeforeTheLastClosed() {
        assertThat(PaymentPeriod.next(works().build(), month("2024-01"), false)).isEqualTo(of("2024-01", false));
        assertThat(PaymentPeriod.next(closedIn("2024-04"), month("2024-04"), false))
                .isEqualTo(of("2024-04", false));
        assertRefused(
                () -> PaymentPeriod.next(closedIn("2024-04"), month("2024-03"), false),
                "period",
                "anterior al último pago cerrado, el número 1",
                "before the last closed payment, number 1");
    }

    @Test
    void aFinalAccountIsOfTheLatestMonthCertifiedOrClosed() {
        assertThat(PaymentPeriod.next(works().build(), null, true)).isEqualTo(of("2024-05", true));
        assertThat(PaymentPeriod.next(closedIn("2024-02"), null, true)).isEqualTo(of("2024-05", true));
        assertThat(PaymentPeriod.next(closedIn("2024-06"), null, true)).isEqualTo(of("2024-06", true));
    }

    @Test
    void afterAFinalAccountEveryPaymentIsFinal() {
        Payments payments = new Payments("");
        payments.close(payments.finalAccount(works()));
        assertThat(PaymentPeriod.next(payments.in(works().work("2024-06", "100")), null, false))
                .isEqualTo(of("2024-06", true));
    }

    @Test
    void aContractWithoutCertificatesHasNoPeriodOfItsOwn() {
        assertRefused(
                () -> PaymentPeriod.next(Contracts.rising().build(), null, false),
                "certificates",
                "no tiene trabajo certificado",
                "has no certificate to pay");
    }

    @Test
    void theOpeningBalanceIsOfThePreviousMonthWithACertificateWhileNothingIsClosed() {
        assertThat(of("2024-04", false).opening(works().build())).contains(of("2024-02", false));
        assertThat(of("2024-02", false).opening(works().build())).isEmpty();
        assertThat(of("2024-04", false).opening(closedIn("2024-02"))).isEmpty();
    }

    @Test
    void aRunOfDaysGoesByItsLastMonthAndACorrectionWithItsCertificate() {
        Contract contract = Contracts.rising()
                .work("2024-02", "100")
                .work(Certificates.days("R", "2024-02-20", "2024-03-10", "100"))
                .work(Certificates.correction("CR", "R", "10"))
                .work(Certificates.correction("C1", "1", "10"))
                .build();
        assertThat(PaymentPeriod.next(contract, null, false)).isEqualTo(of("2024-03", false));
        assertThat(of("2024-02", false).upTo(contract).certificates())
                .extracting(Certificate::id)
                .containsExactly("1", "C1");
        assertThat(of("2024-03", false).upTo(contract).certificates())
                .extracting(Certificate::id)
                .containsExactly("1", "R", "CR", "C1");
    }

    @Test
    void onlyAFinalAccountTakesAnAdvancePaidAfterItsMonth() {
        Contract contract =
                works().advance("2024-05", "100").advance("2024-06", "100").build();
        assertThat(of("2024-05", false).upTo(contract).advances())
                .extracting(Advance::id)
                .containsExactly("A1");
        assertThat(of("2024-05", true).upTo(contract).advances())
                .extracting(Advance::id)
                .containsExactly("A1", "A2");
    }
}
