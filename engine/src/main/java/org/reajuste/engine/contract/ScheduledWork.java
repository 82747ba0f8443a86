package org.reajuste.engine.contract;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.number.Money;

/** One month of the schedule in force. */
public record ScheduledWork(
        YearMonth period, BigDecimal amount, @Nullable String formula, String path) {
    public static ScheduledWork of(YearMonth period, BigDecimal amount) {
        return new ScheduledWork(period, Money.of(amount), null, "schedule");
    }
}
