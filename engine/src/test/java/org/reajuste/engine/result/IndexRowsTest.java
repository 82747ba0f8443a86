package org.reajuste.engine.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.Samples.version;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.index.IndexBase;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.index.SeriesIdentity;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.prices.BuiltIndices;
import org.reajuste.engine.result.IndexRows.Detail;
import org.reajuste.engine.text.Text;

class IndexRowsTest {
    private static final Series TITLED = Series.monthly(
            new SeriesIdentity("47", "2", IndexBase.ofYear(2007), "Labour"),
            series("47", "100").months());
    private static final Series DAILY = Series.daily(
            SeriesIdentity.named("rate"), new TreeMap<>(Map.of(LocalDate.of(2024, 2, 15), List.of(version("3.75")))));
    private static final Series WAGE = Series.monthly(
            SeriesIdentity.named("wage"),
            new TreeMap<>(Map.of(month("2024-02"), List.of(version("460").holdingFrom(month("2024-01"))))));

    private static IndexRows plain(Series... series) {
        return new IndexRows(List.of(series), List.of(), List.of());
    }

    private static List<String> rows(IndexRows values, Detail... details) {
        return values.rows(List.of(details)).stream()
                .map(cells -> row(cells.toArray()))
                .toList();
    }

    @Test
    void everyVersionHasARowOldestFirst() {
        IndexRows values = plain(series("A", "1", "100 - 121@2024-05-15,120p@2024-04-15"), series("B", "2", "7.50"));
        assertThat(values.columns(List.of())).containsExactly("index", "month", "value", "area", "published", "status");
        assertThat(rows(values))
                .containsExactly(
                        "A 2024-01 100 1 - definitive",
                        "A 2024-03 120 1 2024-04-15 provisional",
                        "A 2024-03 121 1 2024-05-15 definitive",
                        "B 2024-01 7.50 2 - definitive");
    }

    @Test
    void detailsFollowTheOtherColumnsAndAreEmptyWhereASeriesLacksThem() {
        IndexRows values = plain(TITLED, DAILY, WAGE);
        assertThat(values.columns(List.of(Detail.values()))).endsWith("status", "base", "title", "day", "inForceFrom");
        // The last two have no area.
        assertThat(rows(values, Detail.values()))
                .containsExactly(
                        "47 2024-01 100 2 - definitive 2007 Labour - -",
                        "rate 2024-02 3.75  - definitive - - 2024-02-15 -",
                        "wage 2024-02 460  - definitive - - - 2024-01");
    }

    @Test
    void aDetailIsFilledWhereAnyValueHasIt() {
        Series bare = series("A", "100");
        assertThat(plain(bare).filledDetails()).isEmpty();
        assertThat(plain(bare, TITLED).filledDetails()).containsExactly(Detail.BASE, Detail.TITLE);
        assertThat(plain(WAGE, DAILY).filledDetails()).containsExactly(Detail.DAY, Detail.IN_FORCE_FROM);
    }

    @Test
    void changesArePercentagesSinceLastMonthDecemberAndAYearBefore() {
        // February 2025 is set against 150, 125 and 120; January 2025 against 125, 125 and 100.
        Series read = series("A", "1", "100 120 - - - - - - - - - 125 150 160p,165");
        IndexRows values = new IndexRows(List.of(read), List.of(read), List.of());
        assertThat(values.columns(List.of(Detail.DAY)))
                .endsWith("status", "monthly", "yearToDate", "twelveMonths", "day");
        assertThat(rows(values))
                .containsExactly(
                        "A 2024-01 100 1 - definitive - - -",
                        "A 2024-02 120 1 - definitive 20.00 - -",
                        "A 2024-12 125 1 - definitive - - -",
                        "A 2025-01 150 1 - definitive 20.00 20.00 50.00",
                        "A 2025-02 160 1 - provisional 6.67 28.00 33.33",
                        "A 2025-02 165 1 - definitive 10.00 32.00 37.50");
    }

    @Test
    void changesComeFromTheValuesAsTheyWereRead() {
        // 301 / 300, though the rebased values are rounded to the same figure.
        IndexRows values =
                new IndexRows(List.of(series("A", "1", "100 100")), List.of(series("A", "1", "300 301")), List.of());
        assertThat(rows(values)).endsWith("A 2024-02 100 1 - definitive 0.33 - -");
    }

    @Test
    void aDayHasNoChanges() {
        assertThat(rows(new IndexRows(List.of(DAILY), List.of(DAILY), List.of()), Detail.DAY))
                .containsExactly("rate 2024-02 3.75  - definitive - - - 2024-02-15");
    }

    @Test
    void builtIndicesKeepTheirNotesAndHaveNoChanges() {
        List<Problem> leftOut = List.of(Problem.of("prices", Text.of("left out")));
        assertThat(IndexRows.of(new BuiltIndices(List.of(TITLED), leftOut)))
                .isEqualTo(new IndexRows(List.of(TITLED), List.of(), leftOut));
    }
}
