package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.index.Rebasing.AGENCY;
import static org.reajuste.engine.index.Rebasing.BOTH_BASES;
import static org.reajuste.engine.index.Rebasing.NEW;
import static org.reajuste.engine.index.Rebasing.OLD;
import static org.reajuste.engine.index.Rebasing.files;
import static org.reajuste.engine.index.Rebasing.on;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgencyAreaTest {
    private static AgencyArea area(String written, String baseMonth, IndexLibrary loaded) {
        return AgencyArea.of(
                written,
                AGENCY,
                baseMonth.isEmpty() ? null : month(baseMonth),
                new SeriesStores(loaded, IndexLibrary.EMPTY),
                "area");
    }

    @ParameterizedTest
    @CsvSource({
        "Valle, 2024-03, [1] [2]",
        "ebano, 2024-01, [2] [4]",
        "Isla, 2024-01, [] [6]",
        "1, 2024-02, [1] [2]",
        "2, 2024-02, '[2] [3, 4]'",
        "2, 2024-04, [1] [2]",
        "3, 2024-04, [2] [3]"
    })
    void aNumberStandsForItsPlacesInTheBaseOfTheBaseMonth(String written, String baseMonth, String oldAndNew) {
        AgencyArea area = area(written, baseMonth, BOTH_BASES);
        assertThat(area.known()).isTrue();
        assertThat(row(area.in(OLD), area.in(NEW))).isEqualTo(oldAndNew);
    }

    @ParameterizedTest
    @CsvSource({"3, 2024-02", "1, 2024-04", "9, 2024-03", "Luna, 2024-01"})
    void anAreaThatTheBaseLacksIsUnknown(String written, String baseMonth) {
        assertThat(area(written, baseMonth, BOTH_BASES).known()).isFalse();
    }

    @Test
    void inTheMonthOfAChangeANumberIsRefusedWithItsMeanings() {
        assertRefused(
                () -> area("2", "2024-03", BOTH_BASES),
                "area",
                "El mes base, 2024-03, está en dos bases, así que el área 2 puede ser:"
                        + " con base 2010-06, Costa, Ébano; con base 2024-03, Valle.",
                "The base month, 2024-03, is on two bases, so the area 2 may mean:"
                        + " on the base 2010-06, Costa, Ébano; on the base 2024-03, Valle.");
    }

    @Test
    void withoutABaseMonthTwoLoadedBasesLeaveANumberOpen() {
        assertRefused(
                () -> area("1", "", BOTH_BASES),
                "area",
                "Los archivos traen dos bases, así que el área 1 puede ser: con base 2010-06, Valle.",
                "The files hold two bases, so the area 1 may mean: on the base 2010-06, Valle.");
    }

    @Test
    void filesOfOneBaseSettleWhatANumberMeans() {
        assertThat(area("2", "2024-03", files(on("2010-06", "10", "2", "300"))).places())
                .containsExactly("Costa", "Ébano");
        assertThat(area("2", "2024-03", files(on("2024-03", "10", "2", "- - 100")))
                        .places())
                .containsExactly("Valle");
    }
}
