package teplo.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teplo.system.fixture.Api;
import teplo.system.fixture.Checkout;
import teplo.system.fixture.SharedStack;

/** Nothing that the routes of the first release took or gave is removed, retyped or newly required. */
class ReleasedRoutesIT {
    private static final Path RELEASED = Checkout.file("tests/system/src/test/resources/released-v1");
    private static final List<String> HEADERS = List.of("Location", "ETag", "Content-Disposition", "WWW-Authenticate");

    /** These show only while a project runs, or are inputs and their schemas. */
    private static final Set<String> UNWATCHED = Set.of("batches", "batchesDone", "waitingFor[]", "example", "schema");

    /** The routes whose replies differ by the name at the end of the path. */
    private static final String NAMED = ".*(calculations/\\{name}|catalogues/\\{name}|\\{file})";

    /** Records the routes and the inputs of a released gateway. Takes its URL, a token and the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        Api anonymous = new Api(URI.create(arguments[0]), Map.of());
        Api api = anonymous.with("Authorization", "Bearer " + arguments[1]);
        routes(api, new Tour(api).released(anonymous)).write(Path.of(arguments[2], "routes.txt"));
        inputs(api).write(Path.of(arguments[2], "inputs.txt"));
    }

    @Test
    void everyRouteParameterStatusHeaderAndFieldIsStillThere() throws IOException {
        Facts today = routes(SharedStack.gateway(), Tour.shared().all());
        assertThat(released("routes.txt").stream().filter(fact -> !today.has(fact)))
                .isEmpty();
    }

    /** The examples do not show every field, so these are the fields of the release's own records. */
    @Test
    void everyFieldOfADesignAndOfAStatusIsStillDescribed() throws IOException {
        JsonNode document = SharedStack.gateway().get("/q/openapi.json").json();
        Facts today = new Facts();
        Stream.of("Design", "Status")
                .forEach(name -> today.addSchema(name, document.at("/components/schemas/" + name), document));
        assertThat(released("records.txt").stream().filter(fact -> !today.has(fact)))
                .isEmpty();
    }

    @Test
    void everyInputIsStillTakenAndNoMoreIsRequired() throws IOException {
        Facts released = released("inputs.txt");
        Facts today = inputs(SharedStack.gateway());
        assertThat(released.stream().filter(fact -> !fact.required() && !today.has(fact)))
                .as("removed or retyped")
                .isEmpty();
        assertThat(today.stream().filter(fact -> fact.required() && released.hasObjectOf(fact) && !released.has(fact)))
                .as("newly required")
                .isEmpty();
    }

    private static Facts released(String file) throws IOException {
        Facts facts = Facts.read(RELEASED.resolve(file));
        assertThat(facts.stream()).isNotEmpty();
        return facts;
    }

    private static Facts routes(Api api, List<Exchange> exchanges) {
        Facts facts = new Facts();
        JsonNode document = api.get("/q/openapi?format=json").expect(200).json();
        document.get("paths")
                .forEachEntry((route, verbs) -> verbs.forEachEntry((verb, operation) -> {
                    for (JsonNode parameter : operation.path("parameters")) {
                        String name = parameter.path("name").asText();
                        // OpenAPI says this header by the media types of the body.
                        if (parameter.has("in") && !name.equals("Content-Type")) {
                            facts.add(
                                    verb.toUpperCase(Locale.ROOT) + " " + route,
                                    parameter.get("in").asText(),
                                    name);
                        }
                    }
                }));
        exchanges.forEach(exchange -> add(exchange, facts));
        return facts;
    }

    private static void add(Exchange exchange, Facts facts) {
        int status = exchange.reply().status();
        String route = status == 200 && exchange.route().matches(NAMED)
                ? exchange.route().replaceFirst("[^/]*$", "")
                        + exchange.reply().response().uri().getPath().replaceFirst(".*/", "")
                : exchange.route();
        String section = exchange.method() + " " + route + " " + status;
        facts.add(section, "media", exchange.mediaType().isEmpty() ? "none" : exchange.mediaType());
        HEADERS.stream()
                .filter(name -> !exchange.reply().header(name).isEmpty())
                .forEach(name -> facts.add(section, "header", name));
        // A 202 holds the status as far as the project has come, and a project is among the inputs.
        if (status == 202) {
            Stream.of("id", "revision", "status")
                    .filter(exchange.reply().json()::has)
                    .forEach(field -> facts.add(section, Facts.ROOT, field + "!"));
        } else if (status != 200 || !route.matches(".*/(project|project-schema|pinned-project.json)")) {
            exchange.documents().forEach(body -> facts.addValue(section, body, UNWATCHED));
        }
    }

    private static Facts inputs(Api api) {
        Facts facts = new Facts();
        JsonNode project = api.get("/api/v1/project-schema").expect(200).json();
        facts.addSchema("project", project, project);
        for (JsonNode one : api.get(Api.CALCULATIONS).expect(200).json()) {
            facts.addSchema(one.get("name").asText(), one.get("schema"), one.get("schema"));
        }
        return facts;
    }
}
