package org.reajuste.engine.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.billing.EntryAdjustment;
import org.reajuste.engine.billing.PaymentAmounts;
import org.reajuste.engine.billing.PaymentEntry;

class AdjustmentLineTest {
    private static EntryAdjustment fine(String amount, boolean taxed) {
        return new EntryAdjustment("fine", "Fine", decimal(amount), taxed);
    }

    private static PaymentEntry holding(int number, EntryAdjustment held) {
        return new PaymentEntry(
                number,
                month("2024-02"),
                null,
                false,
                false,
                PaymentAmounts.ZERO,
                null,
                List.of(),
                List.of(held),
                null);
    }

    /** What is paid with tax, what without, and whether it differs. */
    private static String cells(AdjustmentLine line) {
        return row(line.difference(true), line.difference(false), line.differs());
    }

    @Test
    void aNewOneIsPaidWhole() {
        assertThat(cells(new AdjustmentLine(fine("-30.00", true), null))).isEqualTo("-30.00 0.00 true");
        assertThat(cells(new AdjustmentLine(fine("-30.00", false), null))).isEqualTo("0.00 -30.00 true");
    }

    @Test
    void oneThatIsHeldIsNotPaidAgain() {
        assertThat(cells(new AdjustmentLine(fine("-30.00", true), fine("-30.00", true))))
                .isEqualTo("0.00 0.00 false");
    }

    @Test
    void itIsReversedUnderTheTaxThatItWasHeldWith() {
        assertThat(cells(new AdjustmentLine(fine("-30.00", false), fine("-30.00", true))))
                .isEqualTo("30.00 -30.00 true");
    }

    @Test
    void theLatestPaymentThatListsItHoldsIt() {
        List<PaymentEntry> closed = List.of(holding(1, fine("-10.00", false)), holding(2, fine("-25.00", false)));
        assertThat(AdjustmentLine.of(List.of(fine("-30.00", false)), closed))
                .extracting(AdjustmentLineTest::cells)
                .containsExactly("0.00 -5.00 true");
    }

    @Test
    void oneThatIsGoneStandsAtZero() {
        assertThat(AdjustmentLine.of(List.of(), List.of(holding(1, fine("-30.00", true)))))
                .containsExactly(new AdjustmentLine(fine("0.00", true), fine("-30.00", true)));
    }
}
