package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.index.Rebasing.AGENCY;
import static org.reajuste.engine.index.Rebasing.BOTH_BASES;
import static org.reajuste.engine.index.Rebasing.NEW;
import static org.reajuste.engine.index.Rebasing.OLD;
import static org.reajuste.engine.index.Rebasing.base;
import static org.reajuste.engine.index.Rebasing.files;
import static org.reajuste.engine.index.Rebasing.lookUp;
import static org.reajuste.engine.index.Rebasing.on;
import static org.reajuste.engine.index.Rebasing.refusal;
import static org.reajuste.engine.index.Rebasing.values;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a series is found, and followed over a change of base, where the pack knows its agency. */
class SeriesLookupAgencyTest {
    private static final String PLACES = " The area may also be a place: Costa, Ébano, Isla, Sierra, Valle.";

    private static IndexLibrary bothBasesIn(String area) {
        return files(on("2010-06", "10", area, "200 210 220"), on("2024-03", "10", area, "- - - 105"));
    }

    // After March, a value is March's times the new index over 100.
    @ParameterizedTest
    @CsvSource({
        "10, Valle, 2024-01, 200 210 220 231 242 -",
        "10, 1, 2024-01, 200 210 220 231 242 -",
        "10, Valle, 2024-03, 200 210 220 231 242 -",
        "10, Costa, 2024-01, 300 330 360 367.2 374.4 -",
        "10, ebano, 2024-01, 300 330 360 363.6 370.8 -",
        "11, Valle, 2024-01, 400 420 440 462 484 -",
        "10, Valle, 2024-04, - - - 105 110 -",
        "10, 2, 2024-04, - - - 105 110 -",
        "10, Costa, '', - - - 102 104 -"
    })
    void aCodeIsFollowedIntoTheAreaAndCodeThatContinueIt(String code, String area, String baseMonth, String expected) {
        assertThat(values(lookUp(AGENCY, BOTH_BASES, code, area, baseMonth))).isEqualTo(expected);
    }

    @Test
    void aLinkNamesTheSeriesOfEachBaseWithItsTitle() {
        Track track = lookUp(AGENCY, BOTH_BASES, "11", "Valle", "2024-01");
        assertThat(track.links(month("2024-04")))
                .containsExactly(new BaseLink(
                        new SeriesIdentity("11", "1", base("2010-06"), "Slag cement"),
                        new SeriesIdentity("10", "2", base("2024-03"), "Cements"),
                        month("2024-03")));
        assertThat(track.read(month("2024-03"), "").identity().title()).isEqualTo("Slag cement");
        assertThat(track.read(month("2024-04"), "").identity().title()).isEqualTo("Cements");
    }

    @Test
    void threeBasesAreLinkedOneAfterAnother() {
        Agency agency = Agency.of(
                List.of(OLD, NEW, new AgencyBase(base("2024-05"), Map.of("Valle", "7"), Map.of(), Map.of("10", "12"))));
        IndexLibrary loaded = BOTH_BASES.followedBy(List.of(on("2024-05", "12", "7", "- - - - - 150")));
        Track track = lookUp(agency, loaded, "11", "Valle", "2024-01");
        // June is 440 × 1.10 × 1.50.
        assertThat(values(track)).isEqualTo("400 420 440 462 484 726");
        assertThat(track.links(month("2024-06")))
                .extracting(BaseLink::at)
                .containsExactly(month("2024-03"), month("2024-05"));
    }

    @Test
    void anAreaThatWasSplitServesUntilTheNewBaseIsNeeded() {
        Track track = lookUp(AGENCY, BOTH_BASES, "10", "2", "2024-01");
        assertThat(values(track)).isEqualTo("300 330 360 - - -");
        assertRefused(
                () -> track.read(month("2024-04"), "key"),
                "key",
                "con base 2024-03. Escriba en area el lugar de la obra: Costa (área 3), Ébano (área 4).",
                "on the base 2024-03. Write the place of the work in area: Costa (area 3), Ébano (area 4).");
    }

    @Test
    void aCodeThatNothingContinuesIsRefusedWithTheLinkToWrite() {
        Track track = lookUp(AGENCY, BOTH_BASES, "20", "Valle", "2024-01");
        assertThat(track.last()).contains(month("2024-05"));
        assertThat(refusal(() -> track.read(month("2024-04"), "key")))
                .startsWith("key: No series that was loaded on the base 2024-03 continues the index \"20 Steel\".")
                .endsWith(
                        "old: {series: \"20\", area: \"1\", base: 2010-06},"
                                + " new: {series: \"20\", area: \"2\", base: 2024-03}, linked: {link: [old, new], at: 2024-03}.");
    }

