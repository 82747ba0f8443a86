package org.reajuste.engine.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.provisions;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.Statements;
import org.reajuste.engine.ruling.Citation;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.ruling.Finding;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.ruling.Statement;
import org.reajuste.engine.text.Text;

class PaymentResultTest {
    private final Contracts contract = Contracts.rising().work("2024-02", "500").work("2024-03", "100");
    private final Payment payment = new Payments("").next(contract);
    private final Statement statement = Statements.of(contract.build(), provisions(""));
    private final Ruling ruling = statement.ruling();

    private PaymentResult resultWith(Optional<Statement> settled) {
        return new PaymentResult(payment, ruling.regime(), Payments.COVER, settled);
    }

    @Test
    void itsFindingsAreThoseOfItsStatement() {
        Finding note =
                new Finding(new Citation("xx", Text.EMPTY, Evidence.TEXT), Severity.NOTE, "payments", Text.EMPTY);
        Ruling noted = new Ruling(
                ruling.contract(),
                ruling.regime(),
                ruling.stipulations(),
                ruling.provisions(),
                List.of(note),
                List.of());
        assertThat(resultWith(Optional.of(new Statement(noted, statement.settlement(), null)))
                        .findings())
                .containsExactly(note);
        assertThat(resultWith(Optional.empty()).findings()).isEmpty();
    }

    @Test
    void onceClosedItIsDatedAndNeedsNoConfirming() {
        Payment closed =
                resultWith(Optional.of(statement)).closedOn(Payments.DAY).payment();
        assertThat(row(
                        closed.state(),
                        closed.entry().closed(),
                        closed.needsConfirmation(),
                        closed.amounts().payable()))
                .isEqualTo("CLOSED 2024-07-10 false 120.00");
    }
}
