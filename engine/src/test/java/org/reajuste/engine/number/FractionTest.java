package org.reajuste.engine.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.fraction;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractionTest {
    @ParameterizedTest
    @CsvSource({
        "1/3, 1/6, 1/2, 1/6, 1/18, 2",
        "2/7, 3/7, 5/7, -1/7, 6/49, 2/3",
        "1.5, -0.5, 1, 2, -0.75, -3",
        "2, 1/-4, 7/4, 9/4, -1/2, -8"
    })
    void arithmeticIsExact(String left, String right, String sum, String difference, String product, String quotient) {
        Fraction one = fraction(left);
        Fraction other = fraction(right);
        assertThat(List.of(one.plus(other), one.minus(other), one.times(other), one.over(other)))
                .containsExactly(fraction(sum), fraction(difference), fraction(product), fraction(quotient));
    }

    @ParameterizedTest
    @CsvSource({
        "1/8, 0.13",
        "-1/8, -0.13",
        "0.125, 0.13",
        "-0.125, -0.13",
        "0.124999999999999999999999999999999999999999/1.0, 0.12",
        "2/3, 0.67",
        "3, 3.00"
    })
    void roundsHalfAwayFromZero(String exact, String rounded) {
        assertThat(fraction(exact).round(2)).isEqualTo(rounded);
    }

    @Test
    void comparesByValue() {
        assertThat(fraction("2/4"))
                .isEqualTo(fraction("0.50"))
                .hasSameHashCodeAs(fraction("0.50"))
                .isNotEqualTo(decimal("0.5"))
                .isNotEqualTo(fraction("1/3"))
                .doesNotHaveSameHashCodeAs(fraction("1/3"))
                .isGreaterThan(fraction("1/3"));
        assertThat(row(
                        fraction("1/4").min(Fraction.ONE),
                        Fraction.ONE.min(fraction("1/4")),
                        fraction("1/-2").signum(),
                        Fraction.ZERO.signum()))
                .isEqualTo("0.25 0.25 -1 0");
    }

    @Test
    void isShownAndReduced() {
        assertThat(row(
                        fraction("2/3").shown(),
                        fraction("1.50").shown(),
                        fraction("1.50/4.5").digits()))
                .isEqualTo("0.6666666667 1.50 8");
        assertThat(fraction("-1.50/4.5").reduced()).hasToString("-1/3");
        assertThat(fraction("1.50")).hasToString("1.50");
    }

    @Test
    void neverDividesByZero() {
        assertThatThrownBy(() -> Fraction.ONE.over(Fraction.ZERO)).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 2, 6, 1.414214",
        "27/8, 3, 2, 1.50",
        "1.5625, 2, 1, 1.3",
        "1.5624999, 2, 1, 1.2",
        "1/3, 1, 3, 0.333",
        "0, 2, 2, 0.00",
        "1024, 10, 0, 2",
        "0.25, 2, 0, 1"
    })
    void aRootIsRoundedHalfUpExactly(String value, int degree, int decimals, String root) {
        assertThat(fraction(value).root(degree, decimals)).isEqualTo(root);
    }
}
