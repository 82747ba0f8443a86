package org.reajuste.engine.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;

/** Gathers faults so that a user gets them all at once. A fault that repeats is kept once. Not thread-safe. */
public final class Problems {
    /** Past this many, reading on would only bury the first. */
    public static final int MOST = 200;

    private static final Messages MESSAGES = Messages.beside(Problems.class);

    private final Map<String, Problem> found = new LinkedHashMap<>();

    /** Keeps a fault, and throws all of them once there are {@link #MOST}. */
    public void add(Problem problem) {
        found.putIfAbsent(problem.describe(Language.EN), problem);
        if (found.size() >= MOST) {
            List<Problem> first = new ArrayList<>(List.copyOf(found.values()).subList(0, MOST));
            first.add(Problem.of("", MESSAGES.text("too-many-problems", MOST)));
            throw new InputException(first);
        }
    }

    public void add(String path, Text message) {
        add(Problem.of(path, message));
    }

    /** Runs a step and keeps its faults, so that the steps after it still run. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            e.problems().forEach(this::add);
            return Optional.empty();
        }
    }

    public int count() {
        return found.size();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw exception();
        }
    }

    public InputException exception() {
        return new InputException(List.copyOf(found.values()));
    }
}
