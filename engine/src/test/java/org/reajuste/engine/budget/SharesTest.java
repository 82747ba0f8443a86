package org.reajuste.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.row;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Samples;
import org.reajuste.engine.number.Fraction;

class SharesTest {
    @ParameterizedTest
    @CsvSource({
        "1 1 1, 3, 0.334 0.333 0.333",
        "2 2 2 1, 1, 0.3 0.3 0.3 0.1",
        "14 43 43, 1, 0.2 0.4 0.4",
        "1 3, 2, 0.25 0.75",
        "15 15 70, 1, 0.2 0.1 0.7",
        "1/3 1/6, 3, 0.667 0.333",
        "7, 3, 1.000"
    })
    void theLargestRemaindersTakeTheSpareUnits(String parts, int decimals, String shares) {
        assertThat(row(Shares.of(
                                Stream.of(parts.split(" ", -1))
                                        .map(Samples::fraction)
                                        .toList(),
                                decimals)
                        .toArray()))
                .isEqualTo(shares);
    }

    @Property(seed = "1", tries = 100)
    void sharesAddUpToOneAndStayWithinAUnit(@ForAll long seed) {
        List<BigDecimal> costs = new Random(seed)
                .ints(9, 1, 100_000)
                .mapToObj(BigDecimal::valueOf)
                .toList();
        BigDecimal total = costs.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        List<BigDecimal> shares = Shares.of(costs.stream().map(Fraction::of).toList(), 3);
        assertThat(shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add)).isEqualTo("1.000");
        for (int at = 0; at < costs.size(); at++) {
            assertThat(shares.get(at).multiply(total).subtract(costs.get(at)).abs())
                    .isLessThan(total.movePointLeft(3));
        }
    }
}
