package org.reajuste.formats.json;

import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;

/** A fault in the input as JSON. */
public final class ProblemJson {
    private ProblemJson() {}

    public static Json of(Problem problem) {
        Place place = problem.place();
        Json json = new Json().put("path", problem.path()).put("message", problem.message());
        return place == null ? json : json.putAll(WorkingJson.place(place));
    }
}
