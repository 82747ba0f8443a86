package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.number.Money;

/** What a delay rule keeps of a line's gross readjustment, and why. */
public sealed interface Delay {
    BigDecimal kept();

    /** Whether what is kept rests on a provisional value besides the line's own factor. */
    boolean provisional();

    /** No delay rule bears on the line. */
    record Untouched(BigDecimal kept) implements Delay {
        @Override
        public boolean provisional() {
            return false;
        }
    }

    /** The line has late work, and is kept portion by portion. */
    record Portions(List<Portion> portions) implements Delay {
        @Override
        public BigDecimal kept() {
            return Money.sum(portions, Portion::kept);
        }

        @Override
        public boolean provisional() {
            return portions.stream()
                    .map(Portion::scheduledFactor)
                    .anyMatch(factor -> factor != null && factor.provisional());
        }
    }

    /**
     * A part of a certificate's amount.
     *
     * @param scheduled the month it was scheduled for, where it is late; null for the rest
     * @param scheduledFactor the factor of that month
     * @param applied the factor that it is kept at
     */
    record Portion(
            @Nullable YearMonth scheduled,
            BigDecimal amount,
            @Nullable Factor scheduledFactor,
            Fraction applied,
            BigDecimal kept) {}

    /**
     * The work has been behind its schedule, so the readjustment so far is capped.
     *
     * @param behindSince the first month that ended with less work than was scheduled
     * @param earned the gross readjustment so far
     * @param newlyScheduled the scheduled months that enter the cap with this line
     * @param scheduled the readjustment of the schedule so far
     * @param bases the bases so far, which scale the cap over {@code amounts}
     * @param recognisedBefore what had been recognised before this line
     */
    record Capped(
            YearMonth behindSince,
            BigDecimal earned,
            List<ScheduledMonth> newlyScheduled,
            BigDecimal scheduled,
            BigDecimal bases,
            BigDecimal amounts,
            BigDecimal cap,
            BigDecimal recognisedBefore,
            boolean provisional)
            implements Delay {

        public BigDecimal recognised() {
            return earned.min(cap);
        }

        @Override
        public BigDecimal kept() {
            return recognised().subtract(recognisedBefore);
        }
    }

    /** What one month of the schedule would have earned. */
    record ScheduledMonth(YearMonth period, BigDecimal amount, Factor factor, BigDecimal readjustment) {}
}
