package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.index.Rebasing.BOTH_BASES;
import static org.reajuste.engine.index.Rebasing.files;
import static org.reajuste.engine.index.Rebasing.lookUp;
import static org.reajuste.engine.index.Rebasing.values;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndicesLinksTest {
    /** Links each of which has the one before as its new series. */
    private static Track nested(int depth) {
        SeriesDefinition[] links = IntStream.rangeClosed(1, depth)
                .mapToObj(level -> new Derivation(
                        "L" + level, Derivation.Operation.LINK, "A", "L" + (level - 1), month("2024-01")))
                .toArray(SeriesDefinition[]::new);
        return lookUp(Agency.NONE, files(series("A", "200"), series("L0", "100 110")), "L" + depth, "", "", links);
    }

    @Test
    void aLinkCountsItsNewSeriesTwiceTowardsTheLimitOfParts() {
        // Five links rest on 1 + 2 + 4 + 8 + 16 + 32 = 63 parts, and six on 127.
        assertThat(values(nested(5))).isEqualTo("200 220 - - - -");
        assertRefused(() -> nested(6), "indices.L6", "64", "64");
    }

    @Test
    void aContractWithoutSeriesOfItsOwnDerivesNone() {
        assertThat(Indices.of(List.of(), BOTH_BASES, "1", null).derives("10", Derivation.Operation.LINK))
                .isFalse();
    }
}
