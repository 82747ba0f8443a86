package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.index.Provenance.Store;
import org.reajuste.engine.provision.Revisions;

class ScaledValuesTest {
    private static ScaledValues scaled(String values) {
        return StoredSeries.of(Store.FILE, series("A", values))
                .track("A", null, Revisions.LATEST, null)
                .scaled();
    }

    @ParameterizedTest
    @CsvSource({
        "100 110.5 99.25, 10000 11050 9925",
        "1.5 - 2, 15 0 20",
        "1.5 2.125p 3, 15 0 30",
        "1.5 0.000 -2.25, 15 0 0",
        "999999999 1000000000 1, 999999999 0 1",
        "1E+8 1E+10 5, 100000000 0 5",
        "99999999 100000000 0.1, 999999990 0 1"
    })
    void definitiveValuesAboveZeroBecomeWholeNumbersOfUpToNineDigits(String values, String expected) {
        ScaledValues scaled = scaled(values);
        assertThat(row(scaled.at(month("2024-01")), scaled.at(month("2024-02")), scaled.at(month("2024-03"))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2023-12", "2024-03", "2030-01"})
    void aMonthOutsideTheSeriesIsZero(YearMonth month) {
        assertThat(scaled("1 2").at(month)).isZero();
    }

    @Test
    void aValuePickedFromDailyQuotesIsZero() {
        PublishedTrack track =
                StoredSeries.of(Store.FILE, Quotes.daily("01-31=3")).track("A", DailyPick.LAST, Revisions.LATEST, null);
        assertThat(track.scaled().at(Contracts.BASE)).isZero();
    }
}
