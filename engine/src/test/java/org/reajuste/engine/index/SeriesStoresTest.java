package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.Samples.version;
import static org.reajuste.engine.index.Rebasing.base;
import static org.reajuste.engine.index.Rebasing.files;
import static org.reajuste.engine.index.Rebasing.on;
import static org.reajuste.engine.index.Rebasing.values;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.provision.Revisions;

class SeriesStoresTest {
    private static Track track(IndexLibrary loaded, Series copy, String name, String area, SeriesDefinition... own) {
        return Indices.of(List.of(own), List.of(new SavedSeries(copy, "old.csv")), loaded, Agency.NONE, area, null)
                .track(name, Revisions.LATEST, "key");
    }

    private static Series daily(String name, String quote) {
        return Series.daily(
                SeriesIdentity.named(name), new TreeMap<>(Map.of(LocalDate.of(2024, 1, 31), List.of(version(quote)))));
    }

    @Test
    void monthByMonthTheContractWinsOverAFileAndAFileOverACopy() {
        Track track = track(files(series("A", "20 21")), series("A", "30 31 32"), "A", "", series("A", "10"));
        assertThat(values(track)).isEqualTo("10 21 32 - - -");
        assertThat(track.between(month("2024-01"), month("2024-03")))
                .extracting(Reading::provenance)
                .containsExactly(
                        new Provenance.Written(Provenance.Store.CONTRACT, version("20")),
                        new Provenance.Written(Provenance.Store.FILE, version("31")),
                        new Provenance.Written(Provenance.Store.SAVED_COPY, null));
    }

    @Test
    void aCopyServesOnlyItsOwnArea() {
        Series copy = series("A", "1", "30");
        assertThat(values(track(IndexLibrary.EMPTY, copy, "A", "1"))).isEqualTo("30 - - - - -");
        assertRefused(() -> track(IndexLibrary.EMPTY, copy, "A", "2"), "key", "solo en: 1.", "only in: 1.");
    }

    @ParameterizedTest
    @CsvSource({"Steel (I), 20 31 - - - -", "Steel, 20 31 - - - -", "Steel (N), 20 - - - - -"})
    void aCopyWithAnotherLetterMarkIsOfAnotherSeries(String copied, String expected) {
        assertThat(values(track(files(series("Steel (I)", "20")), series(copied, "30 31"), "Steel", "")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"Rate, Rate", "Rate (D), Rate (M)"})
    void dailyAndMonthlySeriesOfOneNameStayApart(String byDay, String byMonth) {
        Series quotes = daily(byDay, "3");
        Series means = series(byMonth, "4");
        SeriesStores stores = new SeriesStores(files(quotes, means), IndexLibrary.EMPTY);
        assertThat(stores.find("Rate", "", true, "key"))
                .containsExactly(StoredSeries.of(Provenance.Store.FILE, quotes));
        assertThat(stores.find("Rate", "", false, "key"))
                .containsExactly(StoredSeries.of(Provenance.Store.FILE, means));
    }

    @Test
    void aBaseIsHeldByAFileOrByACopy() {
        SeriesStores stores = new SeriesStores(files(on("2010-06", "A", "", "1")), files(on("2020", "A", "", "1")));
        assertThat(row(stores.hold(base("2010")), stores.hold(base("2020")), stores.hold(base("2015"))))
                .isEqualTo("true true false");
    }

    @Test
    void theSeriesThatRunsFurthestTellsHowFarItsBaseIsLoaded() {
        Series furthest = on("2010", "B", "", "- - 1");
        SeriesStores stores = new SeriesStores(
                files(on("2010", "A", "", "1 1"), on("2020", "C", "", "1 1 1 1"), series("D", "1 1 1 1 1")),
                files(furthest, on("2010", "E", "", "-")));
        assertThat(stores.longest(base("2010"))).contains(furthest);
        assertThat(stores.longest(base("2015"))).isEmpty();
    }
}
