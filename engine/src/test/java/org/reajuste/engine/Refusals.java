package org.reajuste.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Text;

/** Assertions on what a user is told, in both languages. */
public final class Refusals {
    private Refusals() {}

    public static List<Problem> problemsOf(Runnable step) {
        try {
            step.run();
        } catch (InputException refusal) {
            return refusal.problems();
        }
        throw new AssertionError("The input was accepted");
    }
    /** The step has exactly one fault, at that path, and each message holds the words given. */
    public static void assertRefused(Runnable step, String path, String spanish, String english) {
        List<Problem> problems = problemsOf(step);
        assertThat(problems).extracting(Problem::path).containsExactly(path);
        assertThat(problems.get(0).message().in(Language.ES)).contains(spanish).doesNotContain("{");
        assertThat(problems.get(0).message().in(Language.EN)).contains(english).doesNotContain("{");
    }

    public static void assertReads(Text text, String spanish, String english) {
        assertThat(text.in(Language.ES)).isEqualTo(spanish);
        assertThat(text.in(Language.EN)).isEqualTo(english);
    }
}
