package org.reajuste.engine.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.text.Language;

class BuiltIndicesTest {
    private static final String FIVE =
            "a 10 20 quantity=2; b 8 23 quantity=3; c 11 19 quantity=3; d 12 22 quantity=4; e 9 24 quantity=5";

    /** From {@code sand 10 - 12 informant=x; lime 5 6 7}: prices from January 2024 on, {@code -} being a hole. */
    private static List<Price> prices(String written) {
        List<Price> prices = new ArrayList<>();
        for (String line : written.split("; ", -1)) {
            String[] words = line.split(" ", -1);
            Map<String, String> more = settings(line);
            Function<String, BigDecimal> figure = key -> more.containsKey(key) ? decimal(more.get(key)) : null;
            for (int at = 1; at < words.length - more.size(); at++) {
                if (!words[at].equals("-")) {
                    prices.add(new Price(
                            words[0],
                            more.getOrDefault("informant", ""),
                            Contracts.BASE.plusMonths(at - 1),
                            decimal(words[at]),
                            figure.apply("days"),
                            figure.apply("quantity"),
                            figure.apply("weight"),
                            more.getOrDefault("group", ""),
                            Place.of("prices.csv", prices.size() + 2)));
                }
            }
        }
        return prices;
    }

    private static BuiltIndices build(String prices, IndexMethod method) {
        return BuiltIndices.of(prices(prices), method, Contracts.BASE, "all", 2);
    }

    private static List<String> shown(BuiltIndices built) {
        return built.series().stream()
                .map(series -> row(
                        series.name(),
                        row(series.months().values().stream()
                                .map(versions -> versions.get(0).value())
                                .toArray())))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"LASPEYRES, 220.00", "CHAINED_LASPEYRES, 220.00", "GEOMETRIC, 217.39", "CHAINED_ELEMENT, 216.00"})
    void eachMethodGivesItsOwnIndex(IndexMethod method, String index) {
        BuiltIndices built = build(FIVE, method);
        assertThat(shown(built)).containsExactly("all 100.00 " + index);
        assertThat(built.leftOut()).isEmpty();
        assertThat(built.series().get(0).months().firstEntry().getValue().get(0).origin())
                .isEqualTo(Place.of("prices.csv"));
    }

    @ParameterizedTest
    @CsvSource({
        "GEOMETRIC, a 100 167.89; b 100 168.83; c 100 209.52; d 100 486.89, 231.89",
        "LASPEYRES, a 100 210.32 weight=750000; b 100 238.78 weight=2700000, 232.59",
        "LASPEYRES, a 10 20 weight=1; b 500 500 weight=3, 125.00",
        "LASPEYRES, a 100 20 days=15; a - 23 days=15; a - 25 days=15, 22.67",
        "LASPEYRES, a 100; a - 20 days=10; a - 50 days=20, 40.00",
        "LASPEYRES, a 10 20 informant=x quantity=1; a 30 40 informant=y; b 20 20 quantity=1, 125.00",
        "LASPEYRES, a 10 20 informant=x weight=1; a 30 40 informant=y; b 7 7 weight=1, 125.00",
        "LASPEYRES, a 10 quantity=1; a - 20 quantity=9; b 10 10 quantity=1, 150.00",
        "LASPEYRES, a 10; a - 20 quantity=3; b 10 10 quantity=1, 175.00",
        "CHAINED_ELEMENT, a 10 20 informant=x; a 30 40 informant=y; b 20 20, 133.33",
        "GEOMETRIC, a 1 8 informant=x weight=1; a 5 5 informant=y; b 3 3 quantity=2, 200.00"
    })
    void weighsDaysInformantsAndItems(IndexMethod method, String prices, String index) {
        assertThat(shown(build(prices, method))).containsExactly("all 100.00 " + index);
    }

    /** A chain of rounded links would end on 99.99. */
    @Test
    void aChainCarriesItsExactValue() {
        assertThat(shown(build("a 3 1 3", IndexMethod.CHAINED_ELEMENT))).containsExactly("all 100.00 33.33 100.00");
    }

    @ParameterizedTest
    @EnumSource(IndexMethod.class)
    void runsBothWaysFromTheBase(IndexMethod method) {
        assertThat(shown(BuiltIndices.of(prices("a 2 4 8 10 16"), method, month("2024-03"), "all", 1)))
                .containsExactly("all 25.0 50.0 100.0 125.0 200.0");
    }

    @Test
    void aChainComparesOnlyWhatBothMonthsHave() {
        BuiltIndices built =
                build("a 10 12 12 quantity=1; b - 8 18 informant=x quantity=1", IndexMethod.CHAINED_LASPEYRES);
        assertThat(shown(built)).containsExactly("all 100.00 120.00 180.00");
        assertThat(built.leftOut())
                .singleElement()
                .satisfies(note ->
                        assertThat(note.describe(Language.EN)).startsWith("prices.csv: b, x: No price for 2024-01:"));
    }

    @Test
    void everyLevelOfAGroupIsASeries() {
        assertThat(shown(build(
                        "a 10 20 group=tower/walls; b 10 group=tower/wall; b - 10; c 20 10",
                        IndexMethod.CHAINED_ELEMENT)))
                .containsExactly(
                        "all 100.00 100.00",
                        "tower 100.00 150.00",
                        "tower/walls 100.00 200.00",
                        "tower/wall 100.00 100.00");
    }

    @Test
    void aGroupThatHoldsEverythingMayShareTheName() {
        assertThat(shown(build("a 10 20 group=All", IndexMethod.LASPEYRES))).containsExactly("all 100.00 200.00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GEOMETRIC|a 1 2; b 1|b|Falta el precio de 2024-02|price for 2024-02 is missing",
                "LASPEYRES|a - 2|''|mes base, 2024-01|base month, 2024-01",
                "LASPEYRES|a 1 2 quantity=1; b 1 2|b|su cantidad|its quantity",
                "LASPEYRES|a 1 2 quantity=1; b 1 2 weight=1|''|cantidades y pesos|quantities and weights",
                "LASPEYRES|a 1 quantity=1; b 1 quantity=1 informant=x; b 1 quantity=2 informant=y|b|pesos: 1, 2|weights: 1, 2",
                "CHAINED_LASPEYRES|a 1 2 weight=1; b - 2 weight=1|b|no precio en el mes base|no price in the base month",
                "GEOMETRIC|a 1 days=3; a 2|a|informante en 2024-01|informant in 2024-01",
                "GEOMETRIC|a 1 group=x; a - 2 group=y|a|«x» y «y»|\"x\" and \"y\"",
                "GEOMETRIC|a 1 group=all; b 1|name|también un grupo|a group too",
                "CHAINED_ELEMENT|a 1; b - 2|all|en 2024-01 como en 2024-02|both 2024-01 and 2024-02"
            })
    void refusesWhatWouldGiveAWrongIndex(
            IndexMethod method, String prices, String path, String spanish, String english) {
        assertRefused(() -> build(prices, method), path, spanish, english);
    }
}
