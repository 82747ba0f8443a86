package org.reajuste.engine.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.date;
import static org.reajuste.engine.Samples.provisions;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.Statements;
import org.reajuste.engine.contract.Claim;
import org.reajuste.engine.contract.Dates;
import org.reajuste.engine.provision.Provision;

class ConventionsTest {
    private static List<String> values(Contracts contract, String provisions, Provision provision) {
        return Conventions.besides(Statements.of(contract.build(), provisions(provisions))).stream()
                .filter(change -> change.provision() == provision)
                .map(Conventions.Change::value)
                .toList();
    }

    private static List<Provision> tried(Contracts contract) {
        return Conventions.besides(Statements.of(contract.build(), provisions(""))).stream()
                .map(Conventions.Change::provision)
                .distinct()
                .toList();
    }

    @Test
    void triesOnlyWhatCanTouchTheContract() {
        Provision[] conditional = {
            Provision.METHOD, Provision.MIX, Provision.ROUNDING_MIX_LINE, Provision.ADVANCE, Provision.DELAY
        };
        assertThat(tried(Contracts.rising().work("2024-02", "100")))
                .doesNotContain(conditional)
                .contains(Provision.NEGATIVE, Provision.REVISIONS);
        assertThat(tried(new Contracts()
                        .formula("0", Contracts.mix("1", "0.5", "0.5"))
                        .index("A", "100 110")
                        .index("B", "100 120")
                        .advance("2024-01", "10")
                        .scheduled("2024-02", "100")
                        .work(Certificates.of("1", "2024-02", "100").item("1", "100", "110"))))
                .contains(conditional)
                .isSorted();
    }

    @Test
    void triesEveryValueButTheLawfulOne() {
        assertThat(values(Contracts.rising(), "rounding.factor=3", Provision.ROUNDING_FACTOR))
                .containsExactly("none", "2", "4", "5", "6");
        assertThat(values(Contracts.rising(), "", Provision.EVERY_MONTHS)).containsExactly("2", "3", "4", "6", "12");
        assertThat(values(Contracts.rising(), "indexMonth=period+2m", Provision.INDEX_MONTH))
                .contains("period+3m", "period+1m", "period", "period-1m")
                .doesNotContain("period+2m", "periodEnd")
                .doesNotHaveDuplicates();
    }

    @Test
    void triesOnlyTheBaseDatesThatTheContractGives() {
        assertThat(values(
                        Contracts.rising().dates(new Dates(date("2024-01-10"), null, date("2024-03-05"))),
                        "",
                        Provision.BASE_MONTH))
                .containsExactly("bidClosing-1m", "bidClosing+1m", "signed");
    }

    @Test
    void triesTheUsualFreezesAndThoseBesideTheContractsOwn() {
        assertThat(values(Contracts.rising(), "", Provision.FROZEN_MONTHS)).containsExactly("3", "6", "12");
        assertThat(values(Contracts.rising(), "frozenMonths=9", Provision.FROZEN_MONTHS))
                .containsExactly("0", "3", "6", "8", "10", "12");
    }

    // May is four months after the base month, so it takes a freeze of five. A claimed factor outweighs the amount.
    @ParameterizedTest
    @CsvSource({
        "1.000, , 3 5 6 12",
        ", 0.00, 3 5 6 12",
        "1, 40, 3 5 6 12",
        "1.4, , 3 6 12",
        "1.4, 0, 3 6 12",
        ", 40, 3 6 12",
        ", , 3 6 12"
    })
    void triesTheFreezeThatCoversAClaimOfNothing(
            @Nullable BigDecimal factor, @Nullable BigDecimal readjustment, String freezes) {
        Contracts contract = Contracts.rising()
                .work(Certificates.of("1", "2024-05", "100").claimed(new Claim(factor, readjustment)));
        assertThat(String.join(" ", values(contract, "", Provision.FROZEN_MONTHS)))
                .isEqualTo(freezes);
    }

    @Test
    void theFreezeReachesTheLastClaimOfNothingAndNoUnclaimedLine() {
        Claim nothing = new Claim(BigDecimal.ONE, null);
        Contracts contract = Contracts.rising()
                .work(Certificates.of("1", "2024-02", "100").claimed(nothing))
                .work(Certificates.of("2", "2024-04", "100").claimed(nothing))
                .work("2024-05", "100");
        assertThat(values(contract, "", Provision.FROZEN_MONTHS)).containsExactly("3", "4", "6", "12");
    }

    @Test
    void theContractsOwnFreezeDoesNotHideAShorterOne() {
        Contracts contract = Contracts.rising()
                .work(Certificates.of("1", "2024-05", "100").claimed(new Claim(BigDecimal.ONE, null)));
        assertThat(values(contract, "frozenMonths=9", Provision.FROZEN_MONTHS))
                .containsExactly("0", "3", "5", "6", "8", "10", "12");
    }
}
