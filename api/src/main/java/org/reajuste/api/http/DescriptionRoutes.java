package org.reajuste.api.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The API's own description: the contract's schema, OpenAPI, and a page to try it. */
@Controller
final class DescriptionRoutes {
    /** Swagger UI sets styles on its elements and draws its icons from data addresses. */
    private static final String PAGE_POLICY =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";

    private static final String CONTRACT = "Contract";
    private static final String SCRIPT = "text/javascript;charset=UTF-8";

    private final byte[] contractSchema = resource("contract.schema.json");
    private final byte[] openApi = withContract(resource("openapi.json"), contractSchema);

    @GetMapping("/v1/schema/contract")
    ResponseEntity<byte[]> contractSchema() {
        return answer(MediaType.APPLICATION_JSON_VALUE, contractSchema);
    }

    @GetMapping("/v3/api-docs")
    ResponseEntity<byte[]> openApi() {
        return answer(MediaType.APPLICATION_JSON_VALUE, openApi);
    }

    @GetMapping("/swagger-ui.html")
    ResponseEntity<byte[]> page(HttpServletResponse response) {
        response.setHeader("Content-Security-Policy", PAGE_POLICY);
        return answer("text/html;charset=UTF-8", resource("swagger-ui.html"));
    }

    @GetMapping("/swagger-ui/index.html")
    ResponseEntity<Void> toPage() {
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create("../swagger-ui.html"))
                .build();
    }

    @GetMapping("/swagger-ui/start.js")
    ResponseEntity<byte[]> start() {
        return answer(SCRIPT, resource("swagger-start.js"));
    }

    @GetMapping("/swagger-ui/swagger-ui-bundle.js")
    ResponseEntity<byte[]> script() {
        return answer(SCRIPT, fromWebJar("swagger-ui-bundle.js"));
    }

    @GetMapping("/swagger-ui/swagger-ui.css")
    ResponseEntity<byte[]> style() {
        return answer("text/css;charset=UTF-8", fromWebJar("swagger-ui.css"));
    }

    @GetMapping("/swagger-ui/favicon-32x32.png")
    ResponseEntity<byte[]> icon() {
        return answer(MediaType.IMAGE_PNG_VALUE, fromWebJar("favicon-32x32.png"));
    }

    private static ResponseEntity<byte[]> answer(String type, byte[] body) {
        return ResponseEntity.ok().contentType(MediaType.parseMediaType(type)).body(body);
    }

    /** The contract's definitions become components of their own, which client generators follow better than nested ones. */
    private static byte[] withContract(byte[] description, byte[] schema) {
        JsonMapper mapper = JsonMapper.shared();
        JsonNode document = mapper.readTree(description);
        ObjectNode contract = (ObjectNode) mapper.readTree(
                new String(schema, StandardCharsets.UTF_8).replace("#/$defs/", "#/components/schemas/" + CONTRACT));
        ObjectNode schemas = (ObjectNode) document.at("/components/schemas");
        contract.remove("$schema");
        contract.remove("$defs").properties().forEach(part -> schemas.set(CONTRACT + part.getKey(), part.getValue()));
        schemas.set(CONTRACT, contract);
        return mapper.writeValueAsBytes(document);
    }

    private static byte[] fromWebJar(String name) {
        Properties jar = new Properties();
        try {
            jar.load(new ByteArrayInputStream(resource("/META-INF/maven/org.webjars/swagger-ui/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource("/META-INF/resources/webjars/swagger-ui/" + jar.getProperty("version") + "/" + name);
    }

    private static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(DescriptionRoutes.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
