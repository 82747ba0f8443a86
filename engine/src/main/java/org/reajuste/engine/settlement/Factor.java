package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.index.Reading;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.number.Money;

/**
 * A formula's factor for one month, with its working.
 *
 * @param wanted the month that the rules ask for
 * @param month the month whose indices were used: an earlier one where the series end before {@code wanted}
 * @param sum the fixed share and the terms, before the factor's own rounding
 * @param floored whether a factor below one was raised to one
 */
public record Factor(
        YearMonth baseMonth,
        YearMonth wanted,
        YearMonth month,
        BigDecimal fixed,
        List<TermValue> terms,
        Fraction sum,
        Fraction value,
        boolean floored,
        boolean provisional) {

    /**
     * One term in one month.
     *
     * @param averages the two sums that are divided, where a mix is a ratio of averages
     * @param product coefficient × ratio, rounded as the provisions say
     */
    public record TermValue(
            Term term, List<IndexPair> indices, @Nullable Averages averages, Fraction ratio, Fraction product) {}

    /**
     * One index of a term, in the base month and in the index month.
     *
     * @param share its weight as a share of one
     */
    public record IndexPair(BigDecimal share, Reading base, Reading current) {}

    /** The weighted sums of a mix, in the base month and in the index month. */
    public record Averages(Fraction base, Fraction current) {}

    /** What a unit of money earns at this factor: F − 1. */
    public Fraction increase() {
        return value.minus(Fraction.ONE);
    }

    /** What an amount earns at this factor, to the cent. */
    BigDecimal readjustmentOf(BigDecimal amount) {
        return Money.of(increase().times(amount));
    }
}
