package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Contracts.mix;
import static org.reajuste.engine.Contracts.term;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.index.Agency;
import org.reajuste.engine.index.AgencyBase;
import org.reajuste.engine.index.IndexBase;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.index.SeriesIdentity;

class IndexProposalTest {
    private static final Agency AGENCY = Agency.of(List.of(
            new AgencyBase(IndexBase.ofYear(1992), Map.of(), Map.of("21", "Cemento"), Map.of()),
            new AgencyBase(IndexBase.ofYear(2025), Map.of(), Map.of("21", "Acero", "47", "Mano de obra"), Map.of())));

    private static Series code(String name, @Nullable IndexBase base, String title) {
        return Series.monthly(new SeriesIdentity(name, "", base, title), new TreeMap<>());
    }

    private static String proposed(String index, String... names) {
        return proposed(
                index, Arrays.stream(names).map(name -> series(name, "100")).toList());
    }

    /** The series proposed for an index, and whether it is exact. */
    private static String proposed(String index, List<Series> library) {
        Formula formula = Formula.of(decimal("0"), List.of(term("1", index)));
        IndexProposal proposal =
                IndexProposal.all(List.of(formula), library, AGENCY).get(0);
        return row(proposal.series(), proposal.exact());
    }

    @Test
    void nothingIsProposedWithoutSeries() {
        assertThat(IndexProposal.all(List.of(Reviews.FORMULA), List.of(), AGENCY))
                .isEmpty();
    }

    @Test
    void eachIndexOfTheFormulasIsListedOnce() {
        List<Formula> formulas = List.of(Reviews.FORMULA, Formula.of(decimal("0"), List.of(mix("1", "0.5", "0.5"))));
        assertThat(IndexProposal.all(formulas, List.of(series("A", "100")), Agency.NONE))
                .containsExactly(new IndexProposal("A", "A", true), new IndexProposal("B", null, false));
    }

    @Test
    void caseAccentsAndPunctuationDoNotKeepANameFromBeingExact() {
        assertThat(proposed("HORMIGON, PREMEZCLADO", "Hormigón premezclado")).isEqualTo("Hormigón premezclado true");
    }

    @Test
    void theSeriesWithMostWordsInCommonIsProposed() {
        assertThat(proposed(
                        "Cemento Portland Tipo I sacos",
                        "Cemento Portland",
                        "Cemento Portland Tipo I",
                        "Cemento tipo V"))
                .isEqualTo("Cemento Portland Tipo I false");
    }

    @Test
    void theFirstOfTwoThatAreEquallyNearIsProposed() {
        assertThat(proposed("Acero", "Acero liso", "Acero corrugado")).isEqualTo("Acero liso false");
    }

    @Test
    void twoNamesMustShareFortyPerCentOfTheirWords() {
        // The shared word is two of five words, and then two of six.
        assertThat(proposed("Acero liso", "Acero corrugado importado")).isEqualTo("Acero corrugado importado false");
        assertThat(proposed("Acero liso nacional", "Acero corrugado importado")).isEqualTo("- false");
    }

    @Test
    void linkingWordsDoNotCount() {
        assertThat(proposed("Mano de la obra", "Precio de la madera")).isEqualTo("- false");
        assertThat(proposed("de la", "y")).isEqualTo("- false");
    }

    @ParameterizedTest
    @CsvSource({
        "Maq., Maquinaria, Maquinaria false",
        "Maquinaria, Maq., Maq. false",
        "Ma., Maquinaria, - false",
        "Tipo I, I, I false"
    })
    void anAbbreviationNeedsThreeLettersButAWholeWordDoesNot(String index, String name, String proposal) {
        assertThat(proposed(index, name)).isEqualTo(proposal);
    }

    @Test
    void aCodeIsKnownByItsAgencysTitleInItsOwnBase() {
        List<Series> library = List.of(code("21", IndexBase.ofYear(2025), ""));
        assertThat(proposed("Acero", library)).isEqualTo("21 false");
        assertThat(proposed("Cemento", library)).isEqualTo("- false");
    }

    @Test
    void aCodeOfNoStatedBaseTakesItsTitleFromABaseThatHasIt() {
        assertThat(proposed("Mano de obra", List.of(code("47", null, "")))).isEqualTo("47 false");
    }

    @Test
    void theTitleInTheFileWinsOverTheAgencys() {
        List<Series> library = List.of(code("47", null, "Madera"));
        assertThat(proposed("Madera", library)).isEqualTo("47 false");
        assertThat(proposed("Mano de obra", library)).isEqualTo("- false");
    }
}
