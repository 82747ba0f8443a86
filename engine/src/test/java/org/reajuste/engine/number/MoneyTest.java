package org.reajuste.engine.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.fraction;
import static org.reajuste.engine.Samples.row;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Text;

class MoneyTest {
    @Test
    void hasTwoDecimals() {
        assertThat(row(
                        Money.of(decimal("-2.345")),
                        Money.of(fraction("2/3")),
                        Money.sum(List.of("1", "2.5"), BigDecimal::new),
                        Money.sum(List.<String>of(), BigDecimal::new)))
                .isEqualTo("-2.35 0.67 3.50 0.00");
    }

    @ParameterizedTest
    @CsvSource({
        "100.00, 1 1 1, 33.33 33.33 33.34",
        "-0.05, 1 1, -0.03 -0.02",
        "10.00, 3 0 1, 7.50 0.00 2.50",
        "7.00, 9, 7.00"
    })
    void theLastPartTakesTheOddCents(String amount, String weights, String parts) {
        assertThat(Text.join(
                                " ",
                                Money.split(
                                        decimal(amount),
                                        Arrays.stream(weights.split(" ", -1))
                                                .map(BigDecimal::new)
                                                .toList()))
                        .in(Language.EN))
                .isEqualTo(parts);
    }

    @Test
    void plusGivesWhatAddDoesWithItsDecimals() {
        List<BigDecimal> figures = Stream.of("0", "0.00", "0.000", "1.50", "-1.50", "2", "0.125")
                .map(BigDecimal::new)
                .toList();
        for (BigDecimal one : figures) {
            for (BigDecimal other : figures) {
                assertThat(Money.plus(one, other)).isEqualTo(one.add(other));
            }
        }
    }
}
