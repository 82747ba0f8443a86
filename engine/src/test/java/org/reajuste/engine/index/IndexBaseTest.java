package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.index.Rebasing.base;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndexBaseTest {
    @ParameterizedTest
    @ValueSource(strings = {"1900", "2199", "1992-07", "2025-12"})
    void aBaseIsAYearOrAMonth(String text) {
        assertThat(IndexBase.parse(" " + text + " ").map(IndexBase::toString)).contains(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1899", "2200", "2024-00", "2024-13", "2024-3", "2024-03-01"})
    void anythingElseIsNoBase(String text) {
        assertThat(IndexBase.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2010-04, 2010-04, true",
        "2010, 2010-04, true",
        "2010-04, 2010, true",
        "2010-04, 2010-05, false",
        "2010-04, 2011-04, false",
        "2010, 2011, false"
    })
    void aYearNamesTheSameBaseAsAMonthInIt(String one, String other, boolean same) {
        assertThat(base(one).sameAs(base(other))).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({"2024-12, true", "2024-11, false", "2023-12, false", "2024, false"})
    void onlyAMonthlyBaseIsAHundredInOneMonth(String written, boolean hundred) {
        assertThat(base(written).isMonth(month("2024-12"))).isEqualTo(hundred);
    }

    @Test
    void aYearEndsInDecember() {
        assertThat(IndexBase.ofYear(2010).lastMonth()).isEqualTo(month("2010-12"));
        assertThat(IndexBase.of(month("2010-04")).lastMonth()).isEqualTo(month("2010-04"));
    }
}
