package org.reajuste.engine.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Contracts.mix;
import static org.reajuste.engine.Contracts.term;
import static org.reajuste.engine.Samples.decimal;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.formula.Term;

class DraftFormulaTest {
    private static DraftFormula draft(String label, String fixed, Term... terms) {
        return DraftFormula.of(Formula.of(decimal(fixed), List.of(terms)), label);
    }

    @Test
    void theLabelAndTheExpressionAreFollowedByWhatEachSymbolMeans() {
        assertThat(draft(
                                "Fórmula 2:",
                                "0.10",
                                Term.of("Ce", decimal("0.500"), "Cemento Tipo I"),
                                mix("0.40", "0.7", "0.3"))
                        .lines())
                .containsExactly(
                        "Fórmula 2:",
                        "Pr = Po (0.10 + 0.500 Ce1/Ce0 + 0.40 M1/M0)",
                        "Ce = «Cemento Tipo I»",
                        "M = 0.7 × «A» + 0.3 × «B»");
    }

    @Test
    void anEmptyLabelAndAFixedShareOfZeroAreLeftOut() {
        assertThat(draft("", "0.00", term("1", "A")).lines()).containsExactly("Pr = Po (1 A1/A0)", "A = «A»");
    }

    @Test
    void aSymbolWithoutAnIndexHasNoMeaning() {
        assertThat(draft("", "0", new Term("X", decimal("1"), null, List.of(), false, "X"))
                        .lines())
                .containsExactly("Pr = Po (1 X1/X0)");
    }

    @Test
    void aSymbolThatIsNotPlainLettersGetsOthersThatNoTermHas() {
        assertThat(draft("", "0", term("0.5", "47"), term("0.3", "M O"), term("0.2", "TAB"))
                        .lines())
                .containsExactly(
                        "Pr = Po (0.5 TAA1/TAA0 + 0.3 TAC1/TAC0 + 0.2 TAB1/TAB0)",
                        "TAA = «47»",
                        "TAC = «M O»",
                        "TAB = «TAB»");
    }

    @Test
    void theLettersThatStandInGoOnPastTheEndOfTheAlphabet() {
        List<Term> terms = new ArrayList<>();
        for (int code = 1; code <= 28; code++) {
            terms.add(term("0.01", Integer.toString(code)));
        }
        assertThat(DraftFormula.of(Formula.of(decimal("0.72"), terms), "").meanings())
                .endsWith("TAZ = «26»", "TBA = «27»", "TBB = «28»");
    }
}
