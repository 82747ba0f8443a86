package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.problemsOf;
import static org.reajuste.engine.Samples.fraction;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.reajuste.engine.index.Provenance.Store;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.provision.Revisions;
import org.reajuste.engine.text.Language;

class PublishedTrackTest {
    private static final YearMonth JANUARY = month("2024-01");
    private static final YearMonth DECEMBER = month("2024-12");

    private static PublishedTrack track(String name, Series values, @Nullable LocalDate asOf) {
        return StoredSeries.of(Store.FILE, values).track(name, null, Revisions.LATEST, asOf);
    }

    private static PublishedTrack track(String values) {
        return track("mine", series("A", values), null);
    }

    private static PublishedTrack daily(String quotes, DailyPick pick) {
        return StoredSeries.of(Store.FILE, Quotes.daily(quotes)).track("mine", pick, Revisions.LATEST, null);
    }

    @Test
    void aTrackHasTheContractsNameAndTheSeriesIdentity() {
        PublishedTrack track = track("1");
        assertThat(track.name()).isEqualTo("mine");
        assertThat(track.identity()).isEqualTo(SeriesIdentity.named("A"));
        assertThat(track.links(DECEMBER)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1 - 2p, true", "'1 2,3', false"})
    void aTrackIsPlainIfEachValueHasOneVersion(String values, boolean plain) {
        assertThat(track(values).isPlain()).isEqualTo(plain);
    }

    @Test
    void aContradictedOrDailySeriesIsNotPlain() {
        StoredSeries changed = StoredSeries.of(Store.FILE, series("A", "1")).with(Store.SAVED_COPY, series("A", "2"));
        assertThat(changed.track("A", null, Revisions.LATEST, null).isPlain()).isFalse();
        assertThat(daily("01-31=1", DailyPick.LAST).isPlain()).isFalse();
    }

    @Test
    void theSourceOfAMonthlySeriesIsItsValuesAboveZeroInTheMonthsAsked() {
        List<List<Reading>> sources = track("1 2 - 0 -5 6 7").sources(month("2024-02"), month("2024-06"));
        assertThat(sources).hasSize(1);
        assertThat(sources.get(0))
                .extracting(reading -> row(reading.month(), reading))
                .containsExactly("2024-02 2", "2024-06 6");
    }

    @Test
    void theSourceOfAMeanIsEveryQuoteAboveZero() {
        PublishedTrack track = daily("01-02=3000 01-10=0 01-31=3p 02-29=4", DailyPick.AVERAGE);
        assertThat(track.sources(JANUARY, DECEMBER).get(0))
                .extracting(reading -> row(reading.series(), reading.month(), reading, reading.provisional()))
                .containsExactly("mine 2024-01 3000 false", "mine 2024-01 3 true", "mine 2024-02 4 false");
    }

    @Test
    void theSourceOfAnotherPickIsTheQuotePicked() {
        PublishedTrack track = daily("01-02=3000 01-31=3 02-29=4", DailyPick.LAST);
        assertThat(track.sources(JANUARY, DECEMBER).get(0))
                .extracting(reading -> row(reading.month(), reading))
                .containsExactly("2024-01 3", "2024-02 4");
    }

    @ParameterizedTest
    @EnumSource(names = {"FIRST", "AVERAGE"})
    void aQuoteOfZeroIsRefusedWhereThePickUsesIt(DailyPick pick) {
        List<Problem> problems = problemsOf(() -> daily("01-02=0 01-31=4", pick).read(JANUARY, "key"));
        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).message().in(Language.EN)).contains("\"mine\" is 0 in 2024-01");
    }

    @Test
    void aQuoteOfZeroIsHarmlessWhereThePickDoesNotUseIt() {
        assertThat(daily("01-02=0 01-31=4", DailyPick.LAST).read(JANUARY, "key").value())
                .isEqualTo(fraction("4"));
    }

    @Test
    void twoNamesMayShowTheSameSeries() {
        assertThat(track("1 2").sameSeries(track("other", series("A", "1 2"), null)))
                .isTrue();
        assertThat(track("1 2").sameSeries(track("1 3"))).isFalse();
    }

    @Test
    void tracksAreEqualIfTheyAgreeInNameSeriesDayAndValues() {
        assertThat(track("1 2"))
                .isEqualTo(track("1 2"))
                .hasSameHashCodeAs(track("1 2"))
                .doesNotHaveSameHashCodeAs(track("1 2 3"))
                .isNotEqualTo(track("1 3"))
                .isNotEqualTo(track("other", series("A", "1 2"), null))
                .isNotEqualTo(track("mine", series("A", "2", "1 2"), null))
                .isNotEqualTo(track("mine", series("A", "1 2"), LocalDate.parse("2025-01-01")))
                .isNotEqualTo("mine");
    }
}
