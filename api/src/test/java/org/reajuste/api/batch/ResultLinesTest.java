package org.reajuste.api.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.reajuste.engine.text.Language;
import org.reajuste.formats.json.Json;

class ResultLinesTest {
    @Test
    void aResultThatFailsHalfWrittenLeavesNothing() {
        ResultLines lines = new ResultLines();
        Json failing = new Json().put("long", "x".repeat(50_000)).put("list", List.of(1), item -> {
            throw new IllegalStateException();
        });
        lines.add(new Json().put("a", 1), Language.EN);
        assertThatIllegalStateException().isThrownBy(() -> lines.add(failing, Language.EN));
        lines.add(new Json().put("b", 2), Language.EN);
        assertThat(lines.toString(StandardCharsets.UTF_8)).isEqualTo("{\"a\":1}\n{\"b\":2}\n");
    }
}
