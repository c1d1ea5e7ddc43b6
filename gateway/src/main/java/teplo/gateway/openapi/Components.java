package teplo.gateway.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import teplo.contracts.json.Json;
import teplo.text.Text;

/** The named parts of the document, which the operations refer to. */
final class Components {
    private final Map<String, Map<String, ObjectNode>> sections = new TreeMap<>();
    private final Map<String, Class<?>> typesByName = new HashMap<>();

    static ObjectNode ofType(String type) {
        return Json.object().put("type", type);
    }

    static ObjectNode anyObject() {
        return ofType("object").put("additionalProperties", true);
    }

    static ObjectNode listOf(ObjectNode items) {
        return ofType("array").set("items", items);
    }

    /** A nested type is named after its owners too, so that {@code Check.Place} is {@code CheckPlace}. */
    static String nameOf(Class<?> type) {
        Class<?> owner = type.getEnclosingClass();
        return (owner == null ? "" : nameOf(owner)) + type.getSimpleName();
    }

    /** Keeps a part, and gives a reference to it. */
    ObjectNode add(String section, String name, ObjectNode part) {
        sections.computeIfAbsent(section, unused -> new TreeMap<>()).put(name, part);
        return reference(section, name);
    }

    /** A reference to the schema of a type, which is made at its first use. */
    ObjectNode schema(String name, Class<?> type, Supplier<ObjectNode> schema) {
        Class<?> known = typesByName.putIfAbsent(name, type);
        if (known != null && known != type) {
            throw new IllegalStateException(known + " and " + type + " would share the schema " + name);
        }
        return known == null ? add("schemas", name, schema.get()) : reference("schemas", name);
    }

    /** The schema that a reference of {@link #schema} stands for. */
    ObjectNode resolved(ObjectNode reference) {
        String path = reference.get("$ref").asText();
        return Objects.requireNonNull(
                Objects.requireNonNull(sections.get("schemas")).get(path.substring(path.lastIndexOf('/') + 1)));
    }

    ObjectNode choices(Class<?> type) {
        return schema(nameOf(type), type, () -> {
            ObjectNode schema = ofType("string");
            Arrays.stream(type.getEnumConstants())
                    .map(constant -> Text.name((Enum<?>) constant))
                    .forEach(schema.putArray("enum")::add);
            return schema;
        });
    }

    ObjectNode json() {
        return Json.TEXT.valueToTree(sections);
    }

    private static ObjectNode reference(String section, String name) {
        return Json.object().put("$ref", "#/components/" + section + "/" + name);
    }
}
