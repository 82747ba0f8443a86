package org.reajuste.engine.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.Samples;
import org.reajuste.engine.index.Derivation;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.provision.Revisions;

class RestatementTest {
    private static List<String> versions(Series series) {
        return series.months().entrySet().stream()
                .flatMap(month -> month.getValue().stream()
                        .map(each -> row(
                                month.getKey(), each.value().toPlainString(), each.provisional(), each.published())))
                .toList();
    }

    @Test
    void rebasesEveryVersionOnTheLatestOfTheBase() {
        assertThat(versions(
                        Restatement.rebased(series("A", "19008.87@2024-02-10 18465.84p,36931.68"), month("2024-02"), 2)
                                .orElseThrow()))
                .containsExactly("2024-01 51.47 false 2024-02-10", "2024-02 50.00 true -", "2024-02 100.00 false -");
    }

    @Test
    void aProvisionalBaseMakesEveryMonthProvisional() {
        assertThat(versions(Restatement.rebased(series("A", "50 200p"), month("2024-02"), 0)
                        .orElseThrow()))
                .containsExactly("2024-01 25 true -", "2024-02 100 true -");
    }

    @ParameterizedTest
    @ValueSource(strings = {"- 100", "0 100"})
    void aMonthWithoutAValueAboveZeroIsNoBase(String values) {
        assertThat(Restatement.rebased(series("A", values), Contracts.BASE, 2)).isEmpty();
        assertThat(Restatement.changeSince(series("A", values), Contracts.BASE, decimal("100"), 2))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"260.18, 261.66, 0.57", "244.89, 261.66, 6.85", "10273, 9798, -4.62"})
    void aChangeIsAPercentageOfTheEarlierValue(String earlier, String value, String change) {
        assertThat(Restatement.changeSince(series("A", earlier), Contracts.BASE, decimal(value), 2))
                .contains(decimal(change));
    }

    @Test
    void writesADerivedSeriesOutToTwentyDecimals() {
        Indices indices = Indices.of(
                List.of(
                        series("A", "1 5 3p"),
                        series("B", "3 - 2"),
                        new Derivation("C", Derivation.Operation.DIVIDE, "A", "B", null)),
                IndexLibrary.EMPTY,
                "",
                null);
        Series written = Restatement.writtenOut(indices.track("C", Revisions.LATEST, ""), Samples.ORIGIN);
        assertThat(written.name()).isEqualTo("C");
        assertThat(versions(written)).containsExactly("2024-01 0.33333333333333333333 false -", "2024-03 1.5 true -");
    }
}
