package org.reajuste.engine.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.fraction;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @ParameterizedTest
    @CsvSource({"none, 2/3, 0.6666666667", "0, 1, 1", "3, 0.667, 0.667"})
    void appliesItsDecimals(String written, String applied, String shown) {
        Rounding rounding = Rounding.parse(written).orElseThrow();
        assertThat(rounding).hasToString(written);
        assertThat(rounding.apply(fraction("2/3"))).isEqualTo(fraction(applied));
        assertThat(rounding.shown(fraction("2/3"))).isEqualTo(shown);
    }

    @Test
    void takesUpToThirtyDecimals() {
        assertThat(Rounding.parse("30")).contains(new Rounding(30));
        assertThat(List.of("31", "-1", "", "2.0", "None", "99999999999"))
                .allSatisfy(written -> assertThat(Rounding.parse(written)).isEmpty());
    }
}
