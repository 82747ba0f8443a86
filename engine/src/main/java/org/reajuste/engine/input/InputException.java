package org.reajuste.engine.input;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.reajuste.engine.text.Language;

/** Input that cannot be used, with every fault that was found in it. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public InputException(List<Problem> problems) {
        // An expected outcome, thrown often by an audit's search: a stack trace would only cost time.
        super(null, null, false, false);
        this.problems = List.copyOf(problems);
    }

    public InputException(Problem problem) {
        this(List.of(problem));
    }

    /** Runs a step whose faults know no path, such as reading an option's value, and gives them one. */
    public static <T> T blaming(String path, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(e.problems.stream()
                    .map(problem -> new Problem(path, problem.place(), problem.message(), problem.pastLimit()))
                    .toList());
        }
    }

    public List<Problem> problems() {
        return problems;
    }

    public boolean pastLimit() {
        return problems.stream().anyMatch(Problem::pastLimit);
    }

    @Override
    public String getMessage() {
        return problems.stream().map(problem -> problem.describe(Language.EN)).collect(Collectors.joining("\n"));
    }
}
