package org.reajuste.engine.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.provisions;

import org.junit.jupiter.api.Test;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.Statements;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.ruling.Statement;
import org.reajuste.engine.settlement.MaterialsMaxima;

class AdvanceMaximaTest {
    private static AdvanceMaxima inFebruary(String valuesOfB) {
        Contract contract = new Contracts()
                .formula("0", Contracts.term("0.6", "A"), Contracts.term("0.4", "B"))
                .index("A", "100 110")
                .index("B", valuesOfB)
                .build();
        Statement statement = Statements.of(contract, provisions(""));
        return new AdvanceMaxima(
                statement.ruling(),
                month("2024-02"),
                MaterialsMaxima.of(contract, statement.settlement(), Statements.indices(contract), month("2024-02")));
    }

    @Test
    void oneProvisionalIndexMakesThemProvisional() {
        assertThat(inFebruary("100 120").provisional()).isFalse();
        assertThat(inFebruary("100 120p").provisional()).isTrue();
    }
}
