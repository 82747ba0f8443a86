package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.Samples.version;
import static org.reajuste.engine.index.Rebasing.BOTH_BASES;
import static org.reajuste.engine.index.Rebasing.base;
import static org.reajuste.engine.index.Rebasing.files;
import static org.reajuste.engine.index.Rebasing.lookUp;
import static org.reajuste.engine.index.Rebasing.on;
import static org.reajuste.engine.index.Rebasing.refusal;
import static org.reajuste.engine.index.Rebasing.values;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which base a formula starts on where no agency is known, and what is said of a series that is not found. */
class SeriesLookupTest {
    private static final IndexLibrary TWO_BASES =
            files(on("2010", "A", "", "500 510 520 530"), on("2024-03", "A", "", "- - 100 102 104"));

    private static Track track(IndexLibrary loaded, String baseMonth, SeriesDefinition... own) {
        return lookUp(Agency.NONE, loaded, "A", "", baseMonth, own);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-01, 500 510 520 530 - -",
        "2024-02, 500 510 520 530 - -",
        "2024-03, - - 100 102 104 -",
        "'', - - 100 102 104 -"
    })
    void aFormulaUsesTheNewestBaseThatHasItsBaseMonth(String baseMonth, String expected) {
        assertThat(values(track(TWO_BASES, baseMonth))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2023-12, 2000", "2024-02, 2000", "2024-04, 2010", "2024-06, 2020"})
    void aBaseMonthThatNoneHasTakesTheLastBaseBegunByThen(String baseMonth, String expected) {
        IndexLibrary loaded =
                files(on("2000", "A", "", "10"), on("2010", "A", "", "- - 20"), on("2020", "A", "", "- - - - 30"));
        assertThat(track(loaded, baseMonth).identity().base()).isEqualTo(base(expected));
    }

    @Test
    void theContractsValueForTheBaseMonthIsOnTheBaseThatItContinues() {
        IndexLibrary loaded = files(on("2010", "A", "", "500"), on("2020", "A", "", "- - - 101"));
        assertThat(values(track(loaded, "2024-03", series("A", "- - 99")))).isEqualTo("- - 99 101 - -");
    }

    @Test
    void aMonthOfALaterBaseIsRefusedWithTheLinkToWrite() {
        assertThat(refusal(() -> track(TWO_BASES, "2024-01").read(month("2024-05"), "key")))
                .startsWith("key: The index \"A\" starts on the base 2010, and 2024-05 is only on the base 2024-03.")
                .endsWith("old: {series: \"A\", base: 2010}, new: {series: \"A\", base: 2024-03},"
                        + " linked: {link: [old, new], at: 2024-03}.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2023", "2023-06"})
    void theLinkIsOfferedInTheOldSeriesLastMonthWhereItLacksTheNewBaseMonth(String later) {
        IndexLibrary loaded = files(on("2010", "A", "", "500 510"), on(later, "A", "", "- 104 106"));
        assertThat(refusal(() -> track(loaded, "2024-01").read(month("2024-03"), "key")))
                .endsWith("at: 2024-02}.");
    }

    @Test
    void aLinkAtTheNewBaseMonthFindsTheNewBaseThoughItHasNoValueThere() {
        Track track = lookUp(
                Agency.NONE,
                files(on("2010", "A", "", "500 510 520"), on("2024-03", "A", "", "- - - 102")),
                "linked",
                "",
                "2024-01",
                new SeriesSelection("old", "A", null, base("2010"), null),
                new Derivation("linked", Derivation.Operation.LINK, "old", "A", month("2024-03")));
        assertThat(values(track)).isEqualTo("500 510 520 530.4 - -");
    }

    @Test
    void anAreaThatLacksTheSeriesIsToldTheAreasOfEachBase() {
        assertRefused(
                () -> lookUp(Agency.NONE, BOTH_BASES, "10", "9", "2024-01"),
                "key",
                "solo en: 1, 2 (base 2010-06); 2, 3, 4 (base 2024-03).",
                "only in: 1, 2 (base 2010-06); 2, 3, 4 (base 2024-03).");
    }

    @Test
    void aSingleBaseGoesUnnamedWithoutAnAgency() {
        assertThat(refusal(() -> lookUp(Agency.NONE, BOTH_BASES, "11", "", "2024-01")))
                .isEqualTo("key: The index \"11\" is published by area: 1. Give the contract's in area.");
    }

    @Test
    void aDailySeriesNeedsAPickAndAMonthlyOneTakesNone() {
        Series daily = Series.daily(
                SeriesIdentity.named("A"), new TreeMap<>(Map.of(LocalDate.of(2024, 1, 31), List.of(version("3")))));
        assertThat(refusal(() -> track(files(daily), "2024-01")))
                .startsWith("key: \"A\" is a daily series.")
                .endsWith("daily: last}, or first, or average.");
        assertRefused(
                () -> track(TWO_BASES, "2024-01", new SeriesSelection("A", "A", null, null, DailyPick.LAST)),
                "indices.A",
                "«A» tiene un valor por mes",
                "\"A\" has one value a month");
    }
}