    @Test
    void aSeriesSimplyEndsWhereTheLaterBaseIsNotLoaded() {
        Track track = lookUp(AGENCY, files(on("2010-06", "10", "1", "200 210")), "10", "Valle", "2024-01");
        assertThat(track.last()).contains(month("2024-02"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Valle", ""})
    void aSeriesFiledUnderThePlaceOrUnderNoAreaIsLinkedToo(String filed) {
        assertThat(values(lookUp(AGENCY, bothBasesIn(filed), "10", "Valle", "2024-01")))
                .isEqualTo("200 210 220 231 - -");
    }

    @Test
    void anAreaThatTheAgencyDoesNotKnowIsReadButNotLinked() {
        Track track = lookUp(AGENCY, bothBasesIn("9"), "10", "9", "2024-01");
        assertThat(values(track)).isEqualTo("200 210 220 - - -");
        assertThat(refusal(() -> track.read(month("2024-04"), "key")))
                .contains("old: {series: \"10\", area: \"9\", base: 2010-06}");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "Valle, Valle", "'', Valle"})
    void aSeriesOnAnotherBaseIsReadAsItIsFiledAndHasNoTitle(String filed, String area) {
        Track track = lookUp(AGENCY, files(on("1999", "10", filed, "70 77")), "10", area, "2024-01");
        assertThat(values(track)).isEqualTo("70 77 - - - -");
        assertThat(track.identity().label()).isEqualTo("10");
    }

    @Test
    void theSameNumberInAnotherBaseIsAnotherArea() {
        IndexLibrary loaded = files(on("2024-03", "10", "2", "- - - 105"));
        assertThat(refusal(() -> lookUp(AGENCY, loaded, "10", "2", "2024-01")))
                .isEqualTo("key: The index \"10\" does not exist in the area \"2\", only in: 2 (base 2024-03)."
                        + " Mend area or add the series." + PLACES);
    }

    @Test
    void placesAreOfferedOnlyToAContractThatGivesNone() {
        IndexLibrary loaded = files(on("", "10", "1", "200"));
        assertThat(refusal(() -> lookUp(AGENCY, loaded, "10", "", "2024-01")))
                .isEqualTo("key: The index \"10\" is published by area: 1. Give the contract's in area." + PLACES);
        assertThat(refusal(() -> lookUp(AGENCY, loaded, "10", "Isla", "2024-01")))
                .endsWith("only in: 1. Mend area or add the series.");
    }

    // Valle is the area 1 of the old base and the area 2 of the new one.
    @ParameterizedTest
    @CsvSource({
        "- - 100 105, 2024-01, 200 210 220 231 - -",
        "- - 100 105, 2024-04, - - 100 105 - -",
        "- 330 360 390, 2024-01, 200 210 220 - - -"
    })
    void valuesWithoutABaseAreTheNewBasesOnlyIfNoneIsOlderThanIt(String second, String baseMonth, String expected) {
        IndexLibrary loaded = files(on("", "10", "1", "200 210 220"), on("", "10", "2", second));
        assertThat(values(lookUp(AGENCY, loaded, "10", "Valle", baseMonth))).isEqualTo(expected);
    }

    @Test
    void valuesWithoutABaseAreNotLinkedToThemselvesWhereAnAreaKeepsItsNumber() {
        Track track = lookUp(AGENCY, files(on("", "10", "5", "- - - 105 110")), "10", "Sierra", "2024-01");
        assertThat(track.identity().label()).isEqualTo("10 Cement");
        assertThat(track).isInstanceOf(PublishedTrack.class);
    }

    @ParameterizedTest
    @CsvSource({"2024-01, 20 Steel", "2024-04, 20 Rebar"})
    void theContractsOwnCodeTakesItsTitleFromTheBaseMonth(String baseMonth, String label) {
        assertThat(lookUp(AGENCY, IndexLibrary.EMPTY, "20", "1", baseMonth, series("20", "7"))
                        .identity()
                        .label())
                .isEqualTo(label);
    }

    @Test
    void anAmbiguousAreaDoesNotHinderASeriesThatOnlyTheContractHas() {
        assertThat(values(lookUp(AGENCY, BOTH_BASES, "Sand", "2", "2024-03", series("Sand", "- - 7 8"))))
                .isEqualTo("- - 7 8 - -");
    }

    @ParameterizedTest
    @CsvSource({
        "- - - - - 120, 200 210 220 231 242 264",
        "- - 240, 200 210 240 252 264 -",
        "201 - - 230, 201 210 220 230 242 -"
    })
    void theContractsValuesAreOnTheBaseOfTheBaseMonthOrTheOneTheyJoin(String own, String expected) {
        assertThat(values(lookUp(AGENCY, BOTH_BASES, "10", "Valle", "2024-01", series("10", own))))
                .isEqualTo(expected);
    }

    @Test
    void theContractsValuesAreRefusedWhereTheyJoinNeitherBase() {
        assertThat(refusal(() -> lookUp(AGENCY, BOTH_BASES, "10", "Valle", "2024-01", series("10", "- - - - - - 1 2"))))
                .startsWith("indices.10: Some values of \"10\", from 2024-07 to 2024-08, have no base")
                .contains("they are on: 2010-06, 2024-03.");
    }
}
