package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Certificates.correction;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Refusals.problemsOf;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.row;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.contract.Advance;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.text.Language;

class CertificateIdsTest {
    private static Contracts formulas(String... ids) {
        Contracts contract = new Contracts();
        for (String id : ids) {
            contract.formula(new Formula(
                    id, decimal("1000.00"), "", false, null, BigDecimal.ZERO, List.of(Contracts.term("1", id)), id));
        }
        return contract;
    }

    private static Certificates work(String id, String formula) {
        return Certificates.of(id, "2024-02", "100").formula(formula);
    }

    private static Certificates twoMonths(String id, String formula) {
        return Certificates.days(id, "2024-02-29", "2024-03-01", "100").formula(formula);
    }

    /** Formulas A, B and C, of which the first two have a certificate 1. */
    private static Contracts sharing() {
        return formulas("A", "B", "C").work(work("1", "A")).work(work("1", "B"));
    }

    private static List<String> ids(Contracts written) {
        Contract contract = written.build();
        return contract.certificates().stream()
                .map(new CertificateIds(contract)::of)
                .toList();
    }

    private static List<String> works(Contracts contract) {
        return Ledger.of(contract.build()).accounts().stream()
                .flatMap(account -> account.works().stream())
                .map(work -> row(work.id(), work.amount()))
                .toList();
    }

    @Test
    void onlyAnIdThatRepeatsAcrossFormulasIsShownWithItsFormula() {
        assertThat(ids(sharing().work(work("2", "A")))).containsExactly("1/A", "1/B", "2");
        assertThat(ids(formulas("A", "B").work(work("1", "A")).work(work("2", "B"))))
                .containsExactly("1", "2");
    }

    @Test
    void aRunOfDaysAddsItsMonthAfterTheFormula() {
        assertThat(works(sharing().work(twoMonths("1", "C"))))
                .containsExactly("1/A 100.00", "1/B 100.00", "1/C/2024-02 50.00", "1/C/2024-03 50.00");
    }

    @Test
    void aCorrectionFindsTheCertificateOfItsOwnFormula() {
        assertThat(works(sharing().work(correction("fix", "1", "5").formula("B"))))
                .containsExactly("1/A 100.00", "1/B 105.00");
    }

    @Test
    void aCorrectionMayNameItsCertificateOutright() {
        assertThat(works(sharing().work(correction("fix", "1/B", "5")))).containsExactly("1/A 100.00", "1/B 105.00");
    }

    @Test
    void aLoneFormulaMayBeNamedThoughItsCertificatesStateNone() {
        assertThat(works(formulas("A")
                        .work(Certificates.of("1", "2024-02", "100"))
                        .work(correction("fix", "1/A", "5"))))
                .containsExactly("1 105.00");
    }

    @Test
    void aCorrectionWithoutAFormulaTakesThatOfWhatItCorrects() {
        // The first reaches B through a correction that is written after it.
        Contracts contract = sharing()
                .work(correction("fix", "between", "1"))
                .work(correction("between", "1/B", "2"))
                .work(correction("fix", "1/A", "4"));
        assertThat(ids(contract)).containsExactly("1/A", "1/B", "fix/B", "between", "fix/A");
        assertThat(works(contract)).containsExactly("1/A 104.00", "1/B 103.00");
    }

    @Test
    void correctionsInACircleBelongToNoFormula() {
        assertThat(ids(sharing().work(correction("1", "x", "1")).work(correction("x", "x", "1"))))
                .containsExactly("1/A", "1/B", "1", "x");
    }

    @Test
    void aCorrectionThatCouldMeanSeveralIsRefusedWithAtMostFiveChoices() {
        Contracts contract = formulas("A", "B", "C", "D", "E", "F");
        List.of("A", "B", "C", "D", "E", "F").forEach(formula -> contract.work(work("1", formula)));
        contract.work(correction("fix", "1", "5"));
        assertRefused(
                () -> works(contract),
                "certificates[6].corrects",
                "nombre uno en corrects, como 1/A, 1/B, 1/C, 1/D, 1/E.",
                "name one in corrects, such as 1/A, 1/B, 1/C, 1/D, 1/E.");
    }

