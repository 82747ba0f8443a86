package org.reajuste.rules.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.drools.model.Rule;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.reajuste.engine.ruling.LegalRule;
import org.reajuste.rules.fact.Contract;
import org.reajuste.rules.fact.Fact;
import org.reajuste.rules.fact.Limit;
import org.reajuste.rules.pack.Round;

/**
 * The rules of one scope, where none depends on another. Drools is given only the facts that some rule could match,
 * and a rule is not fired again on facts that it has already decided. Thread-safe.
 */
public final class ScreenedRules {
    /** Past this many different headings, all that was decided of them is forgotten. */
    private static final int MOST_REMEMBERED = 1_000;

    private static final int HEADING = FactsByType.slot(Contract.class);

    private final int count;
    private final Map<Round, Screened[]> byRound = new EnumMap<>(Round.class);
    private final SessionPool sessions;

    /** What each rule decided that is the same for every contract. */
    private final AtomicReferenceArray<@Nullable Firings> decidedOfAll;

    /** What each rule decided from nothing but a contract's heading and the limits, which are the scope's. */
    private final Map<HeadingKey, AtomicReferenceArray<@Nullable Firings>> decided = new ConcurrentHashMap<>();

    private record Screened(int position, LegalRule rule, RuleScreen screen) {}

    /**
     * A rule that Drools has yet to fire on its candidates.
     *
     * @param kept where its decisions are then kept; null where they hold for this contract alone
     */
    private record Due(
            Screened screened,
            List<Fact> candidates,
            Firings firings,
            @Nullable AtomicReferenceArray<@Nullable Firings> kept) {}

    private ScreenedRules(List<Screened> rules, SessionPool sessions) {
        count = rules.size();
        decidedOfAll = new AtomicReferenceArray<>(count);
        this.sessions = sessions;
        for (Round round : Round.values()) {
            byRound.put(
                    round,
                    rules.stream()
                            .filter(rule -> rule.screen().round() == round)
                            .toArray(Screened[]::new));
        }
    }

    /**
     * Empty where some rule cannot be screened.
     *
     * @param compiled what Drools made of each rule, by name
     */
    public static Optional<ScreenedRules> of(
            List<LegalRule> rules, Map<String, Rule> compiled, List<Limit> limits, Supplier<KieSession> sessions) {
        List<Screened> all = new ArrayList<>();
        FactArray facts = FactArray.of(limits);
        for (int at = 0; at < rules.size(); at++) {
            LegalRule rule = rules.get(at);
            Rule model = compiled.get(rule.name());
            RuleScreen screen =
                    model == null ? null : RuleScreen.of(model, facts).orElse(null);
            if (screen == null) {
                return Optional.empty();
            }
            all.add(new Screened(at, rule, screen));
        }
        return Optional.of(new ScreenedRules(all, new SessionPool(sessions)));
    }

    /** What the rules of a round decide, in the order of the pack's files. */
    public List<Firings> fire(Round round, FactsByType facts, Predicate<LegalRule> admitted) {
        List<Firings> all = new ArrayList<>();
        List<Due> due = new ArrayList<>();
        FactArray candidates = new FactArray(8);
        AtomicReferenceArray<@Nullable Firings> ofHeading = round == Round.CONTRACT ? decidedOf(facts) : null;
        for (Screened screened : Objects.requireNonNull(byRound.get(round))) {
            AtomicReferenceArray<@Nullable Firings> kept =
                    switch (screened.screen().dependence()) {
                        case NOTHING -> decidedOfAll;
                        case HEADING -> ofHeading;
                        case ANY_FACT -> null;
                    };
            Firings firings = kept == null ? null : kept.get(screened.position());
            if (firings == null) {
                candidates.clear();
                if (screened.screen().select(facts, candidates) && admitted.test(screened.rule())) {
                    firings = new Firings(screened.rule());
                    due.add(new Due(screened, candidates.toList(), firings, kept));
                }
            }
            if (firings != null) {
                all.add(firings);
            }
        }
        if (!due.isEmpty()) {
            fire(due);
        }
        return all;
    }

    private AtomicReferenceArray<@Nullable Firings> decidedOf(FactsByType facts) {
        if (decided.size() > MOST_REMEMBERED) {
            decided.clear();
        }
        HeadingKey heading = new HeadingKey((Contract) facts.of(HEADING).get(0));
        AtomicReferenceArray<@Nullable Firings> known = decided.get(heading);
        return known == null ? decided.computeIfAbsent(heading, first -> new AtomicReferenceArray<>(count)) : known;
    }

    private void fire(List<Due> due) {
        Map<String, Firings> rules = new HashMap<>();
        Set<Fact> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        List<Fact> facts = new ArrayList<>();
        boolean anew = false;
        for (Due each : due) {
            anew |= each.screened().screen().needsNewSession();
            rules.put(each.firings().rule().name(), each.firings());
            for (Fact fact : each.candidates()) {
                if (seen.add(fact)) {
                    facts.add(fact);
                }
            }
        }
        sessions.fire(facts, rules, anew);
        for (Due each : due) {
            if (each.kept() != null) {
                each.kept().set(each.screened().position(), each.firings());
            }
        }
    }
}
