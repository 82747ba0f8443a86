package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.index.ScaledValues;
import org.reajuste.engine.provision.Provisions;

/**
 * Adds up a formula's rounded terms in whole numbers, which is exact and makes no object. It serves where each term has
 * one index, no ratio is rounded, and the figures are short enough for no product or sum to overflow.
 */
final class ScaledTerms {
    private static final int MOST_DIGITS = 7;
    private static final int MOST_TERMS = 100;

    private final int decimals;
    private final ScaledValues[] series;

    /** A term, in units of its last decimal, is its multiplier times the month's value over its divisor. */
    private final long[] multipliers;

    private final long[] divisors;

    private ScaledTerms(int decimals, int terms) {
        this.decimals = decimals;
        series = new ScaledValues[terms];
        multipliers = new long[terms];
        divisors = new long[terms];
    }

    /** Null where it does not serve. */
    static @Nullable ScaledTerms of(List<Factors.Source> sources, YearMonth baseMonth, Provisions provisions) {
        Integer decimals = provisions.termRounding().decimals();
        if (decimals == null
                || provisions.ratioRounding().decimals() != null
                || sources.isEmpty()
                || sources.size() > MOST_TERMS) {
            return null;
        }
        ScaledTerms terms = new ScaledTerms(decimals, sources.size());
        for (int at = 0; at < sources.size(); at++) {
            if (!terms.prepare(at, sources.get(at), baseMonth)) {
                return null;
            }
        }
        return terms;
    }

    private boolean prepare(int at, Factors.Source source, YearMonth baseMonth) {
        BigDecimal coefficient = source.term().coefficient();
        int beyond = Math.max(0, coefficient.scale() - decimals);
        BigDecimal multiplier = coefficient.movePointRight(decimals + beyond);
        series[at] = source.track().scaled();
        divisors[at] = series[at].at(baseMonth);
        if (source.term().mixed()
                || divisors[at] == 0
                || multiplier.signum() < 0
                || multiplier.precision() - multiplier.scale() > MOST_DIGITS
                || beyond > MOST_DIGITS) {
            return false;
        }
        multipliers[at] = multiplier.longValueExact();
        for (int i = 0; i < beyond; i++) {
            divisors[at] *= 10;
        }
        return true;
    }

    /** The sum of the terms, each rounded half up; null where some series has no such value in that month. */
    @Nullable
    BigDecimal sum(YearMonth month) {
        long sum = 0;
        for (int at = 0; at < series.length; at++) {
            long value = series[at].at(month);
            if (value == 0) {
                return null;
            }
            sum += (2 * multipliers[at] * value + divisors[at]) / (2 * divisors[at]);
        }
        return BigDecimal.valueOf(sum, decimals);
    }
}
