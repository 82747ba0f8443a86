package org.reajuste.engine.number;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number of decimals to round to, half away from zero, or none.
 *
 * @param decimals null where the figure stays exact
 */
public record Rounding(@Nullable Integer decimals) {
    public static final Rounding NONE = new Rounding(null);
    public static final int MOST_DECIMALS = 30;

    private static final Pattern DIGITS = Pattern.compile("\\d{1,2}");

    public static Optional<Rounding> parse(String text) {
        if (text.equals("none")) {
            return Optional.of(NONE);
        }
        return DIGITS.matcher(text).matches() && Integer.parseInt(text) <= MOST_DECIMALS
                ? Optional.of(new Rounding(Integer.valueOf(text)))
                : Optional.empty();
    }

    public Fraction apply(Fraction exact) {
        return decimals == null ? exact : Fraction.of(exact.round(decimals));
    }

    /** A figure with this rounding's decimals, or with ten for display where there is none. */
    public BigDecimal shown(Fraction figure) {
        return figure.round(decimals == null ? Fraction.DISPLAY_DECIMALS : decimals);
    }

    @Override
    public String toString() {
        return decimals == null ? "none" : decimals.toString();
    }
}
