package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Contracts.mix;
import static org.reajuste.engine.Contracts.term;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.review.Reviews.ruling;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.Dates;
import org.reajuste.engine.contract.Heading;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.ruling.Citation;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.text.Text;

class ClauseDraftTest {
    private static final Formula MIXED = Formula.of(decimal("0"), List.of(term("0.5", "C"), mix("0.5", "0.7", "0.3")));

    private static Contract contract(Formula... formulas) {
        return Contract.of(Heading.of("xx", null, Dates.NONE), List.of(formulas));
    }

    private static ClauseDraft draft(Contract contract, String law) {
        return ClauseDraft.of(ruling(contract, law));
    }

    private static List<String> wording(ClauseDraft draft, @Nullable Provision provision) {
        return draft.sentences().stream()
                .filter(each -> each.provision() == provision)
                .map(ClauseDraft.Sentence::text)
                .toList();
    }

    @Test
    void theClauseHasItsHeadingItsFormulaAndASentenceForEachProvisionThatMatters() {
        assertThat(draft(contract(Reviews.FORMULA), "advance=deduct").text().split("\n\n", -1))
                .containsExactly(
                        "REAJUSTE DE PRECIOS",
                        "Se aplicará la siguiente fórmula:",
                        "Pr = Po (0.20 + 0.80 A1/A0)\nA = «A»",
                        "Los precios están sujetos a reajuste [Fundamento: Art. 5].",
                        "Los índices base, de subíndice 0, serán los del mes de cierre de las ofertas [Fundamento: Art. 5].",
                        "Los índices de reajuste, de subíndice 1, serán los del mes de ejecución de los trabajos"
                                + " [Fundamento: Art. 5].",
                        "El reajuste se aplicará en más o en menos [Fundamento: Art. 5].",
                        "Se deducirá el reajuste que no corresponde por el adelanto otorgado [Fundamento: Art. 5].",
                        "El atraso de la obra no afectará el reajuste [Fundamento: Art. 5].",
                        "Si un índice es rectificado, el reajuste se recalculará con el valor rectificado"
                                + " [Fundamento: Art. 5].\n");
    }

    @Test
    void aWaiverWithoutAFormulaIsOneSentence() {
        assertThat(draft(contract().withBaseMonth(month("2024-01")), "readjustment=none")
                        .text())
                .isEqualTo("REAJUSTE DE PRECIOS\n\nNo habrá lugar a reajuste de precios [Fundamento: Art. 5].\n");
    }

    @Test
    void aWaiverOnlyRecordsTheFormulas() {
        assertThat(draft(contract(MIXED), "readjustment=none").opening())
                .isEqualTo("Las partes dejan constancia de la siguiente fórmula:");
        assertThat(draft(contract(MIXED, Reviews.FORMULA), "readjustment=none").opening())
                .isEqualTo("Las partes dejan constancia de las siguientes fórmulas:");
    }

    @Test
    void severalFormulasAreNumberedInOrder() {
        ClauseDraft draft = draft(contract(MIXED, Reviews.FORMULA), "");
        assertThat(draft.opening()).isEqualTo("Se aplicarán las siguientes fórmulas:");
        assertThat(draft.formulas()).extracting(DraftFormula::label).containsExactly("Fórmula 1:", "Fórmula 2:");
    }

    @Test
    void statedBaseMonthsAreGivenByName() {
        Formula added =
                new Formula("extra", null, "", true, month("2025-03"), decimal("0"), MIXED.terms(), "formulas[1]");
        assertThat(wording(draft(contract(MIXED, added).withBaseMonth(month("2024-01")), ""), null))
                .containsExactly(
                        "Las partes dejan constancia de que el mes base es enero de 2024.",
                        "El mes base de la fórmula 2 es marzo de 2025.");
    }

    @ParameterizedTest
    @CsvSource({
        "everyMonths=2, EVERY_MONTHS, 1",
        "frozenMonths=1, FROZEN_MONTHS, 1",
        "rounding.factor=3, ROUNDING_FACTOR, 1",
        "rounding.mixLine=3, ROUNDING_MIX_LINE, 0",
        "method=invoices, METHOD, 1",
        "method=invoices, BASE_MONTH, 0",
        "method=invoices, ADVANCE, 1"
    })
    void aProvisionOfTheLawHasASentenceOnlyWhereItChangesAFigure(String law, Provision provision, int sentences) {
        assertThat(wording(draft(contract(Reviews.FORMULA), law), provision)).hasSize(sentences);
    }

    @ParameterizedTest
    @CsvSource({"ratio-of-averages, 3, 1", "ratio-of-averages, none, 0", "average-of-ratios, 3, 0"})
    void aMixHasItsRuleAndTheRoundingOfItsLinesWhereThatApplies(String rule, String decimals, int roundings) {
        ClauseDraft draft = draft(contract(MIXED), "mix=" + rule + " rounding.mixLine=" + decimals);
        assertThat(wording(draft, Provision.MIX)).hasSize(1);
        assertThat(wording(draft, Provision.ROUNDING_MIX_LINE)).hasSize(roundings);
    }

    @Test
    void aClauseOfTheContractRestsOnAgreementOnlyWhereItDepartsFromTheLaw() {
        ClauseDraft draft = draft(
                contract(Reviews.FORMULA).withClauses(Map.of(Provision.EVERY_MONTHS, "1", Provision.NEGATIVE, "floor")),
                "");
        assertThat(wording(draft, Provision.EVERY_MONTHS))
                .containsExactly("Los precios se reajustarán mensualmente [Fundamento: Art. 5].");
        assertThat(wording(draft, Provision.NEGATIVE))
                .containsExactly(
                        "El factor de reajuste nunca será inferior a uno [Fundamento: acuerdo de las partes].");
    }

    @ParameterizedTest
    @CsvSource({"TEXT, Guía (2020)", "SECONDARY, Guía (2020) (según un resumen)", "PRACTICE, Guía (2020) (no es norma)"
    })
    void aBasisSaysWhereItIsASummaryOrPracticeAndHoldsNoSquareBrackets(Evidence evidence, String basis) {
        Citation guide = new Citation("guide", Text.of("Guía [2020]"), evidence);
        assertThat(wording(ClauseDraft.of(ruling(contract(), "", guide)), Provision.READJUSTMENT))
                .containsExactly("Los precios están sujetos a reajuste [Fundamento: " + basis + "].");
    }
}
