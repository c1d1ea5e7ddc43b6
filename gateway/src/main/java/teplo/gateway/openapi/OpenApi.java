package teplo.gateway.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.documents.export.Download;
import teplo.documents.export.StudyDownload;

/** An OpenAPI 3.1 document. A route or a parameter that is not described is a defect, and throws. */
public final class OpenApi {
    private static final String TOKEN = "token";

    private final Components components = new Components();
    private final Map<String, Map<String, ObjectNode>> paths = new TreeMap<>();
    private final Responses responses;

    /** Takes the record that every error is. */
    public OpenApi(Class<?> problem) {
        responses = new Responses(components, problem);
        components.add(
                "securitySchemes",
                TOKEN,
                Components.ofType("http")
                        .put("scheme", "bearer")
                        .put(
                                "description",
                                "A token of the gateway's TEPLO_TOKENS. A gateway with none asks for none."));
    }

    /** Adds the routes of some JAX-RS classes under a tag, after which generated clients name a class. */
    public OpenApi with(String tag, Class<?>... resources) {
        for (Class<?> resource : resources) {
            for (Method route : resource.getDeclaredMethods()) {
                Arrays.stream(route.getAnnotations())
                        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                        .filter(Objects::nonNull)
                        .forEach(verb -> paths.computeIfAbsent(path(route), unused -> new TreeMap<>())
                                .put(verb.value().toLowerCase(Locale.ROOT), operation(tag, route)));
            }
        }
        return this;
    }

    public ObjectNode json() {
        ObjectNode document = Json.object().put("openapi", "3.1.0");
        document.putObject("info")
                .put("title", "Teplo")
                .put("version", "1")
                .put("description", "Heat-supply design for one building or a whole district.");
        document.putArray("security").addObject().putArray(TOKEN);
        document.set("paths", Json.TEXT.valueToTree(paths));
        return document.set("components", components.json());
    }

    private static String path(Method route) {
        Path own = route.getAnnotation(Path.class);
        return route.getDeclaringClass().getAnnotation(Path.class).value()
                + (own == null ? "" : "/" + own.value().replaceAll(":[^}]*", ""));
    }

    private ObjectNode operation(String tag, Method route) {
        Operation about = required(route, Operation.class);
        ObjectNode operation = Json.object().put("operationId", about.id()).put("summary", about.summary());
        if (!about.description().isEmpty()) {
            operation.put("description", about.description());
        }
        operation.putArray("tags").add(tag);
        operation.set("parameters", Parameters.of(route, components));
        Takes takes = route.getAnnotation(Takes.class);
        if (takes != null) {
            operation.set("requestBody", body(takes));
        }
        Gives gives = required(route, Gives.class);
        return operation.set("responses", responses.of(gives, mediaTypes(route), about.fails()));
    }

    private ObjectNode body(Takes takes) {
        ObjectNode body = Json.object().put("description", takes.description()).put("required", true);
        ObjectNode content = body.putObject("content");
        Stream.concat(Stream.of("application/json", "application/yaml"), Stream.of(takes.also()))
                .forEach(type -> {
                    if (type.endsWith("json") || type.endsWith("yaml")) {
                        content.putObject(type)
                                .<ObjectNode>set("schema", new InputSchemas(components, takes.value()).reference())
                                .set("example", Document.parse(takes.example()));
                    } else {
                        content.putObject(type)
                                .set("schema", Components.ofType("string").put("format", "binary"));
                    }
                });
        return body;
    }

    /** A route that names no media type gives the files of a design, or of the study that it names. */
    private static List<String> mediaTypes(Method route) {
        Produces own = route.getAnnotation(Produces.class);
        Produces produces = own == null ? route.getDeclaringClass().getAnnotation(Produces.class) : own;
        if (produces != null) {
            return List.of(produces.value());
        }
        Stream<String> files = path(route).contains("{study}")
                ? Arrays.stream(StudyDownload.values()).map(StudyDownload::mediaType)
                : Arrays.stream(Download.values()).map(Download::mediaType);
        return files.map(type -> type.replaceFirst(";.*", "")).distinct().toList();
    }

    private static <A extends Annotation> A required(Method route, Class<A> annotation) {
        return Objects.requireNonNull(route.getAnnotation(annotation), route + " lacks @" + annotation.getSimpleName());
    }
}
