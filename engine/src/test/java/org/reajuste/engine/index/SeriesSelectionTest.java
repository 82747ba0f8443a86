package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.index.Rebasing.AGENCY;
import static org.reajuste.engine.index.Rebasing.BOTH_BASES;
import static org.reajuste.engine.index.Rebasing.base;
import static org.reajuste.engine.index.Rebasing.files;
import static org.reajuste.engine.index.Rebasing.lookUp;
import static org.reajuste.engine.index.Rebasing.on;
import static org.reajuste.engine.index.Rebasing.refusal;
import static org.reajuste.engine.index.Rebasing.values;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesSelectionTest {
    private static Track selected(String contractsArea, String code, @Nullable String area, String written) {
        SeriesSelection selection = new SeriesSelection("mine", code, area, base(written), null);
        return lookUp(AGENCY, BOTH_BASES, "mine", contractsArea, "2024-01", selection);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 2010, 300 330 360 - - -, 10 Cement",
        "2, 2024-03, - - - 105 110 -, 10 Cements",
        "Costa, 2024-03, - - - 102 104 -, 10 Cements",
        ", 2024-03, - - - 105 110 -, 10 Cements",
        ", 2010-06, 200 210 220 - - -, 10 Cement"
    })
    void aSelectionNamesOneSeriesOfOneBase(@Nullable String area, String written, String expected, String label) {
        Track track = selected("1", "10", area, written);
        assertThat(values(track)).isEqualTo(expected);
        assertThat(row(track.name(), track.identity().label())).isEqualTo("mine " + label);
    }

    @Test
    void theContractsSplitAreaSelectsTheOldBaseButNotTheNew() {
        assertThat(values(selected("2", "10", null, "2010-06"))).isEqualTo("300 330 360 - - -");
        assertRefused(
                () -> selected("2", "10", null, "2024-03"),
                "area",
                "El área 2 se reparte en varias áreas con base 2024-03.",
                "The area 2 is split among several areas on the base 2024-03.");
    }

    @Test
    void aCodeIsNotSwappedForItsSuccessorInABaseThatLacksIt() {
        assertRefused(
                () -> selected("Valle", "11", null, "2024-03"),
                "indices.mine",
                "una serie con base 2024-03. Sus bases: 2010-06.",
                "one series on the base 2024-03. Its bases: 2010-06.");
    }

    @Test
    void aSeriesWithoutABaseIsNotOnTheBaseSelected() {
        SeriesSelection selection = new SeriesSelection("mine", "A", null, base("2010"), null);
        assertRefused(
                () -> lookUp(Agency.NONE, files(series("A", "1")), "mine", "", "", selection),
                "indices.mine",
                "Sus bases: sin indicar.",
                "Its bases: none stated.");
    }

    @Test
    void theContractsOwnNamesAreSuggestedToAFormulaButNotToASelection() {
        IndexLibrary loaded = files(series("Gravel", "1"));
        SeriesSelection selection = new SeriesSelection("Grave", "Gravl", null, base("2010"), null);
        assertThat(refusal(() -> lookUp(Agency.NONE, loaded, "Gravl", "", "", selection)))
                .contains("\"Grave\"", "\"Gravel\"");
        assertThat(refusal(() -> lookUp(Agency.NONE, loaded, "Grave", "", "", selection)))
                .startsWith("indices.Grave: There is no index named \"Gravl\". The nearest: \"Gravel\".");
    }

    @Test
    void aWholeHeadingSelectsTheBaseThatItStates() {
        IndexLibrary loaded = files(on("2010", "Prices", "", "500"), on("2020", "Prices", "", "120"));
        assertThat(values(lookUp(Agency.NONE, loaded, "Prices (2010=100)", "", "2024-01")))
                .isEqualTo("500 - - - - -");
    }

    @Test
    void aSeriesCannotBeLinkedToItselfUnderAnotherName() {
        assertThat(refusal(() -> lookUp(
                        Agency.NONE,
                        files(series("A", "100 110")),
                        "linked",
                        "",
                        "2024-01",
                        new SeriesSelection("old", "A", null, null, null),
                        new Derivation("linked", Derivation.Operation.LINK, "old", "A", month("2024-02")))))
                .startsWith("indices.linked: \"old\" and \"A\" are one series");
    }
}
