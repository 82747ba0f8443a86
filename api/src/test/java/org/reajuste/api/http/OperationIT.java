package org.reajuste.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reajuste.api.Project;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Servers started with options of their own. */
class OperationIT {
    private static final String KEY = "a-key-for-this-test";

    @Test
    void aKeyGuardsAllButHealthAndLoadedIndicesServeEveryRequest(@TempDir Path folder) {
        String indices = Project.write(
                folder.resolve("indices.csv"),
                "index,month,value\nlabour,2021-01,100\nlabour,2021-04,105\ncement,2021-01,150\ncement,2021-04,165\n");
        String contract = Published.contract().without("indices").toString();
        try (Served server = Served.start(List.of(), Map.of("REAJUSTE_API_KEY", KEY), "--indices", indices)) {
            assertThat(server.get("/actuator/health").status()).isEqualTo(200);
            List.of("/v1/regimes", "/v3/api-docs", "/actuator/metrics")
                    .forEach(path -> Published.problem(server.get(path), 401));
            Published.problem(server.post("/v1/calculate", contract, "X-API-Key", "wrong"), 401);
            String basic =
                    "Basic " + Base64.getEncoder().encodeToString(("anyone:" + KEY).getBytes(StandardCharsets.UTF_8));
            for (String authorization : List.of("Bearer " + KEY, basic)) {
                assertThat(server.post("/v1/calculate", contract, "Authorization", authorization)
                                .json(200)
                                .at("/totals/readjustment")
                                .asString())
                        .isEqualTo("3200.00");
            }
            JsonNode loaded = server.get("/v1/indices", "X-API-Key", KEY).json(200);
            Published.assertFits("IndexList", loaded);
            assertThat(loaded.findValuesAsString("index")).containsExactlyInAnyOrder("labour", "cement");
            assertThat(server.output()).doesNotContain(KEY);
        }
    }

    @Test
    void largeRequestsInASmallHeapAreSettledOrPutOff() {
        ObjectNode contract = Published.contract().put("amount", "5000000.00");
        ArrayNode certificates = contract.putArray("certificates");
        IntStream.range(0, 50_000)
                .forEach(id -> certificates
                        .addObject()
                        .put("id", id)
                        .put("period", "2021-03")
                        .put("amount", "100.00")
                        .put("paid", "2021-04-15"));
        String large = contract.toString();
        try (Served server = Served.start(List.of("-Xmx256m"), Map.of())) {
            List<Served.Reply> replies = SameResultsIT.atOnce(
                    Collections.<Supplier<Served.Reply>>nCopies(6, () -> server.post("/v1/calculate", large)));
            assertThat(replies.stream().map(Served.Reply::status)).contains(200);
            for (Served.Reply reply : replies) {
                if (reply.status() == 503) {
                    Published.problem(reply, 503);
                    assertThat(reply.header("Retry-After")).containsOnlyDigits();
                } else {
                    assertThat(reply.json(200).at("/totals/readjustment").asString())
                            .isEqualTo("400000.00");
                }
            }
            assertThat(server.post("/v1/calculate", Published.contract().toString())
                            .status())
                    .isEqualTo(200);
            assertThat(server.output()).doesNotContain("OutOfMemoryError");
        }
    }

    @Test
    void aRequestInFlightOutlivesTheShutdown() throws IOException {
        byte[] contract = Published.contract().toString().getBytes(StandardCharsets.UTF_8);
        try (Served server = Served.start(List.of(), Map.of());
                Socket socket = connect(server)) {
            socket.setSoTimeout((int) Served.PATIENCE.toMillis());
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            socket.getOutputStream()
                    .write(
                            ("POST /v1/calculate HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\nExpect: 100-continue\r\nContent-Length: "
                                            + contract.length + "\r\n\r\n")
                                    .getBytes(StandardCharsets.UTF_8));
            assertThat(in.readLine()).startsWith("HTTP/1.1 100");
            server.stop();
            Served.await(() -> !listens(server));
            socket.getOutputStream().write(contract);
            assertThat(in.lines().collect(Collectors.joining())).contains("HTTP/1.1 200", "\"balance\": \"3200.00\"");
        }
    }

    private static Socket connect(Served server) throws IOException {
        URI address = URI.create(server.url());
        return new Socket(address.getHost(), address.getPort());
    }

    private static boolean listens(Served server) {
        try (Socket socket = connect(server)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }
}
