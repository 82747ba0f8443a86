package org.reajuste.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertRefused;
import static org.reajuste.engine.Samples.provisions;
import static org.reajuste.engine.budget.Budgets.PLAIN;
import static org.reajuste.engine.budget.Budgets.findings;
import static org.reajuste.engine.budget.Budgets.markups;
import static org.reajuste.engine.budget.Budgets.propose;
import static org.reajuste.engine.budget.Budgets.terms;
import static org.reajuste.engine.budget.Budgets.wishes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.Contracts;
import org.reajuste.engine.Statements;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.ruling.Citation;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.ruling.Finding;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Text;

class ProposalTest {
    private static final String DIRECT = "materials 1000; equipment 500; labour 300";
    private static final String PRINCIPAL = "coefficientDecimals=3 principalTerms=2 nonPrincipalShare=0.2";
    private static final Wishes GENERAL = wishes(Markups.NONE, "general");

    private static String alike(int count, String more) {
        return IntStream.range(0, count).mapToObj(at -> "#r" + at + " 1" + more).collect(Collectors.joining("; "));
    }

    /** Paredes King and Gutiérrez Rea (PUCE, 2010), section 6.1.3. */
    @Test
    void overheadsAndProfitAreTermsOfTheirOwnAndGoLast() {
        Proposal proposal = propose(DIRECT, "", wishes(markups("0.20", "0.10", true, "cpi"), ""));
        assertThat(terms(proposal))
                .containsExactly(
                        "M 0.4209 materials", "E 0.2104 equipment", "L 0.1263 labour", "C 0.1515 cpi", "P 0.0909 cpi");
        assertThat(proposal.total()).isEqualByComparingTo("2376");
        assertThat(proposal.findings()).isEmpty();
        assertThat(proposal.tracking()).isEmpty();
        assertThat(proposal.formula().terms().get(3).path()).isEqualTo("formulas[0].terms[3]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"true|216|Profit, 10 % of direct costs and overheads", "false|180|Profit, 10 % of direct costs"})
    void profitIsTakenWithOrWithoutOverheads(boolean onOverhead, String profit, String name) {
        List<Group> groups = propose(DIRECT, "", wishes(markups("0.20", "0.10", onOverhead, "cpi"), ""))
                .groups();
        assertThat(groups.get(4).cost()).isEqualByComparingTo(profit);
        assertThat(groups.subList(3, 5))
                .extracting(group -> group.resources().get(0).name())
                .containsExactly("Overheads, 20 % of direct costs", name);
    }

    @Test
    void overheadsWithoutAnIndexAreReported() {
        Proposal proposal = propose("steel 800", "overheadTerms=1", wishes(markups("0.15", "0.10", false, ""), ""));
        assertThat(terms(proposal)).containsExactly("S 0.8000 steel", "O 0.2000");
        assertThat(findings(proposal.findings())).containsExactly("WARNING budget.overhead-index");
    }

    @Test
    void listedOverheadsJoinUnderTheIndexOfTheCostliest() {
        String budget = "steel 700; office 100 role=OVERHEAD; fees 200 role=OVERHEAD";
        assertThat(terms(propose(budget, "overheadTerms=1", PLAIN))).containsExactly("S 0.7000 steel", "O 0.3000 fees");
        assertThat(terms(propose(budget, "", PLAIN)))
                .containsExactly("S 0.7000 steel", "F 0.2000 fees", "O 0.1000 office");
        assertThat(terms(propose("steel 1", "overheadTerms=1", PLAIN))).containsExactly("S 1.0000 steel");
    }

    @Test
    void markupsJoinTheOverheadsGivenBySymbol() {
        assertThat(terms(propose(
                        "steel 700 symbol=S; office 100 role=OVERHEAD symbol=GU",
                        "overheadTerms=1",
                        wishes(markups("0", "0.25", true, "cpi"), ""))))
                .containsExactly("S 0.7000 steel", "GU 0.3000 cpi");
    }

    @Test
    void theCrewIsWeighedByHours() {
        Proposal proposal = propose("steel 400; foreman 300 wage=6; labourer 300 wage=2", PRINCIPAL, PLAIN);
        assertThat(terms(proposal)).containsExactly("B 0.600 foreman*0.250 labourer*0.750", "S 0.400 steel");
        assertThat(proposal.formula().terms()).extracting(Term::role).containsExactly(Role.LABOUR, null);
    }

    @Test
    void aCrewGivenBySymbolStandsForItsRowsWithoutAWage() {
        Proposal proposal = propose("mason 90 wage=3 symbol=J; tools 10 symbol=J", "", PLAIN);
        assertThat(terms(proposal)).containsExactly("J 1.0000 mason*1.000");
        assertThat(proposal.groups().get(0).role()).isEqualTo(Role.LABOUR);
        assertThat(findings(proposal.findings())).containsExactly("NOTE budget.absorbed");
    }

    @Test
    void aCrewBelowTheMinimumIsWeighedByCostLikeTheRest() {
        assertThat(terms(propose("steel 950; mason 50 wage=2", "minimumCoefficient=0.05", PLAIN)))
                .containsExactly("B 0.0500 mason*1.000", "S 0.9500 steel");
        assertThat(terms(propose("steel 960; mason 40 wage=2", "minimumCoefficient=0.05", PLAIN)))
                .containsExactly("S 1.0000 steel*0.96000 mason*0.04000");
    }

    @Test
    void theLargestStayAndTheRestAreNotPrincipal() {
        String budget = "glass 50; cement 350; wood 100; steel 500";
        Proposal proposal = propose(budget, PRINCIPAL, GENERAL);
        assertThat(terms(proposal)).containsExactly("S 0.500 steel", "C 0.350 cement", "X 0.150 general");
        assertThat(proposal.findings()).isEmpty();
        assertThat(findings(propose(budget, PRINCIPAL, PLAIN).findings()))
                .containsExactly("WARNING budget.non-principal-index");
        assertThat(terms(propose(budget, "terms=2 nonPrincipalShare=0.5", GENERAL)))
                .containsExactly("S 0.5000 steel", "X 0.5000 general");
    }

    @Test
    void aGivenGroupTakesThePlaceOfAPrincipalTerm() {
        assertThat(terms(propose("steel 500; cement 400; glass 100 symbol=V", PRINCIPAL, GENERAL)))
                .containsExactly("V 0.100 glass", "S 0.500 steel", "X 0.400 general");
    }

    @ParameterizedTest
    @ValueSource(strings = {"role=NON_PRINCIPAL", "index=GENERAL", "symbol=X"})
    void whatIsMarkedNonPrincipalStaysSoWhateverItsSize(String mark) {
        assertThat(terms(propose("sundries 600 " + mark + "; steel 300; cement 100", PRINCIPAL, GENERAL)))
                .containsExactly("S 0.300 steel", "C 0.100 cement", "X 0.600 general");
    }

    @Test
    void aGivenNonPrincipalTermKeepsItsIndexIfItHasOnlyOne() {
        assertThat(terms(propose("steel 8; nails 2 symbol=X", PRINCIPAL, PLAIN)))
                .containsExactly("S 0.800 steel", "X 0.200 nails");
        assertThat(terms(propose("steel 8; nails 1 symbol=X; glue 1 symbol=X", PRINCIPAL, PLAIN)))
                .containsExactly("S 0.800 steel", "X 0.200");
    }

    @Test
    void theNonPrincipalTermDoesNotRepeatAGivenSymbol() {
        assertThat(terms(propose("steel 6 symbol=X role=MATERIALS; cement 3; nails 1", PRINCIPAL, GENERAL)))
                .containsExactly("X 0.600 steel", "C 0.300 cement", "N 0.100 general");
    }

    @Test
    void indicesShareTermsAndTheLargestStandForTheRest() {
        Proposal proposal =
                propose("steel 400; cement 300; wood 150; glass 100; paint 50", "terms=2 indicesPerTerm=2", PLAIN);
        assertThat(terms(proposal))
                .containsExactly("S 0.5000 steel*0.80000 glass*0.20000", "C 0.5000 cement*0.66667 wood*0.33333");
        assertThat(proposal.findings())
                .singleElement()
                .satisfies(note ->
                        assertThat(note.message().in(Language.EN)).contains("term C", "paint (a cost of 50.00)"));
    }

    @Test
    void aFullTermIsPassedOverThoughItIsTheCheapest() {
        assertThat(terms(propose("steel 700; cement 100; wood 100; glass 100", "terms=2 indicesPerTerm=2", PLAIN)))
                .containsExactly("S 0.8000 steel*0.87500 glass*0.12500", "C 0.2000 cement*0.50000 wood*0.50000");
    }

    @Test
    void indicesBelowTheMinimumAreJoined() {
        assertThat(terms(propose("steel 900; cement 60; wood 40", "minimumCoefficient=0.05", PLAIN)))
                .containsExactly("S 0.9000 steel", "C 0.1000 cement*0.60000 wood*0.40000");
        assertThat(terms(propose("steel 950; cement 50", "minimumCoefficient=0.05", PLAIN)))
                .containsExactly("S 0.9500 steel", "C 0.0500 cement");
    }

    @Test
    void givenGroupsLeaveFewerTermsAndAreKeptEvenPastTheLimits() {
        assertThat(terms(propose("steel 5 symbol=F; cement 3; wood 2", "terms=2", PLAIN)))
                .containsExactly("F 0.5000 steel", "C 0.5000 cement*0.60000 wood*0.40000");
        assertThat(terms(propose("steel 99 symbol=F; cement 1", "terms=1 minimumCoefficient=0.05", PLAIN)))
                .containsExactly("F 0.9900 steel", "C 0.0100 cement");
    }

    @Test
    void aGivenGroupDropsIndicesOnlyOnRequest() {
        String budget = "wire 25 symbol=F; steel 75 symbol=F";
        assertThat(terms(propose(budget, "indicesPerTerm=1", PLAIN)))
                .containsExactly("F 1.0000 wire*0.25000 steel*0.75000");
        assertThat(terms(propose(budget, "indicesPerTerm=1", new Wishes(Markups.NONE, "", true, Language.EN))))
                .containsExactly("F 1.0000 steel");
    }

    @Test
    void oneIndexInTwoSpellingsIsOneTermAndWhatCostsNothingIsNone() {
        assertThat(terms(propose("bars 3 index=Acéro; wire 1 index=ACERO; water 0", "", PLAIN)))
                .containsExactly("A 1.0000 Acéro");
    }

    @Test
    void aTermHasARoleOnlyIfAllItsResourcesShareIt() {
        assertThat(propose(
                                "a 5 index=steel role=MATERIALS; b 4 index=steel role=EQUIPMENT; crane 3 role=EQUIPMENT; mason 1 symbol=B",
                                "",
                                PLAIN)
                        .groups())
                .extracting(Group::role)
                .containsExactly(Role.LABOUR, null, Role.EQUIPMENT);
    }

    @Test
    void aSymbolIsTheFirstFreeInitialThatIsNotCustomary() {
        assertThat(propose("steel 5; gravel 4 index=stone; sand 3; brick 2; ébano 1", "", PLAIN)
                        .groups())
                .extracting(Group::symbol)
                .containsExactly("S", "G", "A", "C", "E");
    }

    @Test
    void symbolsGoOnPastTheAlphabetUpToTheMostTerms() {
        List<String> symbols = propose(alike(100, ""), "", PLAIN).groups().stream()
                .map(Group::symbol)
                .toList();
        assertThat(symbols)
                .hasSize(100)
                .doesNotHaveDuplicates()
                .containsSequence("Y", "Z", "AA", "AB")
                .containsSequence("AZ", "BA");
    }

    @Test
    void refusesMoreTermsOrIndicesThanAContractMayHave() {
        assertThat(propose(alike(100, " symbol=F"), "", PLAIN)
                        .formula()
                        .terms()
                        .get(0)
                        .components())
                .hasSize(100);
        assertRefused(() -> propose(alike(101, " symbol=F"), "", PLAIN), "symbol", "100", "100");
        assertRefused(() -> propose(alike(101, ""), "terms=200", PLAIN), "symbol", "100", "100");
    }

    @Test
    void refusesABudgetThatCostsNothing() {
        assertRefused(() -> propose("water 0", "", PLAIN), "", "ningún costo", "no cost");
    }

    @ParameterizedTest
    @CsvSource({
        "ERROR, false, ERROR rule, WARNING budget.non-principal-index",
        "NOTE, true, WARNING budget.non-principal-index, NOTE rule"
    })
    void aFormulaAgainstTheRegimeIsWithheld(Severity severity, boolean lawful, String first, String second) {
        Proposal proposal = propose("steel 5; cement 4; nails 1", PRINCIPAL, PLAIN);
        Ruling plain = Statements.of(Contracts.rising().build(), provisions("")).ruling();
        Finding finding = new Finding(new Citation("rule", Text.EMPTY, Evidence.TEXT), severity, "", Text.EMPTY);
        DerivedFormula derived = new DerivedFormula(
                proposal,
                new Ruling(
                        plain.contract(),
                        plain.regime(),
                        plain.stipulations(),
                        plain.provisions(),
                        List.of(finding),
                        List.of()));
        assertThat(derived.lawful()).isEqualTo(lawful ? Optional.of(proposal.formula()) : Optional.empty());
        assertThat(findings(derived.findings())).containsExactly(first, second);
    }
}
