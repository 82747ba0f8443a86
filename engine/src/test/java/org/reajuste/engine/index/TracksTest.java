package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.index.Rebasing.AGENCY;
import static org.reajuste.engine.index.Rebasing.NEW;
import static org.reajuste.engine.index.Rebasing.OLD;
import static org.reajuste.engine.index.Rebasing.files;
import static org.reajuste.engine.index.Rebasing.lookUp;
import static org.reajuste.engine.index.Rebasing.on;
import static org.reajuste.engine.index.Rebasing.values;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.provision.Revisions;

/** Which lookups share a track, and which must not. */
class TracksTest {
    private static Tracks.Key key(String name) {
        return new Tracks.Key(name, "1", List.of(OLD), month("2024-01"), Revisions.LATEST, null);
    }

    private static Track track(IndexLibrary loaded, String baseMonth, SeriesDefinition... own) {
        return lookUp(Agency.NONE, loaded, "A", "", baseMonth, own);
    }

    @Test
    void aKeyHoldsEverythingThatALookupDependsOn() {
        YearMonth january = month("2024-01");
        assertThat(key("A"))
                .isEqualTo(key("A"))
                .hasSameHashCodeAs(key("A"))
                .isNotEqualTo(key("B"))
                .isNotEqualTo(new Tracks.Key("A", "2", List.of(OLD), january, Revisions.LATEST, null))
                .isNotEqualTo(new Tracks.Key("A", "1", List.of(NEW), january, Revisions.LATEST, null))
                .isNotEqualTo(new Tracks.Key("A", "1", List.of(OLD), null, Revisions.LATEST, null))
                .isNotEqualTo(new Tracks.Key("A", "1", List.of(OLD), january, Revisions.FIRST, null))
                .isNotEqualTo(new Tracks.Key("A", "1", List.of(OLD), january, Revisions.LATEST, LocalDate.EPOCH));
    }

    @Test
    void aThousandTracksAreKeptAndThenForgottenTogether() {
        Track track = track(files(series("A", "1")), "");
        Tracks tracks = new Tracks();
        IntStream.range(0, 1000).forEach(number -> tracks.keep(key("A" + number), track));
        assertThat(tracks.find(key("A0"))).isSameAs(track);
        tracks.keep(key("B"), track);
        assertThat(tracks.find(key("A999"))).isNull();
        assertThat(tracks.find(key("B"))).isSameAs(track);
    }

    @Test
    void contractsShareTheTrackOfASingleBaseWhateverTheirBaseMonths() {
        IndexLibrary loaded = files(on("2010", "A", "", "500 510"));
        assertThat(track(loaded, "2024-01")).isSameAs(track(loaded, "2024-02"));
    }

    @Test
    void withTwoBasesEachBaseMonthHasItsOwnTrack() {
        IndexLibrary loaded = files(on("2010", "A", "", "500"), on("2020", "A", "", "- 120"));
        assertThat(values(track(loaded, "2024-01"))).isEqualTo("500 - - - - -");
        assertThat(values(track(loaded, "2024-02"))).isEqualTo("- 120 - - - -");
    }

    @Test
    void theMonthOfAChangeOfBaseIsNotTakenForNoMonth() {
        IndexLibrary loaded = files(on("", "10", "1", "200 210 220"), on("", "10", "2", "- - - 105"));
        assertThat(values(lookUp(AGENCY, loaded, "10", "Valle", ""))).isEqualTo("- - - 105 - -");
        assertThat(values(lookUp(AGENCY, loaded, "10", "Valle", "2024-03"))).startsWith("200 210 220 ");
    }

    @Test
    void oneContractsValuesAndCopiesNeverReachAnother() {
        IndexLibrary loaded = files(series("A", "20"));
        List<SavedSeries> saved = List.of(new SavedSeries(series("A", "- 31"), ""));
        assertThat(values(track(loaded, "", series("A", "10")))).isEqualTo("10 - - - - -");
        assertThat(values(Indices.of(List.of(), saved, loaded, Agency.NONE, "", null)
                        .track("A", Revisions.LATEST, "key")))
                .isEqualTo("20 31 - - - -");
        assertThat(values(track(loaded, ""))).isEqualTo("20 - - - - -");
    }
}
