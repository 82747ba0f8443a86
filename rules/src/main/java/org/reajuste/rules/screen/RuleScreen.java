package org.reajuste.rules.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.drools.model.Condition;
import org.drools.model.Declaration;
import org.drools.model.Global;
import org.drools.model.Pattern;
import org.drools.model.Rule;
import org.drools.model.Rule.Attribute;
import org.drools.model.Variable;
import org.jspecify.annotations.Nullable;
import org.reajuste.rules.fact.Contract;
import org.reajuste.rules.fact.Fact;
import org.reajuste.rules.fact.Limit;
import org.reajuste.rules.pack.Round;

/** Picks the facts that could take part in a match of one rule. Drools finds the same matches in these as in all. */
final class RuleScreen {
    /** Each of these lets one rule, or the clock, decide whether or when another fires. */
    private static final List<Attribute<?>> ATTRIBUTES = List.of(
            Attribute.ENABLED,
            Attribute.SALIENCE,
            Attribute.AUTO_FOCUS,
            Attribute.LOCK_ON_ACTIVE,
            Attribute.AGENDA_GROUP,
            Attribute.ACTIVATION_GROUP,
            Attribute.RULEFLOW_GROUP,
            Attribute.DURATION,
            Attribute.TIMER,
            Attribute.CALENDARS,
            Attribute.DATE_EFFECTIVE,
            Attribute.DATE_EXPIRES);

    private final Round round;
    private final boolean needsNewSession;
    private final Dependence dependence;
    private final PatternScreen[] patterns;

    /** What the patterns of limits at the head of the rule gave, which is the same for every contract. */
    private final FactArray limits;

    private final @Nullable Object[] known;

    /** What a rule's decisions can differ by, between the contracts of one scope. */
    enum Dependence {
        NOTHING,
        HEADING,
        ANY_FACT
    }

    private RuleScreen(List<PatternScreen> all, int variables, boolean namesFacts, FactArray scopeLimits) {
        round = all.stream()
                .map(pattern -> Round.of(pattern.type()))
                .max(Comparator.naturalOrder())
                .orElse(Round.CONTRACT);
        needsNewSession = all.stream().noneMatch(PatternScreen::required);
        known = new Object[variables];
        limits = new FactArray(0);
        int next = 0;
        while (next < all.size()
                && all.get(next).type() == Limit.class
                && all.get(next).select(scopeLimits, known, limits) > 0) {
            next++;
        }

        patterns = all.subList(next, all.size()).toArray(new PatternScreen[0]);
        dependence = dependence(all, namesFacts);
    }

    /** Every contract has one heading, so a rule that asks nothing of it and says nothing of it is the same for all. */
    private static Dependence dependence(List<PatternScreen> patterns, boolean namesFacts) {
        boolean byHeading = namesFacts;
        for (PatternScreen pattern : patterns) {
            if (pattern.type() != Contract.class && pattern.type() != Limit.class) {
                return Dependence.ANY_FACT;
            }
            byHeading |= pattern.constrained();
        }
        return byHeading ? Dependence.HEADING : Dependence.NOTHING;
    }

    /**
     * The screen of a rule that depends on nothing but the contract's facts: one of patterns, {@code not} and
     * {@code exists}, which leaves the session alone. Empty for any other.
     */
    static Optional<RuleScreen> of(Rule rule, FactArray limits) {
        List<PatternScreen> patterns = new ArrayList<>();
        List<Variable<?>> variables = new ArrayList<>();
        boolean plain = rule.getConsequences().size() == 1
                && !rule.getDefaultConsequence().isUsingDrools()
                && ATTRIBUTES.stream().allMatch(attribute -> isDefault(rule, attribute))
                && collect(rule.getView(), true, variables, patterns);
        if (!plain) {
            return Optional.empty();
        }
        boolean namesFacts = false;
        for (Variable<?> variable : rule.getDefaultConsequence().getVariables()) {
            namesFacts |= !(variable instanceof Global<?>);
        }
        return Optional.of(new RuleScreen(patterns, variables.size(), namesFacts, limits));
    }

    private static boolean isDefault(Rule rule, Attribute<?> attribute) {
        return Objects.deepEquals(rule.getAttribute(attribute), attribute.getDefaultValue());
    }

    /** False where the condition is of a kind that is not screened. */
    private static boolean collect(
            Condition condition, boolean required, List<Variable<?>> variables, List<PatternScreen> patterns) {
        return switch (condition.getType()) {
            case PATTERN ->
                condition instanceof Pattern<?> pattern
                        && isOfOneTypeOfFact(pattern)
                        && patterns.add(new PatternScreen(pattern, required, variables));
            case AND, NOT, EXISTS -> {
                boolean still = required && condition.getType() == Condition.Type.AND;
                yield condition.getSubConditions().stream().allMatch(part -> collect(part, still, variables, patterns));
            }
            case CONSEQUENCE -> true;
            default -> false;
        };
    }

    private static boolean isOfOneTypeOfFact(Pattern<?> pattern) {
        Class<?> type = pattern.getPatternVariable().getType();
        return !pattern.isPassive()
                && pattern.getPatternVariable() instanceof Declaration<?> declared
                && declared.getSource() == null
                && declared.getWindow() == null
                && type.isRecord()
                && type.getPackageName().equals(Fact.class.getPackageName());
    }

    Dependence dependence() {
        return dependence;
    }

    /** The round that brings the last of its facts. */
    Round round() {
        return round;
    }

    /** A match that holds no fact outlives the deletion of facts, so a used session would not offer it again. */
    boolean needsNewSession() {
        return needsNewSession;
    }

    /** Puts the candidates in an empty list. False where the rule cannot match. */
    boolean select(FactsByType facts, FactArray candidates) {
        if (patterns.length > 0
                && patterns[0].required()
                && facts.of(patterns[0].slot()).size() == 0) {
            return false;
        }
        @Nullable Object[] values = new Object[known.length];
        System.arraycopy(known, 0, values, 0, values.length);
        for (PatternScreen pattern : patterns) {
            if (pattern.select(facts.of(pattern.slot()), values, candidates) == 0 && pattern.required()) {
                return false;
            }
        }
        for (int i = 0; i < limits.size(); i++) {
            candidates.add(limits.get(i));
        }
        return true;
    }
}
