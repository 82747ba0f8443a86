package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.series;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexLibraryTest {
    private static IndexLibrary merged(Series earlier, Series... later) {
        return IndexLibrary.EMPTY.followedBy(List.of(earlier)).followedBy(List.of(later));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100|100.0|100",
                "100|101|100,101",
                "100p|100|100p,100",
                "100|100p|100",
                "100p|100p|100p",
                "100,101|100,101,102|100,101,102",
                "100,101|100|100,101,100",
                "100@2024-02-10|100|100@2024-02-10",
                "100@2024-02-10|100@2024-02-10|100@2024-02-10",
                "100|100@2024-02-10|100,100@2024-02-10",
                "101@2024-03-10|100@2024-02-10|100@2024-02-10,101@2024-03-10",
                "101@2024-03-10|100|101@2024-03-10,100",
                "100 110|- - 120|100 110 120"
            })
    void aLaterFileAddsOnlyWhatIsNew(String earlier, String later, String expected) {
        assertThat(merged(series("A", earlier), series("a", later)).series()).containsExactly(series("A", expected));
    }

    @Test
    void aRenumberedFootnoteIsTheSameSeries() {
        assertThat(merged(series("Acero (1)", "100"), series("Acero (2)", "- 110"))
                        .series())
                .containsExactly(series("Acero (1)", "100 110"));
    }

    @Test
    void marksAndAreasThatTellSeriesApartKeepThemApart() {
        assertThat(merged(series("Acero (1)", "100"), series("Acero (2)", "5"), series("Acero (1)", "- 110"))
                        .series())
                .containsExactly(series("Acero (1)", "100 110"), series("Acero (2)", "5"));
        assertThat(merged(series("Acero", "100"), series("Acero (I)", "5"), series("Acero", "2", "7"))
                        .series())
                .hasSize(3);
    }
}
