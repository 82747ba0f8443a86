package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.index.Rebasing.base;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesIdentityTest {
    private static final SeriesIdentity CEMENT = new SeriesIdentity("10", "1", base("2010"), "Cement");

    @Test
    void aCodeIsShownWithItsTitle() {
        assertThat(CEMENT.label()).isEqualTo("10 Cement");
        assertThat(SeriesIdentity.named("Sand").label()).isEqualTo("Sand");
    }

    @Test
    void nameAreaBaseAndTitleAllTellSeriesApart() {
        assertThat(CEMENT)
                .isEqualTo(new SeriesIdentity("10", "1", base("2010"), "Cement"))
                .hasSameHashCodeAs(new SeriesIdentity("10", "1", base("2010"), "Cement"))
                .isNotEqualTo(new SeriesIdentity("11", "1", base("2010"), "Cement"))
                .isNotEqualTo(new SeriesIdentity("10", "2", base("2010"), "Cement"))
                .isNotEqualTo(new SeriesIdentity("10", "1", null, "Cement"))
                .isNotEqualTo(new SeriesIdentity("10", "1", base("2010"), ""));
    }

    @Test
    void theAreasOfOneCodeDoNotShareAHash() {
        assertThat(IntStream.rangeClosed(1, 13).map(area -> new SeriesIdentity("10", "" + area, null, "").hashCode()))
                .doesNotHaveDuplicates();
    }
}
