package teplo.contracts.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.function.Function;
import teplo.contracts.binding.Shape.Member;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Key;
import teplo.contracts.input.Range;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.text.Units;

/** Writes the JSON Schema (2020-12) of an input record from the annotations that {@link Binder} enforces. */
public final class Schemas {
    private final Function<String, List<String>> catalogueKeys;

    /** Takes the keys of each catalogue, by its name, to offer as the {@code examples} of a {@link Key} field. */
    public Schemas(Function<String, List<String>> catalogueKeys) {
        this.catalogueKeys = catalogueKeys;
    }

    public ObjectNode of(Class<?> type) {
        ObjectNode schema = Json.object().put("type", "object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = schema.putArray("required");
        for (Member member : Shape.of(type).fields().values()) {
            properties.set(member.name(), field(member));
            if (member.required()) {
                required.add(member.name());
            }
        }
        return schema;
    }

    private ObjectNode field(Member member) {
        ObjectNode schema = value(member);
        if (member.list()) {
            schema = Json.object()
                    .put("type", "array")
                    .put("minItems", member.minItems())
                    .put("maxItems", member.maxItems())
                    .set("items", schema);
        }
        Doc doc = member.doc();
        schema.put("title", doc == null ? Units.label(member.name()) : doc.value());
        if (doc != null && !doc.help().isEmpty()) {
            schema.put("description", doc.help());
        }
        if (member.numeric() && !Units.of(member.name()).isEmpty()) {
            schema.put("x-unit", Units.of(member.name()));
        }
        if (member.byDefault() != null) {
            // As a decimal, 30 would be written 3E+1, which generated clients do not take for a whole number.
            boolean whole = schema.path("type").asText().equals("integer");
            schema.set("default", whole ? IntNode.valueOf(member.byDefault().intValue()) : member.byDefault());
        }
        return schema;
    }

    private ObjectNode value(Member member) {
        if (member.type().isRecord()) {
            return of(member.type());
        }
        ObjectNode schema = Json.object().put("type", typeName(member));
        if (member.type().isEnum()) {
            member.choices().forEach(schema.putArray("enum")::add);
        }
        Key key = member.key();
        if (key != null) {
            schema.put("x-catalogue", key.value());
            ArrayNode examples = schema.putArray("examples");
            catalogueKeys.apply(key.value()).forEach(name -> {
                examples.add(member.numeric() ? Document.parse(name) : TextNode.valueOf(name));
            });
        }
        Range range = member.range();
        if (range != null) {
            bound(schema, "minimum", range.min());
            bound(schema, "exclusiveMinimum", range.above());
            bound(schema, "maximum", range.max());
            bound(schema, "exclusiveMaximum", range.below());
        }
        return schema;
    }

    private static String typeName(Member member) {
        if (member.numeric()) {
            return member.whole() ? "integer" : "number";
        }
        if (member.flag()) {
            return "boolean";
        }
        return member.type() == JsonNode.class ? "object" : "string";
    }

    private static void bound(ObjectNode schema, String keyword, double value) {
        if (Double.isFinite(value)) {
            schema.put(keyword, value);
        }
    }
}
