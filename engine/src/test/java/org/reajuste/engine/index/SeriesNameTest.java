package org.reajuste.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.row;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesNameTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Cemento  Pórtland - Sacos|cementoportlandsacos cementoportlandsacos cementoportlandsacos",
                "Acero (I) (12)|aceroi12 aceroi acero",
                "Acero 2/|acero2 acero acero",
                "Acero [3]|acero3 acero acero",
                "Tubo 1/2|tubo1.2 tubo1.2 tubo1.2",
                "047-1|47.1 47.1 47.1",
                "471|471 471 471",
                "00|0 0 0",
                "0a 1|0a1 0a1 0a1"
            })
    void aNameHasThreeForms(String written, String forms) {
        SeriesName name = SeriesName.of(written);
        assertThat(row(name.whole(), name.withoutFootnotes(), name.bare())).isEqualTo(forms);
    }

    @ParameterizedTest
    @CsvSource({"Área 01, 1", "1, 1", "Los Ríos, losrios", "Area Norte, areanorte", "'', ''"})
    void anAreaIsComparedByItsNumberOrName(String written, String key) {
        assertThat(SeriesName.area(written)).isEqualTo(key);
    }
}
