package org.reajuste.engine.prices;

import java.time.YearMonth;
import java.util.List;
import org.reajuste.engine.index.Series;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;

/**
 * Indices built from prices, on a base of 100. Nothing is rounded before the last step, in a chain either.
 *
 * @param series the whole, and then each level of each group
 * @param leftOut the prices that a chained method could not compare
 */
public record BuiltIndices(List<Series> series, List<Problem> leftOut) {
    public static BuiltIndices of(List<Price> prices, IndexMethod method, YearMonth base, String name, int decimals) {
        Builder builder = new Builder(prices, method, base, decimals);
        Problems problems = new Problems();
        List<Series> series = builder.paths(name).stream()
                .flatMap(path -> problems.attempt(() -> builder.series(path.isEmpty() ? name : path, path)).stream())
                .toList();
        problems.throwIfAny();
        return new BuiltIndices(series, builder.leftOut());
    }
}
