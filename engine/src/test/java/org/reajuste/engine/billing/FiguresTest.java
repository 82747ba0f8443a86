package org.reajuste.engine.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;

import java.util.List;
import org.junit.jupiter.api.Test;

class FiguresTest {
    private static Figures of(String work, String amortization, String readjustment) {
        return new Figures(decimal(work), decimal(amortization), decimal(readjustment));
    }

    @Test
    void theyAreAddedAndSubtractedOneByOne() {
        assertThat(of("10", "5", "3").plus(of("1", "2", "4"))).isEqualTo(of("11", "7", "7"));
        assertThat(of("10", "5", "3").minus(of("1", "2", "4"))).isEqualTo(of("9", "3", "-1"));
    }

    @Test
    void theyAreZeroOnlyWhereAllThreeAre() {
        assertThat(of("0", "0.00", "0.0").isZero()).isTrue();
        assertThat(List.of(of("0.01", "0", "0"), of("0", "0.01", "0"), of("0", "0", "-0.01")))
                .noneMatch(Figures::isZero);
    }
}
