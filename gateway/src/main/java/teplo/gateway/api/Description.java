package teplo.gateway.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.Objects;
import teplo.contracts.json.Json;
import teplo.gateway.openapi.OpenApi;

/** Serves the OpenAPI document. It is written at the first request for it, so it costs the start nothing. */
@Singleton
public class Description {
    /** Loaded at first use. */
    private static final class Written {
        static final JsonNode TREE = new OpenApi(ProblemDetails.class)
                .with("Projects", SubmissionRoutes.class, StatusRoutes.class)
                .with("Designs", FileRoutes.class, ViewRoutes.class)
                .with("Studies", StudyRoutes.class, StudyFileRoutes.class)
                .with("Calculations", CalculationRoutes.class, UnitRoutes.class)
                .json();
    }

    static String json() {
        return text(Json.TEXT.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                        .withObjectIndenter(new DefaultIndenter("  ", "\n"))))
                + "\n";
    }

    static String yaml() {
        return text(YAMLMapper.builder()
                .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
                .enable(YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS)
                .build()
                .writer());
    }

    private static String text(ObjectWriter writer) {
        try {
            return writer.writeValueAsString(Written.TREE);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    void route(@Observes Router router) {
        router.getWithRegex("/q/openapi(\\.json|\\.ya?ml|/)?").blockingHandler(Description::serve, false);
    }

    /** YAML, unless the path, {@code ?format=} or {@code Accept} asks for JSON. */
    private static void serve(RoutingContext context) {
        String path = context.normalizedPath();
        boolean json = path.contains(".")
                ? path.endsWith(".json")
                : "json".equalsIgnoreCase(context.request().getParam("format"))
                        || Objects.requireNonNullElse(context.request().getHeader("Accept"), "")
                                .contains("application/json");
        context.response()
                .putHeader("Content-Type", (json ? "application/json" : "application/yaml") + ";charset=UTF-8")
                .putHeader("Vary", "Accept")
                .end(json ? json() : yaml());
    }
}
