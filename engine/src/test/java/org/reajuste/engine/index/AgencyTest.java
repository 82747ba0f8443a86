package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.index.Rebasing.AGENCY;
import static org.reajuste.engine.index.Rebasing.NEW;
import static org.reajuste.engine.index.Rebasing.OLD;
import static org.reajuste.engine.index.Rebasing.base;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgencyTest {
    private static AgencyBase bare(String written) {
        return new AgencyBase(base(written), Map.of(), Map.of(), Map.of());
    }

    private static Agency single(String written, String area, String title, String successor) {
        return Agency.of(List.of(
                new AgencyBase(base(written), Map.of("Valle", area), Map.of("10", title), Map.of("11", successor))));
    }

    @Test
    void basesFollowOneAnotherOldestFirst() {
        Agency agency = Agency.of(List.of(NEW, OLD));
        assertThat(agency.bases()).containsExactly(OLD, NEW);
        assertThat(agency.after(OLD)).contains(NEW);
        assertThat(agency.after(NEW)).isEmpty();
    }

    @Test
    void thePlacesOfEveryBaseAreListedOnceInAlphabeticalOrder() {
        assertThat(AGENCY.places()).containsExactly("Costa", "Ébano", "Isla", "Sierra", "Valle");
        assertThat(Agency.NONE.places()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "10, 2010-06, Cement",
        "010, 2010, Cement",
        "10, 2024-03, Cements",
        "11, 2024-03, ''",
        "10, 1999, ''",
        "10, '', ''"
    })
    void aCodeHasATitleInEachBaseThatKnowsIt(String code, String written, String title) {
        assertThat(AGENCY.title(code, IndexBase.parse(written).orElse(null))).isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource({
        "1990-01, 2000-01",
        "2010-11, 2000-01",
        "2010-12, 2000-01 2010",
        "2011-01, 2010",
        "2024-02, 2010",
        "2024-03, 2010 2024-03",
        "2024-04, 2024-03",
        "'', 2000-01 2010 2024-03"
    })
    void theMonthOfAChangeIsPublishedInBothBases(String published, String bases) {
        Agency agency = Agency.of(List.of(bare("2000-01"), bare("2010"), bare("2024-03")));
        assertThat(row(agency.publishing(published.isEmpty() ? null : month(published)).stream()
                        .map(AgencyBase::base)
                        .toArray()))
                .isEqualTo(bases);
    }

    @Test
    void aBaseKnowsPlacesAreasAndCodesHoweverTheyAreWritten() {
        assertThat(NEW.areaOf("EBANO")).contains("4");
        assertThat(OLD.areaOf("Isla")).isEmpty();
        assertThat(OLD.placesIn("Área 02")).containsExactly("Costa", "Ébano");
        assertThat(NEW.successorOf("011")).isEqualTo("10");
        assertThat(NEW.successorOf("20")).isEqualTo("20");
    }

    @Test
    void agenciesThatSayTheSameAreEqual() {
        assertThat(single("2010", "1", "Cement", "10"))
                .isEqualTo(single("2010", "1", "Cement", "10"))
                .hasSameHashCodeAs(single("2010", "1", "Cement", "10"))
                .isNotEqualTo(single("2011", "1", "Cement", "10"))
                .isNotEqualTo(single("2010", "2", "Cement", "10"))
                .isNotEqualTo(single("2010", "1", "Lime", "10"))
                .isNotEqualTo(single("2010", "1", "Cement", "12"))
                .isNotEqualTo(null);
    }
}
