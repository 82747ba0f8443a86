package org.reajuste.engine.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;

import org.junit.jupiter.api.Test;

class RetentionTest {
    @Test
    void itIsAShareOfTheWorkToTheCent() {
        assertThat(new Retention(decimal("0.05"), null).on(decimal("100.10"))).isEqualTo("5.01");
    }

    @Test
    void itNeverPassesItsCap() {
        Retention capped = new Retention(decimal("0.05"), decimal("40.00"));
        assertThat(capped.on(decimal("799.00"))).isEqualTo("39.95");
        assertThat(capped.on(decimal("801.00"))).isEqualTo("40.00");
    }
}
