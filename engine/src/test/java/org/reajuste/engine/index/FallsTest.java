package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;

import java.time.YearMonth;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.index.Provenance.Store;
import org.reajuste.engine.provision.Revisions;

class FallsTest {
    @ParameterizedTest
    @CsvSource({
        "1 2 2 3, 2024-01, 2024-04, ''",
        "100 60 10 4, 2024-01, 2024-04, 2024-02 2024-03",
        "100 60 10 4, 2024-03, 2024-04, 2024-03 2024-04",
        "100 60 10 4, 2024-01, 2024-02, 2024-01 2024-02",
        "8 4 8 4, 2024-01, 2024-04, 2024-01 2024-02",
        "8 - 0 6, 2024-01, 2024-04, 2024-01 2024-04",
        "8 -1 9, 2024-01, 2024-03, ''"
    })
    void theSteepestFallIsTheEarliestThatKeepsTheLeastOfAValueAboveZero(
            String values, YearMonth from, YearMonth to, String expected) {
        Track track = StoredSeries.of(Store.FILE, series("A", values)).track("A", null, Revisions.LATEST, null);
        assertThat(track.steepestFall(from, to).stream()
                        .map(reading -> row(reading.month()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }
}
