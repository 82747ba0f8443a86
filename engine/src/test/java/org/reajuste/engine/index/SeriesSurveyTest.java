package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.series;

import org.junit.jupiter.api.Test;

class SeriesSurveyTest {
    @Test
    void findsTheRunsOfMissingMonths() {
        assertThat(SeriesSurvey.of(series("A", "- 100 101 - 102 - - - 103")).gaps())
                .extracting(Object::toString)
                .containsExactly("2024-04", "2024-06..2024-08");
    }

    @Test
    void aVersionWithTheSameValueIsNoRevision() {
        assertThat(SeriesSurvey.of(series("A", "100p,100.0 101p,102 103")).revised())
                .containsExactly(month("2024-02"));
    }

    @Test
    void suspectsAFallOfMoreThanThirtyPercentBetweenLatestVersions() {
        assertThat(SeriesSurvey.of(series("A", "1000 700 - 489.9 10,500 349")).suspectedRebases())
                .containsExactly(month("2024-04"), month("2024-06"));
    }
}
