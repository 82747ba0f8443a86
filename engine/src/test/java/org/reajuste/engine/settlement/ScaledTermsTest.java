package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.number.Fraction;

/** A factor that is added up in whole numbers is the one that its own working gives. */
class ScaledTermsTest {
    private static BigDecimal figure(Random random, int mostDigits, int mostDecimals) {
        long bound = BigDecimal.TEN.pow(1 + random.nextInt(mostDigits)).longValueExact();
        return BigDecimal.valueOf(1 + random.nextLong(bound), random.nextInt(mostDecimals + 1));
    }

    @Property(seed = "19", tries = 600)
    void itIsTheSumOfItsRoundedTerms(@ForAll long seed) {
        Random random = new Random(seed);
        int decimals = random.nextInt(10);
        int terms = 1 + random.nextInt(3);
        List<BigDecimal> coefficients =
                IntStream.range(0, terms).mapToObj(at -> figure(random, 8, 12)).toList();
        Contracts contract = new Contracts()
                .formula(
                        "0.05",
                        IntStream.range(0, terms)
                                .mapToObj(at ->
                                        Contracts.term(coefficients.get(at).toPlainString(), "S" + at))
                                .toArray(Term[]::new))
                .work("2024-02", "100");
        BigDecimal expected = new BigDecimal("0.05");
        for (int at = 0; at < terms; at++) {
            BigDecimal base = figure(random, 10, 2);
            BigDecimal current = figure(random, 10, 2);
            contract.index("S" + at, base.toPlainString() + " " + current.toPlainString());
            expected =
                    expected.add(coefficients.get(at).multiply(current).divide(base, decimals, RoundingMode.HALF_UP));
        }

        Factor factor =
                contract.settle("rounding.term=" + decimals).lines().get(0).factor();

        assertThat(factor.sum().shown()).isEqualTo(expected);
        assertThat(factor.terms().stream()
                        .map(Factor.TermValue::product)
                        .reduce(Fraction.of(factor.fixed()), Fraction::plus))
                .isEqualTo(factor.sum());
    }

    @ParameterizedTest
    @CsvSource({
        "200 201, 1, 2, 1.01",
        "200.01 201, 1, 2, 1.00",
        "100 100, 0.0005, 3, 0.001",
        "1 999999999, 9.999999, 6, 9999998990.000001",
        "1 999999999, 1E+12, 0, 999999999000000000000"
    })
    void aHalfGoesUpAndTheLargestFiguresDoNotOverflow(String values, String coefficient, int decimals, String sum) {
        Settlement settled = new Contracts()
                .formula("0", Contracts.term(coefficient, "A"))
                .index("A", values)
                .work("2024-02", "100")
                .settle("rounding.term=" + decimals);

        assertThat(settled.lines().get(0).factor().sum().shown()).isEqualTo(sum);
    }

    @Property(seed = "20", tries = 200)
    void theSteepestFallIsThatOfTheMonthsRead(@ForAll long seed) {
        Random random = new Random(seed);
        String values = random.ints(11, 1, 6).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        SeriesUse use = Contracts.following(values)
                .work("2024-0" + (1 + random.nextInt(9)), "100")
                .settle("")
                .accounts()
                .get(0)
                .series()
                .get(0);

        assertThat(use.steepestFall()).isEqualTo(SeriesUse.steepestFall(use.history()));
    }
}
