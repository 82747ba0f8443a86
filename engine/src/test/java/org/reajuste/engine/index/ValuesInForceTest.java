package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.version;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Samples;

class ValuesInForceTest {
    private static final ValuesInForce WAGE = new ValuesInForce(
            "Wage", new TreeMap<>(Map.of(month("2023-11"), version("30.62"), month("2024-10"), version("32.43"))));

    @ParameterizedTest
    @CsvSource({
        "2023-11, 30.62, 2023-11",
        "2024-09, 30.62, 2023-11",
        "2024-10, 32.43, 2024-10",
        "2024-12, 32.43, 2024-10"
    })
    void eachValueHoldsFromItsMonthUntilTheNext(YearMonth month, BigDecimal value, YearMonth from) {
        assertThat(WAGE.monthly(null).months().get(month))
                .containsExactly(new IndexValue(value, null, false, Samples.ORIGIN, from));
    }

    @ParameterizedTest
    @CsvSource({", 2024-12, 14", "2024-10-01, 2024-12, 14", "2023-11-01, 2023-12, 2"})
    void theLastValueKnownOnADayHoldsToTheEndOfItsYear(@Nullable LocalDate asOf, YearMonth last, int months) {
        Series wage = WAGE.monthly(asOf);
        assertThat(wage.name()).isEqualTo("Wage");
        assertThat(wage.months().lastKey()).isEqualTo(last);
        assertThat(wage.months()).hasSize(months);
    }

    @Test
    void noValueExistsBeforeTheFirstDayOfTheFirstMonth() {
        assertThat(WAGE.monthly(LocalDate.parse("2023-10-31")).months()).isEmpty();
    }
}
