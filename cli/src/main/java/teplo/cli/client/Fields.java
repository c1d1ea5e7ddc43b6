package teplo.cli.client;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads some fields of a JSON file and keeps nothing else in memory: a city's design is hundreds of megabytes. */
final class Fields {
    private Fields() {}

    /**
     * Reads no further than it must; empty if one of the fields is not there. It also keeps {@code costs}, which a file
     * that has them holds before those fields end.
     */
    static Optional<JsonNode> of(Path file, String... names) throws IOException {
        List<String> missing = new ArrayList<>(List.of(names));
        ObjectMapper json = new ObjectMapper();
        ObjectNode found = json.createObjectNode();
        try (JsonParser parser = json.createParser(file.toFile())) {
            parser.nextToken();
            while (!missing.isEmpty() && parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = parser.currentName();
                parser.nextToken();
                if (missing.remove(field) || field.equals(CostSummary.FIELD)) {
                    found.set(field, parser.readValueAsTree());
                } else {
                    parser.skipChildren();
                }
            }
        }
        return missing.isEmpty() ? Optional.of(found) : Optional.empty();
    }

    /** All of the file but the fields of one name, at any depth. */
    static JsonNode without(Path file, String name) throws IOException {
        TokenFilter others = new TokenFilter() {
            @Override
            public @Nullable TokenFilter includeProperty(String field) {
                return field.equals(name) ? null : this;
            }
        };
        ObjectMapper json = new ObjectMapper();
        try (JsonParser parser = new FilteringParserDelegate(
                json.createParser(file.toFile()), others, TokenFilter.Inclusion.INCLUDE_NON_NULL, true)) {
            return Objects.requireNonNullElse(json.readTree(parser), json.missingNode());
        }
    }
}
