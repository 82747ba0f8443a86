package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.fraction;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.index.Provenance.Store;
import org.reajuste.engine.provision.Revisions;

class StoredSeriesTest {
    private static Series known(String name, @Nullable IndexBase base, String title) {
        return Series.monthly(
                new SeriesIdentity(name, "2", base, title), series(name, "1").months());
    }

    @Test
    void aSeriesTakesTheContractsNameAndTheBaseAndTitleThatItLacked() {
        IndexBase base = IndexBase.ofYear(1992);
        StoredSeries stored = StoredSeries.of(Store.FILE, known("047", null, ""));
        assertThat(stored.with(Store.CONTRACT, known("47", base, "Labour")).identity())
                .isEqualTo(new SeriesIdentity("47", "2", base, "Labour"));
    }

    @Test
    void aCopyChangesNothingThatIsKnownOfItsSource() {
        IndexBase base = IndexBase.of(month("1992-07"));
        StoredSeries stored = StoredSeries.of(Store.FILE, known("047", base, "Labour"));
        assertThat(stored.with(Store.SAVED_COPY, known("47", IndexBase.ofYear(1992), "Wages"))
                        .identity())
                .isEqualTo(new SeriesIdentity("047", "2", base, "Labour"));
    }

    @ParameterizedTest
    @CsvSource({"'', Wages", "Labour, Labour"})
    void aTitleIsGivenOnlyWhereTheFileHasNone(String own, String expected) {
        assertThat(StoredSeries.of(Store.FILE, known("47", null, own))
                        .titled("Wages")
                        .identity())
                .isEqualTo(new SeriesIdentity("47", "2", null, expected));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2, 3, 1 CONTRACT 2",
        "1, 1.00, 3, 1 CONTRACT -",
        "1, -, 3, 1 CONTRACT -",
        "-, 2, 3, 2 FILE 3",
        "-, 2, 2.0, 2 FILE -",
        "-, 2, -, 2 FILE -",
        "-, -, 3, 3 SAVED_COPY -"
    })
    void theContractWinsOverAFileAndAFileOverACopyAndAFilesDisagreementIsKept(
            String contract, String file, String copy, String expected) {
        Reading reading = StoredSeries.of(Store.SAVED_COPY, series("A", copy))
                .with(Store.CONTRACT, series("A", contract))
                .with(Store.FILE, series("A", file))
                .track("A", null, Revisions.LATEST, null)
                .read(Contracts.BASE, "");
        Provenance.Written written = (Provenance.Written) reading.provenance();
        IndexValue outranked = written.outranked();
        assertThat(row(reading, written.store(), outranked == null ? null : outranked.value()))
                .isEqualTo(expected);
    }

    @Test
    void dailyStoresAreJoinedDayByDay() {
        Reading mean = StoredSeries.of(Store.FILE, Quotes.daily("01-02=10 01-31=20"))
                .with(Store.CONTRACT, Quotes.daily("01-02=40 01-15=1"))
                .track("A", DailyPick.AVERAGE, Revisions.LATEST, null)
                .read(Contracts.BASE, "");
        // (40 + 1 + 20) / 3
        assertThat(mean.value()).isEqualTo(fraction("61/3"));
        assertThat(mean.provisional()).isFalse();
    }
}
