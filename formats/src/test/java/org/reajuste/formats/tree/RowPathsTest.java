package org.reajuste.formats.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RowPathsTest {
    /** "Aa" and "BB" have one hash, and the positions go round the table several times. */
    @Test
    void noRowGetsThePathOfAnother() {
        for (int position = 0; position < 5_000; position++) {
            for (String list : List.of("Aa", "BB", "BB", "certificates")) {
                assertThat(RowPaths.of(list, position)).isEqualTo(list + "[" + position + "]");
            }
        }
    }
}
