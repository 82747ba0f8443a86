package org.reajuste.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.reajuste.api.Run;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BatchIT {
    private final Served server = Served.shared();

    @Test
    void aBadLineKeepsItsPlace() {
        String batch = String.join(
                "\n",
                Published.contract().put("id", "first").toString(),
                "{broken",
                Published.unlawful().toString(),
                Published.contract().put("id", "last").toString());
        for (String query : List.of("", "?totals=true", "?explain=true")) {
            List<JsonNode> lines = server.post("/v1/batch" + query, batch).lines();
            assertThat(lines)
                    .extracting(
                            line -> line.path("contract").asString(""),
                            line -> line.at("/error/status").asInt(0))
                    .containsExactly(tuple("first", 0), tuple("", 400), tuple("example", 422), tuple("last", 0));
            assertThat(lines.get(1).get("line").asInt()).isEqualTo(2);
            assertThat(lines.get(0).has("lines")).isEqualTo(!query.contains("totals"));
            lines.forEach(line -> Published.assertFits("BatchLine", line));
        }
        assertThat(server.post("/v1/batch?lang=en", batch).lines().get(0).toString())
                .isEqualTo(
                        Run.fed(batch, "batch", "-").out().lines().findFirst().orElseThrow());
    }

    /** Both directions outgrow the sockets' buffers, so a server that only streamed would wait for ever. */
    @Test
    @Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aClientMaySendAllBeforeItReads() throws IOException {
        List<String> ids = IntStream.range(0, 2000)
                .mapToObj(number -> number + "x".repeat(15_000))
                .toList();
        HttpURLConnection connection = (HttpURLConnection)
                URI.create(server.url() + "/v1/batch").toURL().openConnection();
        connection.setDoOutput(true);
        connection.setChunkedStreamingMode(0);
        connection.setRequestProperty("Content-Type", "application/x-ndjson");
        try (OutputStream out = connection.getOutputStream()) {
            for (String id : ids) {
                out.write((Published.contract().put("id", id) + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(connection.getInputStream(), StandardCharsets.UTF_8))) {
            for (String id : ids) {
                assertThat(JsonMapper.shared()
                                .readTree(in.readLine())
                                .get("contract")
                                .asString())
                        .isEqualTo(id);
            }
            assertThat(in.readLine()).isNull();
        }
    }
}
