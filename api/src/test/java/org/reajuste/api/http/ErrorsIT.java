package org.reajuste.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reajuste.engine.input.Limit;
import tools.jackson.databind.JsonNode;

class ErrorsIT {
    private final Served server = Served.shared();

    /** The English problem, once the Spanish one is seen to be worded otherwise. */
    private JsonNode inBothLanguages(String body, int status, String message) {
        JsonNode english =
                Published.problem(server.post("/v1/calculate", body, "Accept-Language", "en-GB,en;q=0.9"), status);
        JsonNode spanish = Published.problem(
                server.post("/v1/calculate", body, "Accept-Language", "es-PE,es;q=0.9,en;q=0.5"), status);
        for (String pointer : List.of("/title", "/detail", message)) {
            assertThat(spanish.at(pointer).asString())
                    .as(pointer)
                    .isNotBlank()
                    .isNotEqualTo(english.at(pointer).asString());
        }
        return english;
    }

    @Test
    void unusableInputHasEveryFaultWithItsPlace() {
        JsonNode problem = inBothLanguages(
                "jurisdiction: EC\namont: 5\ncertificates: [{period: 2021-13, amount: 1}]", 400, "/errors/0/message");
        assertThat(problem.get("errors"))
                .extracting(
                        error -> error.get("path").asString(),
                        error -> error.get("line").asInt())
                .containsExactly(tuple("amont", 2), tuple("certificates[0].period", 3));
    }

    @Test
    void aLimitIsNamed() {
        assertThat(inBothLanguages("#".repeat(Limit.CONTRACT_BYTES.most() + 1), 413, "/errors/0/message")
                        .at("/errors/0/message")
                        .asString())
                .contains("10 MB");
    }

    @Test
    void aRefusalHasItsFindingsAndCanBeForced() {
        String contract = Published.unlawful().toString();
        assertThat(inBothLanguages(contract, 422, "/findings/0/message")
                        .get("findings")
                        .findValuesAsString("severity"))
                .contains("error");
        for (String route : List.of("/v1/check", "/v1/calculate?force=true")) {
            assertThat(server.post(route, contract)
                            .json(200)
                            .required("compliant")
                            .asBoolean())
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "POST,/v1/calculate?asof=2021-01-01,400",
        "POST,/v1/calculate?asOf=soon,400",
        "POST,/v1/calculate?force=maybe,400",
        "POST,/v1/calculate?format=doc,400",
        "POST,/v1/calculate?set=delay,400",
        "POST,/v1/compare?regimes=none,400",
        "GET,/v1/regimes/none,404",
        "GET,/v1/nothing,404",
        "GET,/v1/calculate,405"
    })
    void aWrongRequestIsAProblem(String method, String path, int status) {
        assertThat(Published.problem(
                                server.send(
                                        method,
                                        path,
                                        method.equals("GET")
                                                ? ""
                                                : Published.contract().toString()),
                                status)
                        .get("detail")
                        .asString())
                .isNotBlank();
    }

    @Test
    void nothingOfAContractReachesTheServersOutput() {
        String secret = "confidential-bid";
        for (String route : List.of("/v1/calculate", "/v1/batch")) {
            for (String body : List.of(
                    Published.contract().put("id", secret).toString(),
                    Published.unlawful().put("id", secret).toString(),
                    "{\"" + secret + "\": [")) {
                assertThat(server.post(route, body).status()).isLessThan(500);
            }
        }
        assertThat(server.output()).doesNotContain(secret);
    }
}
