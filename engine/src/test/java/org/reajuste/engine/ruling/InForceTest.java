package org.reajuste.engine.ruling;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InForceTest {
    @ParameterizedTest
    @CsvSource({
        "2020-01-01, 2020-12-31, 2019-12-31, false, 2020-01-01",
        "2020-01-01, 2020-12-31, 2020-01-01, true, 2020-01-01",
        "2020-01-01, 2020-12-31, 2020-06-15, true, 2020-06-15",
        "2020-01-01, 2020-12-31, 2020-12-31, true, 2020-12-31",
        "2020-01-01, 2020-12-31, 2021-01-01, false, 2020-12-31",
        ", 2020-12-31, 1900-01-01, true, 1900-01-01",
        "2020-01-01, , 2100-01-01, true, 2100-01-01"
    })
    void holdsFromItsFirstDayToItsLastAndBringsOtherDaysToThose(
            @Nullable LocalDate from, @Nullable LocalDate until, LocalDate day, boolean holds, LocalDate nearest) {
        InForce dates = new InForce(from, until);
        assertThat(dates.on(day)).isEqualTo(holds);
        assertThat(dates.nearest(day)).isEqualTo(nearest);
    }

    @Test
    void changesOnItsFirstDayAndTheDayAfterItsLast() {
        LocalDate first = LocalDate.of(2020, 1, 1);
        assertThat(new InForce(first, LocalDate.of(2020, 12, 31)).changes())
                .containsExactly(first, LocalDate.of(2021, 1, 1));
        assertThat(new InForce(first, null).changes()).containsExactly(first);
        assertThat(InForce.ALWAYS.changes()).isEmpty();
    }
}
