package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.reajuste.engine.review.Reviews.quote;
import static org.reajuste.engine.review.Reviews.reading;
import static org.reajuste.engine.review.Reviews.sentence;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.provision.Provision;

class ClauseReadingTest {
    @Test
    void sentencesThatAgreeGiveTheirValue() {
        ClauseReading read = reading("negative=floor", "delay=ignore", "negative=floor");
        assertThat(read.quotesAbout("negative")).containsExactly(quote("negative=floor"), quote("negative=floor"));
        assertThat(read.conflicts()).isEmpty();
        assertThat(read.value("negative")).contains("floor");
        assertThat(read.value("advance")).isEmpty();
    }

    @Test
    void sentencesThatDisagreeGiveAConflictAndNoValue() {
        ClauseReading read = reading("negative=floor", "delay=ignore", "negative=apply");
        assertThat(read.conflicts())
                .containsExactly(entry("negative", List.of(quote("negative=floor"), quote("negative=apply"))));
        assertThat(read.value("negative")).isEmpty();
    }

    @Test
    void severalFormulasAndSymbolsAreNoConflict() {
        assertThat(reading("formula=1", "symbol=A", "formula=2", "symbol=B").conflicts())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"everyMonths=4", "frozenMonths=12"})
    void aWaiverConflictsWithATimeForReadjusting(String timing) {
        ClauseReading read = reading("readjustment=none", timing);
        assertThat(read.conflicts())
                .containsExactly(entry("readjustment", List.of(quote("readjustment=none"), quote(timing))));
        assertThat(read.value("readjustment")).isEmpty();
    }

    @Test
    void aWaiverAloneOrAFrequencyWithoutOneIsNoConflict() {
        assertThat(reading("readjustment=none").conflicts()).isEmpty();
        assertThat(reading("readjustment=applies", "everyMonths=4").conflicts()).isEmpty();
    }

    @Test
    void theClausesAreTheProvisionsThatHaveOneValue() {
        assertThat(reading("rounding.factor=3", "pricing=lump-sum", "negative=floor", "negative=apply", "delay=ignore")
                        .clauses())
                .containsExactly(entry(Provision.ROUNDING_FACTOR, "3"), entry(Provision.DELAY, "ignore"));
    }

    @Test
    void aReadingIsCompleteOnlyWithAFormulaAndNothingUnread() {
        List<Formula> one = List.of(Reviews.FORMULA);
        assertThat(reading(Reviews.DOCUMENT, one, List.of()).complete()).isTrue();
        assertThat(reading(Reviews.DOCUMENT, List.of(), List.of()).complete()).isFalse();
        assertThat(reading(Reviews.DOCUMENT, one, List.of(sentence(10))).complete())
                .isFalse();
        assertThat(reading(Reviews.WITH_PICTURE, one, List.of()).complete()).isFalse();
    }
}
