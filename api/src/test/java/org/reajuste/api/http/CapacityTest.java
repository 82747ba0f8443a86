package org.reajuste.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CapacityTest {
    @Test
    void turnsAwayWhatDoesNotFitUntilMemoryIsGivenBack() {
        Capacity capacity = new Capacity(256 << 20, 2, Duration.ZERO);
        int largest = capacity.shareOf(10 << 20);
        assertThat(capacity.take(largest)).isTrue();
        assertThat(capacity.take(capacity.shareOf(100))).isFalse();
        capacity.giveBack(largest);
        assertThat(IntStream.range(0, 17)
                        .filter(request -> capacity.take(capacity.shareOf(100)))
                        .count())
                .isEqualTo(16);
    }
}
