package org.reajuste.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.date;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.month;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.provision.Provision;

class ContractTest {
    @ParameterizedTest
    @CsvSource({"2024-02, 2024-02-01, 2024-02-29", "2024-02-10, 2024-02-10, 2024-02-10"})
    void aDateSpansWhatIsKnownOfIt(String written, LocalDate earliest, LocalDate latest) {
        assertThat(date(written))
                .hasToString(written)
                .extracting(DayOrMonth::earliest, DayOrMonth::latest)
                .containsExactly(earliest, latest);
    }

    @Test
    void aCopyChangesOneThing() {
        Contract contract = Contracts.rising().work("2024-02", "1").build();

        Contract changed = contract.withBaseMonth(null).withClauses(Map.of(Provision.NEGATIVE, "floor"));
        assertThat(changed)
                .isEqualTo(new Contract(
                        contract.heading(),
                        null,
                        contract.formulas(),
                        List.of(),
                        List.of(),
                        contract.certificates(),
                        Map.of(Provision.NEGATIVE, "floor"),
                        contract.indices()));
    }

    @Test
    void aPlainCertificateIsMoneyForAMonth() {
        assertThat(Certificate.of("certificates[0]", month("2024-02"), BigDecimal.ONE))
                .isEqualTo(Contracts.rising()
                        .work(Certificates.of("certificates[0]", "2024-02", "1.00"))
                        .build()
                        .certificates()
                        .get(0));
    }

    @Test
    void aFormulaAddsItsFixedShareAndCoefficients() {
        assertThat(Formula.of(decimal("0.1"), List.of(Contracts.term("0.25", "A"), Contracts.mix("0.649", "1", "2")))
                        .sum())
                .isEqualTo("0.999");
    }
}
