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
import org.junit.jupiter.params.provider.CsvSource;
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

    @Test
    void readsTheFilesBesideAClassWithTheirAccents() {
        assertReads(
                Messages.beside(Problem.class).text("limit.nesting", 9),
                "El anidamiento supera el límite de 9 niveles.",
                "Nesting is past the limit of 9 levels.");
    }

    @ParameterizedTest
    @CsvSource({
        "{9}, j",
        "{10}, k",
        "{11}{0}, la",
        "{12}, {12}",
        "{001}, {001}",
        "{}, {}",
        "{:}, {:}",
        "{1/}, {1/}",
        "{{1}}, {b}",
        "{1, {1"
    })
    void onlyOneOrTwoDigitsInBracesStandForAnArgument(String wording, String shown) {
        Text text = worded(wording, wording).text("key", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l");
        assertReads(text, shown, shown);
    }

    @Test
    void aShapeNamesTheMessagesAndLeavesOutTheValues() {
        Messages messages = worded("", "");
        assertThat(Messages.shape(messages.text("key", 1, Text.of("a")))).contains("key");
        assertThat(Messages.shape(messages.text("key", 1, messages.text("twin", messages.text("key", 2)))))
                .contains("key(twin(key))");
        assertThat(Messages.shape(Text.of("key"))).isEmpty();
    }

    @Test
    void textsOfTheSameMessageAndArgumentsAreEqual() {
        Messages messages = worded("mes {0}", "month {0}");
        assertThat(messages.text("key", 1))
                .isEqualTo(messages.text("key", Text.of(1)))
                .hasSameHashCodeAs(messages.text("key", Text.of(1)))
                .isNotEqualTo(messages.text("key", 2))
                .isNotEqualTo(messages.text("twin", 1))
                .isNotEqualTo(Text.of("month 1"));
    }

    @Test
    void textsOfSeparateLoadsAreEqualWhereBothLanguagesAgree() {
        Text reloaded = worded("mes", "month").text("key");
        assertThat(worded("mes", "month").text("key"))
                .isEqualTo(reloaded)
                .hasSameHashCodeAs(reloaded)
                .isNotEqualTo(worded("periodo", "month").text("key"))
                .isNotEqualTo(worded("mes", "period").text("key"));
    }

    @Test
    void aMessagePrintsAsItsKeyAndArguments() {
        assertThat(worded("mes", "month").text("key", 1, "a")).hasToString("key[1, a]");
    }

    /** Two messages, "key" and "twin", with the same wording. */
    private static Messages worded(String spanish, String english) {
        return Messages.from(language -> {
            String wording = language == Language.ES ? spanish : english;
            Properties lines = new Properties();
            lines.putAll(Map.of("key", wording, "twin", wording));
            return lines;
        });
    }
}
