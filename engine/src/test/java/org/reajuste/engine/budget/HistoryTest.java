package org.reajuste.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.month;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.series;
import static org.reajuste.engine.budget.Budgets.terms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.index.SeriesDefinition;
import org.reajuste.engine.provision.MixRule;

class HistoryTest {
    private static final String TWO = "steel 600; cement 400";
    private static final String RISING = "steel:100 110 120;cement:100 130 160;general:100 110 120";

    /** The series are written as {@code steel:100 110;cement:100 130}. */
    private static Proposal propose(String resources, FormulaLimits limits, String nonPrincipal, String series) {
        List<SeriesDefinition> own = Stream.of(series.split(";", -1))
                .map(each -> each.split(":", -1))
                .<SeriesDefinition>map(parts -> series(parts[0], parts[1]))
                .toList();
        return Proposal.of(
                new Budget(Budgets.resources(resources), List.of()),
                Budgets.wishes(Markups.NONE, nonPrincipal),
                limits,
                Optional.of(new Proposal.Past(Indices.of(own, IndexLibrary.EMPTY, "", null), month("2023-06"))));
    }

    private static Proposal propose(String resources, String limits, String nonPrincipal, String series) {
        return propose(resources, Budgets.limits(limits, MixRule.AVERAGE_OF_RATIOS), nonPrincipal, series);
    }

    private static String tracking(Proposal proposal) {
        Proposal.Tracking its = proposal.tracking().orElseThrow();
        return row(its.first(), its.last(), its.months(), its.error(), its.errorBySize());
    }

    /** By size the factor strays by 0.08 and 0.16, whose root mean square is 0.126491. */
    @Test
    void keepsTheIndexThatTheNonPrincipalOneFollowsWorst() {
        Proposal proposal = propose(TWO, "principalTerms=1 nonPrincipalShare=0.6", "general", RISING);
        assertThat(terms(proposal)).containsExactly("C 0.4000 cement", "X 0.6000 general");
        assertThat(tracking(proposal)).isEqualTo("2024-01 2024-03 3 0.000000 0.126491");
        assertThat(proposal.findings()).isEmpty();
    }

    @Test
    void aBetterGroupingPastTheLimitsIsNotTaken() {
        Proposal proposal = propose(TWO, "principalTerms=1 nonPrincipalShare=0.599", "general", RISING);
        assertThat(terms(proposal)).containsExactly("S 0.6000 steel", "X 0.4000 general");
        assertThat(tracking(proposal)).endsWith("0.126491 0.126491");
    }

    @ParameterizedTest
    @ValueSource(strings = {"general", ""})
    void whereNothingIsBetterTheGroupingBySizeStays(String nonPrincipal) {
        assertThat(terms(propose(TWO, "principalTerms=2", nonPrincipal, RISING)))
                .containsExactly("S 0.6000 steel", "C 0.4000 cement");
    }

    /** By size, glass follows steel (-0.04) and wood follows cement (+0.08). */
    @Test
    void indicesThatMoveAlikeShareATerm() {
        Proposal proposal = propose(
                "steel 400; cement 300; wood 200; glass 100",
                "terms=2 indicesPerTerm=1",
                "",
                "steel:100 110;cement:100 150;wood:200 220;glass:50 75");
        assertThat(terms(proposal)).containsExactly("S 0.6000 steel", "C 0.4000 cement");
        assertThat(tracking(proposal)).endsWith("0.000000 0.040000");
    }

    /** The budget rises by 20 %, and the average of the two indices by 25 %. */
    @ParameterizedTest
    @CsvSource({"RATIO_OF_AVERAGES, 0.050000", "AVERAGE_OF_RATIOS, 0.000000"})
    void theErrorFollowsTheRegimesRuleForMixes(MixRule mix, String error) {
        assertThat(tracking(propose(
                        "steel 5; cement 5", Budgets.limits("terms=1", mix), "", "steel:100 110;cement:300 390")))
                .endsWith(error);
    }

    @Test
    void onlyTheMonthsThatAllIndicesHaveCount() {
        assertThat(tracking(propose(TWO, "terms=1 indicesPerTerm=1", "", "steel:90 100 7 110 200;cement:- 100 - 130")))
                .isEqualTo("2024-02 2024-04 2 0.080000 0.080000");
    }

    /** Sixteen indices of one cost have too many groupings to try. All are flat but those given. */
    private static Proposal ofSixteen(String limits, Map<Integer, String> moving) {
        return propose(
                IntStream.range(0, 16).mapToObj(at -> "r" + at + " 1").collect(Collectors.joining("; ")),
                limits,
                "general",
                IntStream.range(0, 16)
                        .mapToObj(at -> ";r" + at + ":100 " + moving.getOrDefault(at, "100"))
                        .collect(Collectors.joining("", "general:100 100", "")));
    }

    @Test
    void aLargeBudgetIsImprovedBySwaps() {
        Proposal proposal = ofSixteen("principalTerms=2", Map.of(14, "116", 15, "132"));
        assertThat(terms(proposal)).containsExactly("R 0.0625 r14", "A 0.0625 r15", "X 0.8750 general");
        assertThat(tracking(proposal)).endsWith("0.000000 0.030000");
    }

    @Test
    void aLargeBudgetIsImprovedByMoves() {
        assertThat(terms(ofSixteen("principalTerms=1", Map.of(0, "116", 1, "84"))))
                .containsExactly("X 1.0000 general");
    }

    @ParameterizedTest
    @CsvSource({"V, 0", "X, 2"})
    void aGivenGroupWithoutAHistoryIsLeftOutOfTheError(String symbol, int position) {
        Proposal proposal = propose(TWO + "; glass 250 symbol=" + symbol, "principalTerms=3", "general", RISING);
        assertThat(proposal.groups())
                .hasSize(3)
                .element(position)
                .extracting(Group::symbol)
                .isEqualTo(symbol);
        assertThat(Budgets.findings(proposal.findings())).containsExactly("NOTE budget.no-history");
        assertThat(tracking(proposal)).endsWith("0.000000 0.000000");
    }

    @Test
    void refusesToChooseWithoutTheHistoryThatTheChoiceNeeds() {
        assertRefused(() -> propose(TWO + "; glass 1", "", "", RISING), "indices", "glass", "glass");
        assertRefused(() -> propose(TWO, "principalTerms=1", "", RISING), "", "no principal", "non-principal");
        assertRefused(() -> propose(TWO, "principalTerms=2", "other", RISING), "indices", "other", "other");
        assertRefused(
                () -> propose(TWO, "", "", "steel:100 110;cement:- 100 110"),
                "indices",
                "dos meses en común: cement, steel",
                "two months in common: cement, steel");
    }
}
