package org.reajuste.engine.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.settlement.Settlement;

class LineFieldsTest {
    private static List<String> rows(Settlement settlement) {
        return settlement.lines().stream()
                .map(line -> row(LineFields.values(line, settlement).toArray()))
                .toList();
    }

    @Test
    void theValuesFollowTheOrderOfTheNames() {
        // The advance is a tenth of the contract, so 200 of the 2000 are amortized; 1800 × 0.2 = 360.
        Settlement settlement = Contracts.following("100 110 120p")
                .advance("2024-02", "1000")
                .work(Certificates.of("V1", "2024-03", "2000").readjustmentPaid("60"))
                .settle("advance=net-and-readjusted rounding.factor=3");
        assertThat(String.join(" ", LineFields.NAMES))
                .isEqualTo("id kind formula period indexMonth status amount amortization base factor"
                        + " gross withheld deduction readjustment paid balance");
        assertThat(rows(settlement))
                .containsExactly(
                        "A1 advance 1 2024-02 2024-02 definitive 1000.00 0.00 1000.00 1.100"
                                + " 100.00 0.00 0.00 100.00 0.00 100.00",
                        "V1 certificate 1 2024-03 2024-03 provisional 2000.00 200.00 1800.00 1.200"
                                + " 360.00 0.00 0.00 360.00 60.00 300.00");
    }

    @Test
    void lateWorkShowsWhatIsWithheld() {
        // Work that was due in February keeps 2000 × 0.1 of 2000 × 0.3.
        assertThat(rows(Contracts.rising()
                        .scheduled("2024-02", "2000")
                        .work("2024-04", "2000")
                        .settle("delay=scheduled-indices rounding.factor=3")))
                .containsExactly("1 certificate 1 2024-04 2024-04 definitive 2000.00 0.00 2000.00 1.300"
                        + " 600.00 400.00 0.00 200.00 0.00 200.00");
    }

    @Test
    void aLineOfInvoicesHasNoIndexMonthOrFactor() {
        assertThat(rows(new Contracts()
                        .work(Certificates.of("1", "2024-02", "100").item("2", "10", "13"))
                        .settle("method=invoices")))
                .containsExactly(
                        "1 certificate 1 2024-02 - definitive 100.00 0.00 100.00 - 6.00 0.00 0.00 6.00 0.00 6.00");
    }
}
