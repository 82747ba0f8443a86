package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.review.Reviews.sentence;

import java.util.List;
import org.junit.jupiter.api.Test;

class FoundFormulasTest {
    @Test
    void thePassagesOfFormulasAreToldFromThoseOfSymbols() {
        FoundFormulas found = new FoundFormulas(
                List.of(),
                List.of(
                        new Quote("formula", "1", sentence(0)),
                        new Quote("symbol", "A", sentence(10)),
                        new Quote("formula", "2", sentence(20))),
                List.of(),
                List.of());
        assertThat(found.passages(FoundFormulas.FORMULA)).containsExactly(sentence(0), sentence(20));
        assertThat(found.passages(FoundFormulas.SYMBOL)).containsExactly(sentence(10));
    }
}
