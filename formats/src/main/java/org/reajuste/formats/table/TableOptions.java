package org.reajuste.formats.table;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.Problem;

/**
 * How to read tables.
 *
 * @param decimal the decimal mark of numbers that could be read either way; null where the table must show it
 * @param notices told of what is passed over, such as a column with an unknown header
 */
public record TableOptions(@Nullable DecimalMark decimal, Consumer<Problem> notices) {
    public static final TableOptions DEFAULT = new TableOptions(null, notice -> {});
}
