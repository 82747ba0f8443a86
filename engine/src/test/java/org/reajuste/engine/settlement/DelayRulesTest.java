package org.reajuste.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.Certificates;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.provision.DelayRule;

class DelayRulesTest {
    private static final String SCHEDULED = "delay=scheduled-indices";
    private static final String CAP = "delay=cumulative-cap";

    private static Contracts planned(Contracts contract) {
        return contract.scheduled("2024-02", "1000")
                .scheduled("2024-03", "1000")
                .scheduled("2024-04", "1000");
    }

    private static List<String> portions(Line line) {
        return ((Delay.Portions) line.delay())
                .portions().stream()
                        .map(part -> row(
                                part.scheduled(), part.amount(), part.scheduledFactor(), part.applied(), part.kept()))
                        .toList();
    }

    private static List<String> kept(Contracts contract, String changes) {
        return contract.lines(changes).stream()
                .map(line -> row(line.gross(), line.withheld(), line.readjustment()))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(DelayRule.class)
    void punctualOrUnscheduledWorkIsUntouched(DelayRule rule) {
        for (Contracts contract : List.of(Contracts.rising(), planned(Contracts.rising()))) {
            assertThat(contract.work("2024-02", "1000").work("2024-03", "2000").lines("delay=" + rule.key()))
                    .extracting(Line::delay)
                    .containsExactly(new Delay.Untouched(decimal("100.00")), new Delay.Untouched(decimal("400.00")));
        }
    }

    @Test
    void latePortionsKeepTheirScheduledFactors() {
        Contracts contract = planned(Contracts.rising())
                .work("2024-02", "400")
                .work("2024-04", "2000")
                .work("2024-06", "1000");
        assertThat(portions(contract.lines(SCHEDULED).get(1)))
                .containsExactly(
                        "2024-02 600.00 1.1 1.1 60.00", "2024-03 1000.00 1.2 1.2 200.00", "- 400.00 - 1.3 120.00");
        assertThat(portions(contract.lines(SCHEDULED).get(2)))
                .containsExactly("2024-04 600.00 1.3 1.3 180.00", "- 400.00 - 1.5 200.00");
        assertThat(kept(contract, SCHEDULED))
                .containsExactly("40.00 0.00 40.00", "600.00 220.00 380.00", "500.00 120.00 380.00");
        assertThat(contract.settle(SCHEDULED).totals().withheld()).isEqualTo("340.00");
        assertThat(contract.settle("").totals().withheld()).isEqualTo("0.00");
    }

    @Test
    void onlyTheLowerOfBothKeepsLatenessFromPaying() {
        Contracts contract = planned(Contracts.following("100 130 110 120")).work("2024-04", "2000");
        assertThat(kept(contract, SCHEDULED)).containsExactly("400.00 0.00 400.00");
        assertThat(portions(contract.line("delay=lower-of-both")))
                .containsExactly("2024-02 1000.00 1.3 1.2 200.00", "2024-03 1000.00 1.1 1.1 100.00");
        assertThat(kept(planned(Contracts.following("100 130 110")).work("2024-03", "1000"), SCHEDULED))
                .containsExactly("100.00 -200.00 300.00");
    }

    @ParameterizedTest
    @CsvSource({
        "indexMonth=period+1m, 2024-02 1000.00 1.2 1.2 200.00",
        "indexMonth=paid+1m, 2024-02 1000.00 1.1 1.1 100.00",
        "everyMonths=2, 2024-02 1000.00 1 1 0.00",
        "advance=net, 2024-02 1000.00 1.1 1.1 80.00"
    })
    void aPortionFollowsTheOtherProvisions(String changes, String expected) {
        assertThat(portions(planned(Contracts.rising())
                        .advance("2024-01", "2000")
                        .work(Certificates.of("1", "2024-04", "1000").paid("2024-05"))
                        .line(SCHEDULED + " " + changes)))
                .containsExactly(expected);
    }

    @Test
    void excusedWorkIsNotLateButUsesUpTheSchedule() {
        Contracts contract = planned(Contracts.rising())
                .work(Certificates.of("1", "2024-04", "1000").excused())
                .work("2024-05", "1000");
        assertThat(kept(contract, SCHEDULED)).containsExactly("300.00 0.00 300.00", "400.00 200.00 200.00");
        assertThat(kept(contract, CAP)).containsExactly("300.00 0.00 300.00", "400.00 100.00 300.00");
    }

    @Test
    void aNegativeCertificateIsNeverLateAndReopensTheSchedule() {
        assertThat(kept(
                        planned(Contracts.rising())
                                .work("2024-02", "1000")
                                .work("2024-04", "-500")
                                .work("2024-05", "500"),
                        SCHEDULED))
                .containsExactly("100.00 0.00 100.00", "-150.00 0.00 -150.00", "200.00 150.00 50.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCHEDULED, CAP})
    void aMonthWithNothingScheduledNeedsNoIndex(String rule) {
        assertThat(kept(
                        Contracts.following("100 110 - 130")
                                .scheduled("2024-02", "600")
                                .scheduled("2024-02", "400")
                                .scheduled("2024-03", "0")
                                .work("2024-04", "1000"),
                        rule))
                .containsExactly("300.00 200.00 100.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCHEDULED, CAP})
    void aProvisionalScheduledFactorMakesTheLineProvisional(String rule) {
        assertThat(planned(Contracts.following("100 110p 120"))
                        .work("2024-03", "1000")
                        .line(rule)
                        .provisional())
                .isTrue();
        assertThat(planned(Contracts.rising())
                        .work("2024-03", "1500")
                        .line(rule)
                        .provisional())
                .isFalse();
    }

    @Test
    void theCapStaysOnceWorkHasBeenBehindAndGivesMoneyBack() {
        Contracts contract = planned(Contracts.rising())
                .work("2024-02", "500")
                .work("2024-03", "2000")
                .work("2024-04", "500");
        assertThat(kept(contract, CAP))
                .containsExactly("50.00 0.00 50.00", "400.00 150.00 250.00", "150.00 -150.00 300.00");
    }

    @Test
    void theCapIsScaledByTheBasesAndRecordsItsWorking() {
        Delay.Capped cap = (Delay.Capped) planned(Contracts.rising())
                .advance("2024-01", "2000")
                .work("2024-02", "1000")
                .work("2024-05", "2000")
                .lines(CAP + " advance=net")
                .get(1)
                .delay();
        assertThat(row(
                        cap.behindSince(),
                        cap.earned(),
                        cap.scheduled(),
                        cap.bases(),
                        cap.amounts(),
                        cap.cap(),
                        cap.recognisedBefore(),
                        cap.recognised(),
                        cap.kept()))
                .isEqualTo("2024-03 720.00 600.00 2400.00 3000.00 480.00 80.00 480.00 400.00");
        assertThat(cap.newlyScheduled())
                .extracting(each -> row(each.period(), each.amount(), each.factor(), each.readjustment()))
                .containsExactly(
                        "2024-02 1000.00 1.1 100.00", "2024-03 1000.00 1.2 200.00", "2024-04 1000.00 1.3 300.00");
    }

    @Test
    void aNegativeCertificateGoesThroughTheCap() {
        assertThat(kept(
                        Contracts.rising()
                                .scheduled("2024-02", "1000")
                                .work("2024-04", "1000")
                                .work("2024-04", "-1000"),
                        CAP))
                .containsExactly("300.00 200.00 100.00", "-300.00 -200.00 -100.00");
    }

    @Test
    void theCapRestsOnEveryEarlierLine() {
        assertThat(planned(Contracts.rising())
                        .work("2024-02", "1")
                        .work(Certificates.of("2", "2024-03", "1").paid("2024-03"))
                        .lines(CAP + " indexMonth=paid"))
                .extracting(Line::provisional)
                .containsExactly(true, true);
    }
}
