package org.reajuste.api.batch;

import java.util.List;
import java.util.stream.Collectors;
import org.reajuste.api.RefusedException;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.text.Text;

/** Why a contract gave no statement, under the HTTP status that says so. A batch's lines use the same statuses. */
public record Fault(int status, List<Problem> problems) {
    public static final int UNUSABLE = 400;
    public static final int PAST_LIMIT = 413;
    public static final int REFUSED = 422;
    public static final int INTERNAL = 500;
    public static final int BUSY = 503;

    private static final int SUMMARISED = 3;

    public static Fault of(InputException unusable) {
        return new Fault(unusable.pastLimit() ? PAST_LIMIT : UNUSABLE, unusable.problems());
    }

    public static Fault of(RefusedException refused) {
        return new Fault(
                REFUSED,
                refused.ruling().findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .map(finding -> Problem.of(finding.path(), finding.message()))
                        .toList());
    }

    /** The first few problems, in one line. */
    public Text summary() {
        return (language, notation) -> problems.stream()
                .limit(SUMMARISED)
                .map(problem -> problem.describe(language))
                .collect(Collectors.joining(" "));
    }
}
