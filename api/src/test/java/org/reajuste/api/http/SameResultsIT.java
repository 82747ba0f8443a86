package org.reajuste.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.reajuste.api.Options;
import org.reajuste.api.Project;
import org.reajuste.api.Reajuste;
import org.reajuste.api.Run;
import org.reajuste.engine.text.Language;
import org.reajuste.formats.contract.ContractFile;
import org.reajuste.formats.json.StatementJson;
import org.reajuste.formats.source.Source;
import tools.jackson.databind.JsonNode;

class SameResultsIT {
    private static final Reajuste ENGINE = Reajuste.create();
    private static final int CLIENTS = 32;
    private final Served server = Served.shared();

    static List<Path> examples() {
        return Project.examples();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theCommandHttpAndJavaAgree(Path example) {
        ByteArrayOutputStream java = new ByteArrayOutputStream();
        StatementJson.of(
                        ENGINE.calculate(ContractFile.read(Source.of("contract", Project.text(example))), Options.NONE),
                        false)
                .write(Language.ES, java);
        assertThat(server.post("/v1/calculate?lang=es", Project.text(example)).body())
                .isEqualTo(java.toString(StandardCharsets.UTF_8))
                .isEqualTo(Run.of("calculate", example.toString(), "--format", "json", "--lang", "es")
                        .out());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void answersFitTheirSchemas(Path example) {
        Map.of("calculate?explain=true", "Statement", "check", "Review", "compare", "Comparison")
                .forEach((route, schema) -> Published.assertFits(
                        schema,
                        server.post("/v1/" + route, Project.text(example)).json(200)));
    }

    @ParameterizedTest
    @CsvSource({"check,Review", "compare,Comparison", "audit,Audit"})
    void theOtherRoutesAnswerAsTheirCommands(String command, String schema) {
        String example = Project.example("peru-claim.yaml");
        JsonNode answer = server.post("/v1/" + command + "?lang=en", Project.text(Path.of(example)))
                .json(200);
        assertThat(answer)
                .isEqualTo(Run.of(command, example, "--format", "json").json());
        Published.assertFits(schema, answer);
    }

    @Test
    void concurrentClientsGetWhatEachWouldAlone() {
        List<String> contracts = examples().stream().map(Project::text).toList();
        List<Supplier<JsonNode>> requests = IntStream.range(0, CLIENTS)
                .<Supplier<JsonNode>>mapToObj(client -> () -> server.post(
                                "/v1/calculate?explain=true&lang=" + (client % 2 == 0 ? "es" : "en"),
                                contracts.get(client % contracts.size()))
                        .json(200))
                .toList();
        assertThat(atOnce(requests))
                .isEqualTo(requests.stream().map(Supplier::get).toList());
    }

    static <T> List<T> atOnce(List<Supplier<T>> requests) {
        List<CompletableFuture<T>> started = requests.stream()
                .map(request -> CompletableFuture.supplyAsync(request, task -> new Thread(task).start()))
                .toList();
        return started.stream().map(CompletableFuture::join).toList();
    }

    @Test
    void anUploadServesItsOwnRequestAlone() {
        String contract = Published.contract().without("indices").toString();
        JsonNode statement = server.upload(
                        "/v1/calculate",
                        "contract",
                        contract,
                        "indices",
                        "index,month,value\nlabour,2021-01,100\nlabour,2021-04,110\n",
                        "indices",
                        "index,month,value\ncement,2021-01,100\ncement,2021-04,120\n")
                .json(200);
        assertThat(statement.at("/totals/readjustment").asString()).isEqualTo("6400.00");
        assertThat(Published.problem(server.post("/v1/calculate", contract), 400)
                        .get("errors")
                        .toString())
                .contains("labour");
        assertThat(server.get("/v1/indices").json(200).get("series")).isEmpty();
    }

    @Test
    void anUnreadColumnIsNoticed() {
        Served.Reply reply = server.upload(
                "/v1/calculate",
                "contract",
                Published.contract().without("certificates").toString(),
                "certificates",
                "period,amount,paid,dueño\n2021-03,1000.00,2021-04-15,x\n");
        assertThat(reply.json(200).at("/totals/readjustment").asString()).isEqualTo("80.00");
        assertThat(URLDecoder.decode(reply.header("Reajuste-Notice"), StandardCharsets.UTF_8))
                .contains("dueño");
    }
}
