package org.reajuste.engine.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A date that may be known only to the month.
 *
 * @param day null where only the month is known
 */
public record DayOrMonth(YearMonth month, @Nullable LocalDate day) {
    public static DayOrMonth of(YearMonth month) {
        return new DayOrMonth(month, null);
    }

    public static DayOrMonth of(LocalDate day) {
        return new DayOrMonth(YearMonth.of(day.getYear(), day.getMonth()), day);
    }

    public LocalDate earliest() {
        return day == null ? month.atDay(1) : day;
    }

    public LocalDate latest() {
        return day == null ? month.atEndOfMonth() : day;
    }

    @Override
    public String toString() {
        return day == null ? month.toString() : day.toString();
    }
}
