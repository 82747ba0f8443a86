package org.reajuste.rules.screen;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.reajuste.rules.fact.Fact;

/** The facts of one contract so far. Not thread-safe. */
public final class FactsByType {
    private static final AtomicInteger TYPES = new AtomicInteger();
    private static final ClassValue<Integer> SLOTS = new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
            return TYPES.getAndIncrement();
        }
    };

    /** Stands for every type that has no fact, and is never added to. */
    private static final FactArray NONE = new FactArray(0);

    private @Nullable FactArray[] facts = new FactArray[TYPES.get()];

    /** The number by which the facts of a type are asked for. */
    static int slot(Class<?> type) {
        return SLOTS.get(type);
    }

    public void addAll(List<Fact> more) {
        FactArray alike = NONE;
        Class<?> type = Fact.class;
        for (int i = 0; i < more.size(); i++) {
            Fact fact = more.get(i);
            if (fact.getClass() != type) {
                type = fact.getClass();
                alike = growing(slot(type));
            }
            alike.add(fact);
        }
    }

    private FactArray growing(int slot) {
        if (slot >= facts.length) {
            facts = Arrays.copyOf(facts, TYPES.get());
        }
        FactArray alike = facts[slot];
        if (alike == null) {
            alike = new FactArray(8);
            facts[slot] = alike;
        }
        return alike;
    }

    FactArray of(int slot) {
        FactArray alike = slot < facts.length ? facts[slot] : null;
        return alike == null ? NONE : alike;
    }
}
