package org.reajuste.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.index.IndexLibrary;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.settlement.Ledger;
import org.reajuste.rules.pack.Pack;

/** Screening must give what a session with every fact gives, whatever was ruled on before. */
class ScreeningTest {
    private static final List<String> SCREENED = List.of(
            "$t : Term(coefficient > 0.400B)",
            "$t : Term(coefficient < 0.100B || coefficient > 0.600B)",
            "Limit(name == \"least\", $least : value) $t : Term(coefficient >= $least, decimals == 1)",
            "Term($c : coefficient) $t : Term(coefficient > $c)",
            "Term(coefficient > 0.600B, $c : coefficient) $t : Term(coefficient < $c)",
            "$t : Term($c : coefficient) not Term(coefficient > $c)",
            "$t : Contract() not Term(coefficient > 0.600B)",
            "$t : Contract() exists Term(coefficient < 0.100B)",
            "$t : Contract(tenderedFrom(\"2013-06-01\"))",
            "$t : Contract() not (Limit(name == \"least\", $least : value) and Term(coefficient < $least))",
            "$t : Formula(terms > 2) not (Term($c : coefficient) and not Term(coefficient != $c))",
            "Provision(name == \"negative\", value == \"floor\") $t : Formula(terms == 1)",
            "$t : Formula($id : id) Outcome() not PackLinks(formula == $id)",
            "$t : Term(coefficient > 0.400B) Term(this != $t, $a : coefficient) Term(coefficient > $a, this != $t)");

    /** These have no fact to speak of, so their findings are about the contract as a whole. */
    private static final List<String> WITHOUT_A_FACT = List.of(
            "exists Term(coefficient > 0.400B)",
            "not Term(coefficient > 0.400B)",
            "",
            "Contract()",
            "exists Contract()",
            "Contract(formulas > 0)",
            "Contract(tenderedFrom(\"2013-06-01\"))",
            "not Contract(tenderedFrom(\"2013-06-01\"))");

    private static Pack pack(List<String> conditions) {
        String rules = IntStream.range(0, conditions.size())
                .mapToObj(at -> "rule \"zz.shape/" + at + "\" @source(\"Custom\") @evidence(\"practice\") when "
                        + conditions.get(at) + " then ruling.note("
                        + (conditions.get(at).contains("$t") ? "$t" : "new Work(\"\", 0)") + ", \"" + at + "\"); end\n")
                .collect(Collectors.joining());
        String words = IntStream.range(0, conditions.size())
                .mapToObj(at -> "zz.shape/" + at + ".title=Shape\nzz.shape/" + at + "=Found {1}\n")
                .collect(Collectors.joining());
        return InventedPack.pack(InventedPack.DESCRIPTOR, InventedPack.AGENCY, InventedPack.RULES + rules, words);
    }

    private static boolean isScreened(Pack pack) {
        return pack.screened(pack.scope(pack.regimes().get(1), Kind.WORKS)).isPresent();
    }

    /** Few days and many formulas, so that equal headings come with different terms. */
    private static List<Contract> contracts(int count) {
        Random random = new Random(19);
        List<String> days = List.of("2009-03-01", "2011-05-05", "2013-01-01", "2013-06-01", "2014-06");
        List<String> coefficients = List.of("0.049", "0.050", "0.2", "0.400", "0.401", "0.7");
        return Stream.generate(() -> InventedPack.contract(
                        days.get(random.nextInt(days.size())),
                        random.ints(random.nextInt(5), 0, coefficients.size())
                                .mapToObj(coefficients::get)
                                .toArray(String[]::new)))
                .limit(count)
                .toList();
    }

    private static List<Object> ruled(Pack pack, Contract contract, boolean screening, Set<String> fired) {
        Indices none = Indices.of(List.of(), IndexLibrary.EMPTY, "", null);
        RulingRequest request = new RulingRequest(
                contract, Ledger.of(contract), none, RegimeSelection.regimeOf(contract, null, pack.regimes()), false);
        try (RuleSession session = new RuleSession(pack, request, screening)) {
            Ruling ruling = session.concludeUnsettled(null);
            fired.addAll(session.fired());
            return List.of(ruling.stipulations(), ruling.findings(), session.fired());
        }
    }

    static Stream<List<String>> shapes() {
        return Stream.of(SCREENED, WITHOUT_A_FACT);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapeOfRuleGivesTheSameOnAnyThread(List<String> shapes) {
        Pack pack = pack(shapes);
        List<Contract> contracts = contracts(400);
        Set<String> fired = new HashSet<>();
        List<List<Object>> expected = new ArrayList<>();
        contracts.forEach(contract -> expected.add(ruled(pack, contract, false, fired)));

        assertThat(isScreened(pack)).isTrue();
        assertThat(fired).filteredOn(name -> name.startsWith("zz.shape")).hasSameSizeAs(shapes);
        assertThat(contracts.parallelStream()
                        .map(contract -> ruled(pack, contract, true, new HashSet<>()))
                        .toList())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$t : Contract() forall(Term(coefficient > 0.100B))",
                "$t : Contract() Number(intValue > 2) from accumulate(Term($c : coefficient); count($c))",
                "$t : Contract() (Term(coefficient > 0.600B) or Formula(terms == 2))",
                "Formula($all : members) $t : Term(coefficient > 0.400B) from $all",
                "$t : Fact(path == \"formulas\")"
            })
    void aRuleThatCannotBeScreenedRunsOnEveryFact(String conditions) {
        Pack pack = pack(List.of(conditions));
        Set<String> fired = new HashSet<>();
        contracts(30).forEach(contract -> ruled(pack, contract, true, fired));

        assertThat(isScreened(pack)).isFalse();
        assertThat(fired).contains("zz.shape/0");
    }

    @Test
    void aRuleThatOnlyQuotesTheHeadingQuotesEachContractsOwn() {
        Pack pack = InventedPack.pack(
                InventedPack.DESCRIPTOR,
                InventedPack.AGENCY,
                InventedPack.RULES
                        + "rule \"zz.day\" @source(\"Custom\") @evidence(\"practice\") when Contract($day : tender)"
                        + " then ruling.note(new Work(\"\", 0), $day); end\n",
                "zz.day.title=Day\nzz.day=Tendered on {1}\n");
        for (String day : List.of("2013-01-01", "2013-01-02", "2013-01-01")) {
            assertThat(ruled(pack, InventedPack.contract(day, "1"), true, new HashSet<>()))
                    .asString()
                    .contains("zz.day[Custom, " + day + "]");
        }
    }
}
