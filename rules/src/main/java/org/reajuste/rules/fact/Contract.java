package org.reajuste.rules.fact;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.contract.Pricing;

/**
 * The contract as a whole.
 *
 * @param currency empty where it is not known, or must not count
 * @param tender the date that chose the regime; null where there is none, or it must not count
 * @param inForce false where the contract names a regime that did not govern tenders of that date
 * @param durationMonths 0 where it is not known
 * @param formulas how many formulas it has that are not additional
 */
public record Contract(
        String regime,
        Kind kind,
        Pricing pricing,
        String currency,
        @Nullable DayOrMonth tender,
        boolean inForce,
        int durationMonths,
        int formulas)
        implements Fact {

    /** Whether the currency is known and is none of these, such as {@code "AAA, BBB"}. */
    public boolean currencyOtherThan(String currencies) {
        return !currency.isEmpty() && !currencies.contains(currency);
    }

    /** Whether the tender may date from this day or later. */
    public boolean tenderedFrom(String day) {
        return tender != null && !tender.latest().isBefore(LocalDate.parse(day));
    }

    /** Whether the tender may date from before this day. */
    public boolean tenderedBefore(String day) {
        return tender != null && tender.earliest().isBefore(LocalDate.parse(day));
    }
}