    @Test
    void aCorrectionOfAnIdThatOnlyOtherFormulasHaveIsRefused() {
        assertRefused(
                () -> works(sharing().work(correction("fix", "1", "5").formula("C"))),
                "certificates[2].corrects",
                "La fórmula «C» no tiene un certificado «1». Otras fórmulas sí: 1/A, 1/B.",
                "The formula \"C\" has no certificate \"1\". Other formulas do: 1/A, 1/B.");
    }

    @Test
    void anIdMayNotRepeatInALoneFormulaThatOnlyOneRowStates() {
        assertRepeats(formulas("A").work(Certificates.of("x", "2024-02", "1")).work(work("x", "A")), 1);
    }

    @Test
    void aCorrectionMayNotShareAnIdWithinItsFormula() {
        assertRepeats(sharing().work(work("x", "A")).work(correction("x", "1/A", "1")), 3);
        assertRepeats(
                sharing().work(work("x", "A")).work(correction("x", "1", "1").formula("A")), 3);
        assertRepeats(sharing().work(correction("x", "1", "1").formula("A")).work(work("x", "A")), 3);
    }

    private static void assertRepeats(Contracts contract, int row) {
        assertRefused(
                () -> works(contract),
                "certificates[" + row + "].id",
                "El id «x» está repetido en la fórmula «A»",
                "The id \"x\" is a duplicate in the formula \"A\"");
    }

    @Test
    void twoRowsThatStateOneIdAndFormulaAreLeftForTheReaderToRefuse() {
        assertThat(works(formulas("A", "B").work(work("1", "A")).work(work("1", "A"))))
                .containsExactly("1 100.00", "1 100.00");
    }

    @Test
    void noCertificateMayHaveTheNameOfASharedLine() {
        assertRefused(
                () -> works(sharing().work(work("1/B", "C"))),
                "certificates[1].id",
                "esta línea es «1/B», nombre repetido con el de la fila de id «1/B»",
                "this line is \"1/B\", a duplicate of what the row with the id \"1/B\" is called");
    }

    @Test
    void noCorrectionMayHaveTheNameOfASharedLine() {
        assertRefused(
                () -> works(sharing().work(correction("1/B", "1/A", "1"))),
                "certificates[1].id",
                "esta línea es «1/B»",
                "this line is \"1/B\"");
    }

    @Test
    void noAdvanceMayHaveTheNameOfASharedLine() {
        assertRefused(
                () -> works(sharing().advance(Advance.direct("1/A", BigDecimal.TEN, Contracts.BASE))),
                "certificates[0].id",
                "esta línea es «1/A»",
                "this line is \"1/A\"");
    }

    @Test
    void noRowMayHaveTheNameOfOneMonthOfASharedLine() {
        assertRefused(
                () -> works(sharing().work(twoMonths("1", "C")).work(work("1/C/2024-03", "A"))),
                "certificates[2].id",
                "esta línea es «1/C/2024-03»",
                "this line is \"1/C/2024-03\"");
    }

    @Test
    void aSharedLineMayNotHaveTheNameOfAMonthOfAnotherCertificate() {
        Contracts contract = formulas("A", "B/2024-03")
                .work(work("1", "A"))
                .work(work("1", "B/2024-03"))
                .work(twoMonths("1/B", "A"));
        assertThat(problemsOf(() -> works(contract)))
                .extracting(problem -> row(problem.path(), problem.message().in(Language.EN)))
                .containsExactly("certificates[1].id The id \"1\" is in several formulas, so this line is"
                        + " \"1/B/2024-03\", a duplicate of what the row with the id \"1/B\" is called."
                        + " Change one of the two ids.");
    }
}
