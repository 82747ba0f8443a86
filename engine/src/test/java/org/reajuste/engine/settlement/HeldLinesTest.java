package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.provisions;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.payment.Payments.bare;
import static org.reajuste.engine.payment.Payments.differences;
import static org.reajuste.engine.payment.Payments.entry;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.billing.EntryLine;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.payment.Payments;

class HeldLinesTest {
    private static Formula formula(String id) {
        return new Formula(
                id, decimal("5000.00"), "", false, null, BigDecimal.ZERO, List.of(Contracts.term("1", "A")), id);
    }

    /** The factor of each is 1.1 in February. */
    private static Contracts formulas(String... ids) {
        Contracts contract = new Contracts().index("A", "100 110 120");
        for (String id : ids) {
            contract.formula(formula(id));
        }
        return contract;
    }

    private static Certificates first(String formula, String amount) {
        return Certificates.of("1", "2024-02", amount).formula(formula);
    }

    /** Certificate 1 has a line under each of two formulas. */
    private static Contracts shared() {
        return formulas("X", "Y").work(first("X", "1000")).work(first("Y", "500"));
    }

    /** Each line of the statement with the readjustment that it counts as paid. */
    private static List<String> paid(Payments payments, Contracts contract) {
        return Contracts.settle(payments.in(contract), provisions("advance=net-and-readjusted")).lines().stream()
                .map(line -> row(line.id(), line.paid()))
                .toList();
    }

    private static Payments holding(EntryLine... lines) {
        return new Payments("").closed(entry(1, "2024-02", lines));
    }

    @Test
    void whatIsHeldTakesThePlaceOfWhatIsStatedAsPaid() {
        Contracts contract = Contracts.rising()
                .advance("2024-02", "2000")
                .work(Certificates.of("1", "2024-02", "1000").readjustmentPaid("5"))
                .work(Certificates.of("2", "2024-03", "1000").readjustmentPaid("7"))
                .work(Certificates.of("U", "2024-02", "300").unreadjusted());
        assertThat(paid(holding(bare("A1", "0", "200"), bare("1", "1000", "80"), bare("U", "300", "9")), contract))
                .containsExactlyInAnyOrder("A1 200.00", "1 80.00", "2 7.00", "U 9.00");
    }

    @Test
    void theLatestPaymentThatListsALineHoldsIt() {
        Payments payments = holding(bare("1", "1000", "90"), bare("2", "500", "40"))
                .closed(entry(2, "2024-02", bare("1", "1000", "95")), entry(3, "2024-02", bare("1", "1000", "99")));
        assertThat(paid(payments, Contracts.rising().work("2024-02", "1000").work("2024-02", "500")))
                .containsExactly("1 99.00", "2 40.00");
    }

    @Test
    void bareFiguresAreLaidOverTheDetailedPaymentBeforeThem() {
        Payments payments = new Payments("").close(shared()).closed(entry(2, "2024-02", bare("1/Y", "500", "45")));
        assertThat(paid(payments, shared())).containsExactly("1/X 100.00", "1/Y 45.00");
    }

    @Test
    void aLineThatComesToBeShownWithItsFormulaIsTheSameLine() {
        Payments payments = new Payments("").close(formulas("X", "Y").work(first("Y", "500")));
        assertThat(differences(payments.next(shared()))).containsExactly("1/X 1000.00 0.00 100.00 new");
    }

    @Test
    void anIdAloneGoesToTheLineOfItsAmountElseToTheFirst() {
        assertThat(paid(holding(bare("1", "500", "45")), shared())).containsExactly("1/X 0.00", "1/Y 45.00");
        assertThat(paid(holding(bare("1", "700", "45")), shared())).containsExactly("1/X 45.00", "1/Y 0.00");
    }

    @Test
    void twoHeldLinesNeverGoToTheSameLine() {
        assertThat(paid(holding(bare("1/X", "1000", "90"), bare("1", "1000", "45")), shared()))
                .containsExactly("1/X 90.00", "1/Y 45.00");
    }

    @Test
    void aRenamedFormulaKeepsItsLines() {
        Payments payments = new Payments("").close(formulas("X").work(first("X", "1000")));
        assertThat(paid(payments, formulas("Z").work(first("Z", "1000")))).containsExactly("1 100.00");
    }

    @Test
    void aRenamedFormulaTakesNoLineThatAnotherStillHas() {
        Payments payments = new Payments("").close(shared());
        Contracts renamed = formulas("Y", "Z").work(first("Y", "500")).work(first("Z", "800"));
        assertThat(paid(payments, renamed)).containsExactly("1/Y 50.00", "1/Z 100.00");
    }

    @Test
    void aCertificateMovedToAnotherFormulaIsAnotherLine() {
        Certificates other = Certificates.of("2", "2024-02", "300").formula("X");
        Payments payments = new Payments("")
                .close(formulas("X", "Y").work(first("X", "1000")).work(other));
        assertThat(differences(payments.next(
                        formulas("X", "Y").work(first("Y", "1000")).work(other))))
                .containsExactly("1 1000.00 0.00 100.00 new", "1 -1000.00 0.00 -100.00 REMOVED");
    }

    @Test
    void aLineHeldAtZeroDoesNotPassToAnotherFormula() {
        Payments payments =
                new Payments("").close(formulas("X").work(first("X", "1000"))).close(formulas("X"));
        assertThat(differences(payments.next(formulas("Z").work(first("Z", "400")))))
                .containsExactly("1 400.00 0.00 40.00 new");
    }
}
