package org.reajuste.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.ruling.Citation;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.ruling.Finding;
import org.reajuste.engine.ruling.LegalRule;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.ruling.Stipulation;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Messages;
import org.reajuste.rules.fact.Cited;
import org.reajuste.rules.fact.Decisions;
import org.reajuste.rules.fact.Fact;
import org.reajuste.rules.pack.Pack;

/** Records the provisions and findings that rules give one contract, each with the citation of the rule that gave it. */
final class DecisionRecorder implements Decisions {
    private static final Messages MESSAGES = Messages.beside(DecisionRecorder.class);
    private static final Provision[] PROVISIONS = Provision.values();
    private static final Pattern POSITION = Pattern.compile("\\d+");
    private static final Comparator<Raised> AS_SHOWN = Comparator.comparing(
                    (Raised each) -> each.finding().severity())
            .thenComparing(each -> each.rule().name())
            .thenComparing(Raised::position)
            .thenComparing(each -> each.finding().message().in(Language.EN));

    /** A pack need not set {@code frozenMonths}. */
    private static final Citation NO_FREEZE =
            new Citation("common.no-freeze", MESSAGES.text("no-freeze"), Evidence.PRACTICE);

    private final Pack pack;
    private final Map<Provision, Decided> decided = new EnumMap<>(Provision.class);
    private final List<Raised> raised = new ArrayList<>();
    private final List<Problem> faults = new ArrayList<>();
    private final List<String> fired = new ArrayList<>();
    private @Nullable LegalRule firing;
    private boolean provisionsClosed;

    private record Decided(LegalRule rule, String value, boolean mandatory) {}

    /** A finding with the keys that it is sorted by, since the order in which rules fire means nothing. */
    private record Raised(Finding finding, LegalRule rule, String position) {}

    DecisionRecorder(Pack pack) {
        this.pack = pack;
    }

    void firing(LegalRule rule) {
        firing = rule;
        fired.add(rule.name());
    }

    /** The rules that have fired so far, by their full names. */
    Set<String> fired() {
        return Set.copyOf(fired);
    }

    private LegalRule rule() {
        return Objects.requireNonNull(firing);
    }

    @Override
    public void mandatory(String provision, String value) {
        decide(provision, value, true);
    }

    @Override
    public void byDefault(String provision, String value) {
        decide(provision, value, false);
    }

    private void decide(String name, String written, boolean mandatory) {
        LegalRule rule = rule();
        LegalRule.Setting setting = declared(rule, name, mandatory, written);
        if (provisionsClosed) {
            faults.add(Problem.at(rule.place(), MESSAGES.text("provision-too-late", rule.name(), name)));
            return;
        }
        Decided next = new Decided(rule, setting.value(), mandatory);
        Decided earlier = decided.putIfAbsent(setting.provision(), next);
        if (earlier == null) {
            return;
        }
        if (!earlier.value().equals(next.value())) {
            faults.add(Problem.at(
                    rule.place(),
                    MESSAGES.text(
                            "conflict", name, earlier.rule().name(), earlier.value(), rule.name(), next.value())));
        } else if (earlier.mandatory() == mandatory
                ? rule.name().compareTo(earlier.rule().name()) < 0
                : mandatory) {
            decided.put(setting.provision(), next);
        }
    }

    /** The setting as the rule's text declares it, so that what a pack shows is what it does. */
    private static LegalRule.Setting declared(LegalRule rule, String name, boolean mandatory, String written) {
        for (LegalRule.Setting setting : rule.settings()) {
            if (setting.provision().key().equals(name)
                    && setting.mandatory() == mandatory
                    && (setting.value().equals(written)
                            || setting.provision().canonical(written).equals(Optional.of(setting.value())))) {
                return setting;
            }
        }
        throw new InputException(Problem.at(rule.place(), MESSAGES.text("undeclared-decision", rule.name())));
    }

    @Override
    public void error(Fact about, Object... details) {
        raise(Severity.ERROR, about, details);
    }

    @Override
    public void warning(Fact about, Object... details) {
        raise(Severity.WARNING, about, details);
    }

    @Override
    public void note(Fact about, Object... details) {
        raise(Severity.NOTE, about, details);
    }

    private void raise(Severity severity, Fact about, Object[] details) {
        LegalRule rule = rule();
        if (rule.severity() != severity) {
            throw new InputException(Problem.at(rule.place(), MESSAGES.text("undeclared-decision", rule.name())));
        }
        Citation own = rule.citation();
        Citation citation = about instanceof Cited cited
                ? new Citation(
                        own.rule(), cited.citation().source(), cited.citation().evidence())
                : own;
        Object[] arguments = new Object[details.length + 1];
        arguments[0] = citation.source();
        System.arraycopy(details, 0, arguments, 1, details.length);
        Finding finding = new Finding(citation, severity, about.path(), pack.wording(rule, arguments));
        // Positions are padded with zeros, so that certificates[9] comes before certificates[10].
        String position = about.path().indexOf('[') < 0
                ? about.path()
                : POSITION.matcher(about.path())
                        .replaceAll(n -> "0".repeat(Math.max(0, 6 - n.group().length())) + n.group());
        raised.add(new Raised(finding, rule, position));
    }

    /** Every provision, with the contract's clauses over the regime's values. No rule may set one afterwards. */
    Map<Provision, Stipulation> stipulations(RulingRequest request) {
        provisionsClosed = true;
        Map<Provision, Stipulation> stipulations = new EnumMap<>(Provision.class);
        for (Provision provision : PROVISIONS) {
            Decided regimes = decided.get(provision);
            String clause = request.contract().clauses().get(provision);
            if (regimes == null && provision == Provision.FROZEN_MONTHS) {
                stipulations.put(
                        provision,
                        new Stipulation(clause == null ? "0" : clause, "0", clause != null, false, NO_FREEZE));
                continue;
            } else if (regimes == null) {
                faults.add(Problem.at(
                        pack.place(),
                        MESSAGES.text(
                                "unset",
                                provision.key(),
                                request.regime().id(),
                                request.contract().heading().kind())));
                continue;
            }
            stipulations.put(
                    provision,
                    new Stipulation(
                            clause == null ? regimes.value() : clause,
                            regimes.value(),
                            clause != null,
                            regimes.mandatory(),
                            regimes.rule().citation()));
        }
        throwIfFaulty();
        return Collections.unmodifiableMap(stipulations);
    }

    boolean hasError() {
        throwIfFaulty();
        for (Raised each : raised) {
            if (each.finding().severity() == Severity.ERROR) {
                return true;
            }
        }
        return false;
    }

    List<Finding> findings() {
        throwIfFaulty();
        raised.sort(AS_SHOWN);
        Finding[] findings = new Finding[raised.size()];
        Arrays.setAll(findings, at -> raised.get(at).finding());
        return List.of(findings);
    }

    private void throwIfFaulty() {
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }
}
