package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.reajuste.engine.number.Rounding;

/** A quotient of integers in lowest terms. It shares no arithmetic with the engine. */
record Rational(BigInteger top, BigInteger bottom) {
    static final Rational ZERO = of(BigDecimal.ZERO);
    static final Rational ONE = of(BigDecimal.ONE);

    Rational {
        BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        top = top.divide(common);
        bottom = bottom.divide(common);
    }

    static Rational of(BigDecimal value) {
        return new Rational(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    Rational plus(Rational other) {
        return new Rational(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    Rational minus(Rational other) {
        return plus(new Rational(other.top.negate(), other.bottom));
    }

    Rational times(Rational other) {
        return new Rational(top.multiply(other.top), bottom.multiply(other.bottom));
    }

    Rational over(Rational other) {
        return times(new Rational(other.bottom, other.top));
    }

    boolean below(Rational other) {
        return minus(other).top.signum() < 0;
    }

    Rational min(Rational other) {
        return below(other) ? this : other;
    }

    Rational max(Rational other) {
        return below(other) ? other : this;
    }

    Rational round(Rounding rounding) {
        Integer decimals = rounding.decimals();
        if (decimals == null) {
            return this;
        }
        BigInteger unit = BigInteger.TEN.pow(decimals);
        BigInteger units = top.abs().multiply(unit).shiftLeft(1).add(bottom).divide(bottom.shiftLeft(1));
        return new Rational(top.signum() < 0 ? units.negate() : units, unit);
    }

    Rational money() {
        return round(new Rounding(2));
    }
}
