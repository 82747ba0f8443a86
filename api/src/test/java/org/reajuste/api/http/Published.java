package org.reajuste.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The description that the server publishes, as a judge of its answers. */
final class Published {
    static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    static final JsonNode API =
            Served.shared().get("/v3/api-docs", "Accept", "application/json").json(200);
    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private Published() {}

    /** A fresh copy of the example contract, whose readjustment is 3200.00. */
    static ObjectNode contract() {
        return (ObjectNode) API.at("/components/examples/Contract/value").deepCopy();
    }

    /** The example with coefficients that do not add up to one. */
    static ObjectNode unlawful() {
        ObjectNode contract = contract();
        contract.withObject("/formulas/0/terms/0").put("coefficient", "0.500");
        return contract;
    }

    static void assertFits(String name, JsonNode value) {
        Schema schema = SCHEMAS.computeIfAbsent(
                name,
                key -> REGISTRY.getSchema(JsonMapper.shared()
                        .createObjectNode()
                        .put("$ref", "#/components/schemas/" + key)
                        .set("components", API.get("components"))));
        assertThat(schema.validate(value)).as(name).isEmpty();
    }

    static JsonNode problem(Served.Reply reply, int status) {
        JsonNode problem = reply.json(status);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        assertThat(reply.body()).doesNotContain("Exception", "org.reajuste");
        assertFits("Problem", problem);
        return problem;
    }
}
