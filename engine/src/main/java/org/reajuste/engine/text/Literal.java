package org.reajuste.engine.text;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A value that reads the same in both languages. Two are equal where they are shown alike in every notation. */
record Literal(Object value) implements Text {
    @Override
    public String in(Language language, Notation notation) {
        return value instanceof BigDecimal figure ? notation.format(figure) : toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Literal literal
                && (value instanceof BigDecimal) == (literal.value instanceof BigDecimal)
                && toString().equals(literal.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        if (value instanceof BigDecimal figure) {
            return figure.toPlainString();
        }
        return value instanceof Keyword keyword ? keyword.key() : value.toString();
    }
}
