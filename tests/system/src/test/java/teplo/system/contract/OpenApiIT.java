package teplo.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import teplo.system.fixture.Api;
import teplo.system.fixture.Checkout;
import teplo.system.fixture.Reply;
import teplo.system.fixture.SharedStack;

/** The served OpenAPI document against the routes and what they really reply. */
class OpenApiIT {
    private static final List<String> HEADERS =
            List.of("Location", "ETag", "Content-Disposition", "Content-Language", "Retry-After", "WWW-Authenticate");

    private final Api api = SharedStack.gateway();
    private final JsonNode document = api.get("/q/openapi.json").expect(200).json();
    private final Map<JsonNode, JsonSchema> validators = new HashMap<>();

    @Test
    void theCommittedDocumentIsServedAsJsonAndAsYaml() throws IOException {
        assertThat(document).isEqualTo(Reply.parse(Files.readString(Checkout.file("docs/openapi.json"))));
        assertThat(api.get("/q/openapi?format=json").json()).isEqualTo(document);
        assertThat(api.with("Accept", Api.JSON).get("/q/openapi").json()).isEqualTo(document);
        for (String path : List.of("/q/openapi", "/q/openapi.yaml", "/q/openapi.yml")) {
            Reply reply = api.get(path).expect(200);
            assertThat(reply.header("Content-Type")).startsWith(Api.YAML);
            assertThat(new YAMLMapper().readTree(reply.bytes())).isEqualTo(document);
        }
    }

    @Test
    void everyDescribedRouteIsTried() {
        Set<String> described = document.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(operation -> operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .collect(Collectors.toSet());
        assertThat(Tour.shared().all().stream()
                        .filter(exchange -> exchange.reply().status() < 300)
                        .map(exchange -> exchange.method() + " " + exchange.route()))
                .hasSameElementsAs(described);
    }

    @Test
    void everyReplyIsAsDescribed() {
        assertThat(Tour.shared().all()).allSatisfy(this::check);
    }

    @Test
    void aDesignOfTheFirstReleaseFitsTheSchemaAndADamagedOneDoesNot() throws IOException {
        JsonNode schema = Reply.parse("{\"$ref\": \"#/components/schemas/Design\"}");
        JsonNode design = Reply.parse(Files.readString(SharedStack.STORED_V1.resolve("design.json")));
        assertThat(faults(schema, design)).isEmpty();
        design.withObjectProperty("summary")
                .put("heatingKw", "much")
                .put("novel", 1)
                .remove("pipes");
        assertThat(faults(schema, design))
                .extracting(ValidationMessage::getType)
                .containsExactlyInAnyOrder("type", "additionalProperties", "required");
    }

    @Test
    void theExamplesOfRequestsWork() {
        api.design(api.submit(example(Api.PROJECTS)));
        api.result(api.study(
                Tour.shared().town(), example(Api.PROJECTS + "/{id}/studies").toString()));
        api.post(Api.CALCULATIONS + "/boilers", Api.JSON, example(Api.CALCULATIONS + "/{name}"))
                .expect(200);
    }

    private JsonNode example(String route) {
        return document.get("paths").get(route).at("/post/requestBody/content/application~1json/example");
    }

    private void check(Exchange exchange) {
        int status = exchange.reply().status();
        JsonNode response = resolved(document.get("paths")
                .path(exchange.route())
                .path(exchange.method().toLowerCase(Locale.ROOT))
                .path("responses")
                .path(status == 406 ? "default" : String.valueOf(status)));
        assertThat(response.isObject()).as("the status is described").isTrue();
        assertThat(HEADERS.stream()
                        .filter(name -> !exchange.reply().header(name).isEmpty()))
                .containsExactlyInAnyOrderElementsOf(response.path("headers")::fieldNames);
        if (!response.has("content")) {
            assertThat(exchange.reply().bytes()).isEmpty();
            return;
        }
        JsonNode schema = response.get("content").path(exchange.mediaType()).path("schema");
        assertThat(schema.isObject())
                .as("%s is described", exchange.mediaType())
                .isTrue();
        JsonNode ofJson = schema.has("x-event-data") ? schema.get("x-event-data") : schema;
        if (!ofJson.path("format").asText().equals("binary")) {
            assertThat(exchange.documents())
                    .isNotEmpty()
                    .allSatisfy(body -> assertThat(faults(ofJson, body)).isEmpty());
        }
    }

    private JsonNode resolved(JsonNode part) {
        return part.has("$ref") ? document.at(part.get("$ref").asText().substring(1)) : part;
    }

    /** Stricter than the document, which leaves room for later fields: one that it does not name is a fault here. */
    private Set<ValidationMessage> faults(JsonNode schema, JsonNode value) {
        return validators
                .computeIfAbsent(schema, unused -> {
                    ObjectNode whole = schema.deepCopy();
                    whole.set("components", document.get("components").deepCopy());
                    whole.at("/components/schemas")
                            .valueStream()
                            .filter(named -> named.has("properties") && !named.has("additionalProperties"))
                            .forEach(named -> ((ObjectNode) named).put("additionalProperties", false));
                    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                            .getSchema(whole);
                })
                .validate(value);
    }
}
