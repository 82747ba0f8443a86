package org.reajuste.engine.index;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.Place;

/**
 * One version of a series' value for a month.
 *
 * @param published null where unknown: the value then exists once its month is over
 * @param origin the file and cell that it was read from
 */
public record IndexValue(BigDecimal value, @Nullable LocalDate published, boolean provisional, Place origin) {
    public static IndexValue of(BigDecimal value, Place origin) {
        return new IndexValue(value, null, false, origin);
    }

    boolean existsOn(LocalDate day, YearMonth month) {
        return published == null ? day.isAfter(month.atEndOfMonth()) : !published.isAfter(day);
    }
}
