package org.reajuste.rules.screen;

import java.util.ArrayList;
import java.util.List;
import org.drools.model.Binding;
import org.drools.model.Constraint;
import org.drools.model.Pattern;
import org.drools.model.SingleConstraint;
import org.drools.model.Variable;
import org.drools.model.constraints.SingleConstraint1;
import org.drools.model.constraints.SingleConstraint2;
import org.drools.model.functions.IntrospectableLambda;
import org.drools.model.functions.Predicate1;
import org.drools.model.functions.Predicate2;
import org.jspecify.annotations.Nullable;
import org.reajuste.rules.fact.Fact;

/**
 * Tries the constraints that Drools compiled for one pattern. It rules a fact out only where a constraint is surely
 * false. A rule's variables are kept in an array, in which null is a value that is not known.
 */
final class PatternScreen {
    private final Class<?> type;
    private final int slot;
    private final boolean required;
    private final int own;
    private final Test[] tests;
    private final Bound[] bindings;
    private final boolean constrained;

    /** A constraint of one or two variables, with their positions. It is called without the wrappers that Drools adds. */
    private static final class Test {
        private final @Nullable Predicate1<Object> ofOne;
        private final @Nullable Predicate2<Object, Object> ofTwo;
        private final int first;
        private final int second;

        @SuppressWarnings("unchecked") // It is given only the values of the variables that it was compiled for.
        Test(SingleConstraint constraint, List<Variable<?>> variables) {
            Variable<?>[] read = constraint.getVariables();
            ofOne = read.length == 1 ? (Predicate1<Object>) unwrapped(constraint.getPredicate1()) : null;
            ofTwo = read.length == 2 ? (Predicate2<Object, Object>) unwrapped(constraint.getPredicate2()) : null;
            first = position(read[0], variables);
            second = position(read[read.length - 1], variables);
        }

        private static Object unwrapped(Object predicate) {
            return predicate instanceof IntrospectableLambda wrapper ? wrapper.getLambda() : predicate;
        }

        boolean isFalse(@Nullable Object[] values) {
            Object one = values[first];
            Object other = values[second];
            try {
                return one != null
                        && other != null
                        && !(ofOne == null ? ofTwo == null || ofTwo.test(one, other) : ofOne.test(one));
            } catch (Exception leftForDroolsToReport) {
                return false;
            }
        }
    }

    /** A variable that is worked out from the pattern's fact alone. */
    private record Bound(Binding binding, int position) {}

    /**
     * Prepares a pattern, and adds its variables to the rule's.
     *
     * @param required whether the rule needs a fact to match it, as it does not under {@code not}
     */
    PatternScreen(Pattern<?> pattern, boolean required, List<Variable<?>> variables) {
        this.required = required;
        type = pattern.getPatternVariable().getType();
        slot = FactsByType.slot(type);
        own = position(pattern.getPatternVariable(), variables);
        List<Test> all = new ArrayList<>();
        collect(pattern.getConstraint(), variables, all);
        tests = all.toArray(new Test[0]);
        constrained = pattern.getConstraint() != SingleConstraint.TRUE;
        List<Bound> bound = new ArrayList<>();
        for (Binding binding : pattern.getBindings()) {
            Variable<?>[] inputs = binding.getInputVariables();
            if (inputs.length == 1 && position(inputs[0], variables) == own) {
                bound.add(new Bound(binding, position(binding.getBoundVariable(), variables)));
            }
        }
        bindings = bound.toArray(new Bound[0]);
    }

    /** Constraints of more variables, or joined in any way but "and", are left to Drools. */
    private static void collect(Constraint constraint, List<Variable<?>> variables, List<Test> tests) {
        if (constraint.getType() == Constraint.Type.AND || constraint.getType() == Constraint.Type.MULTIPLE) {
            constraint.getChildren().forEach(child -> collect(child, variables, tests));
        } else if (constraint instanceof SingleConstraint1<?> || constraint instanceof SingleConstraint2<?, ?>) {
            tests.add(new Test((SingleConstraint) constraint, variables));
        }
    }

    private static int position(Variable<?> variable, List<Variable<?>> variables) {
        if (!variables.contains(variable)) {
            variables.add(variable);
        }
        return variables.indexOf(variable);
    }

    int slot() {
        return slot;
    }

    Class<?> type() {
        return type;
    }

    /** Whether it asks anything of a fact besides its type. */
    boolean constrained() {
        return constrained;
    }

    boolean required() {
        return required;
    }

    /**
     * Adds the facts that could match, and gives how many they are. Where there is just one, every match has it, so
     * its variables become known for the patterns that follow.
     */
    int select(FactArray facts, @Nullable Object[] values, FactArray candidates) {
        int count = 0;
        for (int i = 0; i < facts.size(); i++) {
            values[own] = facts.get(i);
            if (mayMatch(values)) {
                candidates.add(facts.get(i));
                count++;
            }
        }
        Fact only = count == 1 ? candidates.get(candidates.size() - 1) : null;
        values[own] = only;
        for (Bound bound : bindings) {
            values[bound.position()] = only == null ? null : value(bound.binding(), only);
        }
        return count;
    }

    private boolean mayMatch(@Nullable Object[] values) {
        for (Test test : tests) {
            if (test.isFalse(values)) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Object value(Binding binding, Fact fact) {
        try {
            return binding.eval(fact);
        } catch (RuntimeException leftForDroolsToReport) {
            return null;
        }
    }
}
