package org.reajuste.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LikenessTest {
    @Test
    void foldsCaseAndAccents() {
        assertThat(Likeness.fold("ÁREA Ñandú-1")).isEqualTo("area nandu-1");
    }

    @Test
    void ranksByEditsAndThenAsGiven() {
        assertThat(Likeness.nearest("Acero", List.of("madera", "cerro", "aceros", "cero", "acera", "ACÉRÓ", "cero"), 5))
                .containsExactly("aceros", "cero", "acera", "ACÉRÓ", "cerro");
    }

    @Test
    void aPartOfANameCountsFromFourLetters() {
        assertThat(Likeness.nearest("tubo", List.of("cubos", "tubos de cemento"), 1))
                .containsExactly("tubos de cemento");
        assertThat(Likeness.nearest("tub", List.of("tubos de cemento", "cubos"), 1))
                .containsExactly("cubos");
    }

    @Test
    void asciiEndsAtCharacter127() {
        assertThat(Likeness.isAscii("")).isTrue();
        assertThat(Likeness.isAscii("Acero 1\u007f")).isTrue();
        assertThat(Likeness.isAscii("Acero 1\u0080")).isFalse();
    }
}
