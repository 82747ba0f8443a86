package org.reajuste.rules;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.reajuste.engine.ruling.Check;
import org.reajuste.engine.ruling.Finding;
import org.reajuste.engine.ruling.LegalRule;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;
import org.reajuste.rules.pack.Once;

/** The rules that raised no finding. A statement never shows them, so they are listed only when first asked for. */
final class Checks extends AbstractList<Check> {
    private static final Messages MESSAGES = Messages.beside(Checks.class);

    private final Supplier<List<Check>> listed;

    Checks(List<LegalRule> rules, List<Finding> findings, Supplier<Set<LegalRule.Need>> lacking) {
        listed = new Once<>(() -> list(rules, findings, lacking.get()));
    }

    private static List<Check> list(List<LegalRule> rules, List<Finding> findings, Set<LegalRule.Need> lacking) {
        Set<String> told = findings.stream()
                .map(finding -> finding.citation().rule())
                .collect(Collectors.toCollection(HashSet::new));
        List<Check> checks = new ArrayList<>();
        for (LegalRule rule : rules) {
            if (told.add(rule.citation().rule())) {
                List<Text> missing = rule.needs().stream()
                        .filter(lacking::contains)
                        .sorted()
                        .map(need -> MESSAGES.text("need." + need.key()))
                        .toList();
                checks.add(new Check(rule.citation(), rule.title(), missing.isEmpty() ? null : Text.of(missing)));
            }
        }
        return checks;
    }

    @Override
    public Check get(int position) {
        return listed.get().get(position);
    }

    @Override
    public int size() {
        return listed.get().size();
    }
}
