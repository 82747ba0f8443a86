package org.reajuste.engine.index;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.text.Keyword;

/**
 * A series computed from two others, and never rounded.
 *
 * @param at the month at which a link passes from the first series to the second; null for the other operations
 */
public record Derivation(
        String name,
        Operation operation,
        String first,
        String second,
        @Nullable YearMonth at) implements SeriesDefinition {

    /** How the two series are joined. */
    public enum Operation implements Keyword {
        LINK,
        MULTIPLY,
        DIVIDE
    }
}
