package org.reajuste.engine.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.reajuste.engine.stability.Internal;

/** Amounts of money: decimals with two places, rounded half away from zero. */
@Internal
public final class Money {
    public static final int DECIMALS = 2;
    public static final BigDecimal ZERO = new BigDecimal("0.00");

    private Money() {}

    public static BigDecimal of(Fraction exact) {
        return exact.round(DECIMALS);
    }

    public static BigDecimal of(BigDecimal exact) {
        return exact.setScale(DECIMALS, RoundingMode.HALF_UP);
    }

    /** The same as {@code add}. Most of a line's figures are nothing, and adding those makes no new number. */
    public static BigDecimal plus(BigDecimal one, BigDecimal other) {
        if (one.scale() == other.scale()) {
            if (other.signum() == 0) {
                return one;
            } else if (one.signum() == 0) {
                return other;
            }
        }
        return one.add(other);
    }

    public static <T> BigDecimal sum(Iterable<T> items, Function<T, BigDecimal> amount) {
        BigDecimal sum = ZERO;
        for (T item : items) {
            sum = sum.add(amount.apply(item));
        }
        return sum;
    }

    /** Splits an amount in proportion to weights that add up to more than zero. The last part takes the odd cents. */
    public static List<BigDecimal> split(BigDecimal amount, List<BigDecimal> weights) {
        BigDecimal whole = sum(weights, Function.identity());
        List<BigDecimal> parts = new ArrayList<>();
        for (BigDecimal weight : weights.subList(0, weights.size() - 1)) {
            parts.add(of(Fraction.of(amount.multiply(weight), whole)));
        }
        parts.add(amount.subtract(sum(parts, Function.identity())));
        return List.copyOf(parts);
    }
}
