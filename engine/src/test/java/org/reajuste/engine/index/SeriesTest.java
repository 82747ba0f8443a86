package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.series;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
    private static Series titled(String title) {
        return Series.monthly(
                new SeriesIdentity("47", "", null, title), series("47", "1").months());
    }

    @Test
    void aLaterFileAddsDaysAndVersionsToADailySeries() {
        Series joined = Quotes.daily("01-02=1 01-03=2").followedBy(Quotes.daily("01-02=1.0 01-03=5 01-04=3"));
        assertThat(joined).isEqualTo(Quotes.daily("01-02=1 01-03=2,5 01-04=3"));
    }

    @ParameterizedTest
    @CsvSource({"'', Wages", "Labour, Labour"})
    void aLaterFileGivesATitleOnlyWhereThereWasNone(String earlier, String expected) {
        assertThat(titled(earlier).followedBy(titled("Wages")).title()).isEqualTo(expected);
    }

    @Test
    void aFallbackFillsOnlyTheMonthsThatASeriesLacks() {
        assertThat(series("A", "1 - 3").over(series("B", "7 8 9 10"))).isEqualTo(series("A", "1 8 3 10"));
    }
}
