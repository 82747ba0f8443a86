package org.reajuste.engine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reajuste.engine.Refusals.assertReads;
import static org.reajuste.engine.Samples.decimal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.settlement.Ledger;

class MessagesTest {
    @Test
    void argumentsStayText() {
        Messages messages = Messages.from(language -> {
            Properties lines = new Properties();
            lines.setProperty("key", language.key() + " '{1}' {0}{2} {3}");
            lines.setProperty(language.key(), "");
            return lines;
        });
        assertReads(
                messages.text("key", decimal("1000.5"), "$1 \\ {0}", null),
                "es '$1 \\ {0}' 1000.5 {3}",
                "en '$1 \\ {0}' 1000.5 {3}");
        assertThat(messages.has("es", Language.ES)).isTrue();
        assertThat(messages.has("es", Language.EN)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(classes = {Problem.class, Indices.class, Provision.class, Ledger.class})
    void bothLanguagesHaveTheSameKeysAndArguments(Class<?> owner) throws IOException {
        assertThat(placeholders(owner, "es")).isNotEmpty().isEqualTo(placeholders(owner, "en"));
    }

    private static Map<String, Set<String>> placeholders(Class<?> owner, String language) throws IOException {
        Properties lines = new Properties();
        try (InputStream in =
                Objects.requireNonNull(owner.getResourceAsStream("messages_" + language + ".properties"))) {
            lines.load(in);
        }
        Pattern placeholder = Pattern.compile("\\{\\d+}");
        return lines.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> placeholder
                                .matcher(lines.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }

    @Test
    void listsItsKeys() {
        Properties texts = new Properties();
        texts.putAll(Map.of("one", "1", "two", "2"));
        assertThat(Messages.from(language -> texts).keys()).containsExactlyInAnyOrder("one", "two");
    }
}
