package org.reajuste.rules.screen;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.rules.fact.Contract;

/** A contract's heading as the key of a map. A record's own hash and equality are slow to start and to run. */
record HeadingKey(Contract fact) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HeadingKey key
                && tender() == key.tender()
                && fact.regime().equals(key.fact.regime())
                && fact.kind() == key.fact.kind()
                && fact.pricing() == key.fact.pricing()
                && fact.currency().equals(key.fact.currency())
                && fact.inForce() == key.fact.inForce()
                && fact.durationMonths() == key.fact.durationMonths()
                && fact.formulas() == key.fact.formulas();
    }

    @Override
    public int hashCode() {
        return (31 * fact.durationMonths() + fact.formulas()) * 31
                + tender()
                + fact.currency().hashCode();
    }

    /** The tender's date as the digits of its year, month and day, with zeros for what is not known. */
    private int tender() {
        DayOrMonth date = fact.tender();
        if (date == null) {
            return 0;
        }
        LocalDate day = date.day();
        return 100 * (100 * date.month().getYear() + date.month().getMonthValue())
                + (day == null ? 0 : day.getDayOfMonth());
    }
}
