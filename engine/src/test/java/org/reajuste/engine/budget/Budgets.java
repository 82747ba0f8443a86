package org.reajuste.engine.budget;

import static org.reajuste.engine.Samples.decimal;
import static org.reajuste.engine.Samples.row;
import static org.reajuste.engine.Samples.settings;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.provision.MixRule;
import org.reajuste.engine.ruling.Finding;
import org.reajuste.engine.text.Language;

/** Short ways to write budgets, limits and the formulas drawn from them. */
final class Budgets {
    static final Wishes PLAIN = wishes(Markups.NONE, "");

    private Budgets() {}

    /** From {@code steel 500; mason 300 wage=2 symbol=B role=LABOUR index=wages}. */
    static List<Resource> resources(String written) {
        return Stream.of(written.split("; ", -1)).map(Budgets::resource).toList();
    }

    static Resource resource(String written) {
        String[] words = written.split(" ", -1);
        Map<String, String> more = settings(written);
        return new Resource(
                words[0],
                decimal(words[1]),
                more.getOrDefault("index", ""),
                more.getOrDefault("symbol", ""),
                more.containsKey("role") ? Role.valueOf(more.get("role")) : null,
                more.containsKey("wage") ? decimal(more.get("wage")) : null);
    }

    /** From {@code terms=8 indicesPerTerm=3}. B is customary for labour, and X for what is not principal. */
    static FormulaLimits limits(String written, MixRule mix) {
        Map<String, BigDecimal> declared = new HashMap<>();
        settings(written).forEach((name, value) -> declared.put(name, decimal(value)));
        return new FormulaLimits(declared, Map.of("B", Role.LABOUR, "X", Role.NON_PRINCIPAL), mix);
    }

    static Markups markups(String overhead, String profit, boolean onOverhead, String index) {
        return new Markups(decimal(overhead), decimal(profit), onOverhead, index);
    }

    static Wishes wishes(Markups markups, String nonPrincipal) {
        return new Wishes(markups, nonPrincipal, false, Language.EN);
    }

    static Proposal propose(String resources, String limits, Wishes wishes) {
        return Proposal.of(
                new Budget(resources(resources), List.of()),
                wishes,
                limits(limits, MixRule.AVERAGE_OF_RATIOS),
                Optional.empty());
    }

    /** Each as {@code S 0.5000 steel}, or for a mix {@code S 0.5000 steel*0.60000 wire*0.40000}. */
    static List<String> terms(Proposal proposal) {
        return proposal.formula().terms().stream()
                .map(term -> row(term.symbol(), term.coefficient())
                        + term.components().stream()
                                .map(each -> " " + each.index() + (term.mixed() ? "*" + each.weight() : ""))
                                .collect(Collectors.joining()))
                .toList();
    }

    static List<String> findings(List<Finding> findings) {
        return findings.stream()
                .map(each -> row(each.severity(), each.citation().rule()))
                .toList();
    }
}
