package org.reajuste.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.reajuste.api.cli.Commands;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A command run in this process. */
public record Run(int exit, byte[] bytes, String err) {
    public static Run of(String... arguments) {
        return fed("", arguments);
    }

    public static Run fed(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Commands.run(
                arguments, Locale.ENGLISH, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
        return new Run(exit, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
    }

    public String out() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        assertThat(bytes).as(err).isNotEmpty();
        return JsonMapper.shared().readTree(bytes);
    }

    public String at(String pointer) {
        return json().at(pointer).asString();
    }

    /** Asserts that the input was refused with these words, and with nothing else. */
    public void assertUnusable(String... words) {
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
        assertThat(out()).isEmpty();
        assertThat(exit).isEqualTo(2);
    }
}
