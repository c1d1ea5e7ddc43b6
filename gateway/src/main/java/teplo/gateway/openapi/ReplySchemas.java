package teplo.gateway.openapi;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import teplo.contracts.json.Json;
import teplo.contracts.study.StudyResult;
import teplo.text.Message;
import teplo.text.Units;

/** The schemas of records as {@link Json} writes them: a field is always there unless it is {@code @Nullable}. */
final class ReplySchemas {
    private final Components components;

    ReplySchemas(Components components) {
        this.components = components;
    }

    ObjectNode of(Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            return Components.listOf(of(generic.getActualTypeArguments()[0]));
        }
        if (type instanceof ParameterizedType generic && generic.getRawType() == Map.class) {
            return Components.ofType("object").set("additionalProperties", of(generic.getActualTypeArguments()[1]));
        }
        if (type instanceof Class<?> named && named.isRecord()) {
            return components.schema(Components.nameOf(named), named, () -> fields(named));
        }
        if (type instanceof Class<?> named && named.isEnum()) {
            return components.choices(named);
        }
        if (type == StudyResult.class) {
            return StudySchemas.result(components);
        }
        return type == Message.class ? components.schema("Message", Message.class, ReplySchemas::message) : plain(type);
    }

    private static ObjectNode plain(Type type) {
        if (type == JsonNode.class) {
            return Components.anyObject();
        }
        return switch (type.getTypeName()) {
            case "double", "java.lang.Double" -> Components.ofType("number").put("format", "double");
            case "int", "java.lang.Integer" -> Components.ofType("integer").put("format", "int32");
            case "long", "java.lang.Long" -> Components.ofType("integer").put("format", "int64");
            case "boolean", "java.lang.Boolean" -> Components.ofType("boolean");
            case "java.lang.String" -> Components.ofType("string");
            case "byte[]" -> Components.ofType("string").put("format", "binary");
            case "java.lang.Object" -> Json.object();
            default -> throw new IllegalStateException("a reply holds a " + type + ", which has no schema");
        };
    }

    private ObjectNode fields(Class<?> record) {
        ObjectNode schema = Components.ofType("object");
        Open open = record.getAnnotation(Open.class);
        if (open != null) {
            schema.put("description", open.value()).put("additionalProperties", true);
        }
        for (RecordComponent component : record.getRecordComponents()) {
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null ? component.getName() : renamed.value();
            ObjectNode field = of(component.getGenericType());
            if (field.path("type").asText().matches("number|integer")
                    && !Units.of(name).isEmpty()) {
                field.put("x-unit", Units.of(name));
            }
            Choices choices = component.getAnnotation(Choices.class);
            if (choices != null) {
                List.of(choices.value()).forEach(field.putArray("enum")::add);
            }
            schema.withObjectProperty("properties").set(name, field);
            if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                schema.withArrayProperty("required").add(name);
            }
        }
        return schema;
    }

    private static ObjectNode message() {
        ObjectNode schema = Components.ofType("object")
                .put("description", "A sentence in no language. A key keeps its meaning and its arguments for ever.");
        schema.putObject("properties")
                .<ObjectNode>set("key", Components.ofType("string"))
                .set("args", Components.anyObject().put("description", """
                        Each is a name (a string), a count (an integer), a figure such as `{"flowKgS": 2.1}`, \
                        a term such as `{"term": "peak"}`, another message, or a list of these."""));
        schema.putArray("required").add("key").add("args");
        return schema;
    }
}
