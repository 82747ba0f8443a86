package org.reajuste.engine.index;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.stability.Internal;

/** A series' definitive values as whole numbers, all multiplied by one power of ten. Immutable. */
@Internal
public final class ScaledValues {
    public static final ScaledValues NONE = new ScaledValues(0, new Reading[0]);

    /** An int holds any number of this many digits. */
    private static final int MOST_DIGITS = 9;

    private final int first;
    private final int[] values;

    /** From the readings of consecutive months, with null for a month that has none. */
    ScaledValues(int first, @Nullable Reading[] readings) {
        this.first = first;
        values = new int[readings.length];
        int decimals = 0;
        for (Reading reading : readings) {
            decimals = Math.max(decimals, usable(reading).scale());
        }
        for (int at = 0; at < readings.length; at++) {
            BigDecimal scaled = usable(readings[at]).movePointRight(decimals);
            values[at] = scaled.precision() - scaled.scale() <= MOST_DIGITS ? scaled.intValueExact() : 0;
        }
    }

    private static BigDecimal usable(@Nullable Reading reading) {
        IndexValue written = reading == null || reading.provisional() ? null : reading.version();
        return written == null || written.value().signum() <= 0 ? BigDecimal.ZERO : written.value();
    }

    /** Zero where the month's value is missing, provisional, not written as it stands, not positive or too long. */
    public int at(YearMonth month) {
        int position = PublishedTrack.ordinal(month) - first;
        return position < 0 || position >= values.length ? 0 : values[position];
    }
}
