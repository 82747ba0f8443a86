package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.reajuste.engine.contract.Advance;

/**
 * An advance, or the part of it that falls to one formula.
 *
 * @param advance the advance that it comes from, as written
 */
public record AdvancePart(String id, Advance advance, BigDecimal amount, BigDecimal readjustmentPaid) {
    public YearMonth paid() {
        return advance.paid();
    }

    boolean touches(Work work) {
        return !work.period().isBefore(paid());
    }
}
