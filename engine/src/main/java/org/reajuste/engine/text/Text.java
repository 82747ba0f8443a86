package org.reajuste.engine.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.number.Fraction;

/** Something to be read by a person, in either language. */
@FunctionalInterface
public interface Text {
    Text EMPTY = (language, notation) -> "";

    String in(Language language, Notation notation);

    default String in(Language language) {
        return in(language, Notation.PLAIN);
    }

    /** A value as it is shown: figures follow the notation, lists are joined by commas, and the rest stands as it is. */
    static Text of(@Nullable Object value) {
        if (value == null) {
            return EMPTY;
        } else if (value instanceof Text text) {
            return text;
        } else if (value instanceof BigDecimal figure) {
            return (language, notation) -> notation.format(figure);
        } else if (value instanceof Fraction fraction) {
            return of(fraction.shown());
        } else if (value instanceof Collection<?> values) {
            return join(", ", values);
        }
        return (language, notation) -> value instanceof Keyword keyword ? keyword.key() : value.toString();
    }

    static Text join(String separator, Collection<?> values) {
        return (language, notation) ->
                values.stream().map(value -> of(value).in(language, notation)).collect(Collectors.joining(separator));
    }

    /** Values one after another, with nothing between them. */
    static Text concat(Object... values) {
        return join("", List.of(values));
    }
}
