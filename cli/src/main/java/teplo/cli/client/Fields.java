package teplo.cli.client;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        try (JsonParser parser = new ObjectMapper().createParser(file.toFile())) {
            return parser.nextToken() == null ? MissingNode.getInstance() : without(parser, name);
        }
    }

    private static JsonNode without(JsonParser parser, String name) throws IOException {
        if (parser.isExpectedStartArrayToken()) {
            ArrayNode items = JsonNodeFactory.instance.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(without(parser, name));
            }
            return items;
        }
        if (!parser.isExpectedStartObjectToken()) {
            return parser.readValueAsTree();
        }
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
            parser.nextToken();
            if (field.equals(name)) {
                parser.skipChildren();
            } else {
                fields.set(field, without(parser, name));
            }
        }
        return fields;
    }
}
