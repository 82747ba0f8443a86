package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.provisions;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.Samples.version;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.index.Derivation;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.Indices;

class SeriesUseTest {
    private static SeriesUse use(Contracts contract) {
        return contract.work("2024-06", "1")
                .settle("")
                .accounts()
                .get(0)
                .series()
                .get(0);
    }

    @Test
    void theHistoryRunsOverTheMonthsReadWithoutUnusableOnes() {
        SeriesUse use = use(Contracts.following("100 - 0 130 140 150 160"));
        assertThat(use.path()).isEqualTo("A");
        assertThat(use.months()).containsExactly(month("2024-01"), month("2024-06"));
        assertThat(use.history()).extracting(reading -> row(reading)).containsExactly("100", "130", "140", "150");
    }

    @ParameterizedTest
    @CsvSource({
        "100 90 200 100 100 80, 2024-03 2024-04 0.5",
        "100 50 100 50 60 70, 2024-01 2024-02 0.5",
        "100 100 110 110 120 130, none"
    })
    void theSteepestFallIsTheFirstOfTheLargest(String values, String expected) {
        assertThat(SeriesUse.steepestFall(use(Contracts.following(values)).history())
                        .map(step -> row(step.from().month(), step.to().month(), step.fall()))
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @Test
    void revisionsCountOnlyInMonthsReadAndWhereTheyDiffer() {
        SeriesUse use = use(new Contracts()
                .formula("0", Contracts.term("1", "P"))
                .index(new Derivation("P", Derivation.Operation.MULTIPLY, "A", "B", null))
                .index("A", "100p,100.0 1,2 3 4 5 150,151")
                .index("B", "1 1 1 1 1 1"));
        assertThat(use.revised(use.history()))
                .containsExactly(new SeriesUse.Revised("A", month("2024-06"), version("151"), version("150")));
    }

    private static Contracts product() {
        return new Contracts()
                .formula("0", Contracts.term("1", "P"))
                .index(new Derivation("P", Derivation.Operation.MULTIPLY, "A", "B", null))
                .index("A", "100 110 120 130 140 150 160")
                .index("B", "1 2 3 4 5 6 7");
    }

    @Test
    void theSourcesOfADerivedSeriesRunOverTheSameMonths() {
        assertThat(use(product()).sources())
                .extracting(source -> row(source.toArray()))
                .containsExactly("100 110 120 130 140 150", "1 2 3 4 5 6");
    }

    @Test
    void aValueOutranksAFilesOnlyInMonthsReadAndWhereTheyDiffer() {
        // January and June are read. The file differs in January and in February.
        Contract contract = product().work("2024-06", "1").build();
        IndexLibrary file = IndexLibrary.EMPTY.followedBy(List.of(series("A", "101 111 120 130 140 150")));
        SeriesUse use = Settlement.of(contract, provisions(""), Indices.of(contract.indices(), file, "", null))
                .accounts()
                .get(0)
                .series()
                .get(0);
        assertThat(use.outranking(use.history()))
                .extracting(reading -> row(reading.series(), reading.month(), reading))
                .containsExactly("A 2024-01 100");
    }
}
