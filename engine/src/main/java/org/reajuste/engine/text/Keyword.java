package org.reajuste.engine.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An enum constant that files spell in lower case with hyphens: {@code NET_AND_READJUSTED} is {@code net-and-readjusted}. */
public interface Keyword {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <K extends Keyword> Optional<K> parse(K[] values, String text) {
        for (K value : values) {
            if (value.key().equals(text)) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    static List<String> keys(Keyword[] values) {
        return Arrays.stream(values).map(Keyword::key).toList();
    }
}
