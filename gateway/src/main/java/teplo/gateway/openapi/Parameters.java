package teplo.gateway.openapi;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import teplo.contracts.json.Json;
import teplo.text.Language;

/** The parameters of a route, from those of its method. */
final class Parameters {
    private Parameters() {}

    static ArrayNode of(Method route, Components components) {
        ArrayNode all = Json.TEXT.createArrayNode();
        Arrays.stream(route.getParameters()).forEach(one -> add(one, one.getType(), all));
        String tags = String.join(
                ", ", Language.ALL.stream().map(one -> "`" + one.tag() + "`").toList());
        all.add(components.add(
                "parameters",
                "lang",
                parameter("lang", "query", "The language of the reply: " + tags + ". Any other is ignored.")
                        .set("schema", Components.ofType("string"))));
        return all.add(components.add(
                "parameters",
                "Accept-Language",
                parameter("Accept-Language", "header", "Decides where `lang` does not; the last resort is English.")
                        .set("schema", Components.ofType("string"))));
    }

    private static void add(AnnotatedElement element, Class<?> type, ArrayNode all) {
        PathParam path = element.getAnnotation(PathParam.class);
        QueryParam query = element.getAnnotation(QueryParam.class);
        HeaderParam header = element.getAnnotation(HeaderParam.class);
        if (path != null) {
            all.add(described(path.value(), "path", element, type).put("required", true));
        } else if (query != null) {
            all.add(described(query.value(), "query", element, type));
        } else if (header != null) {
            all.add(described(header.value(), "header", element, type));
        } else if (element.isAnnotationPresent(BeanParam.class)) {
            Arrays.stream(type.getDeclaredFields()).forEach(field -> add(field, field.getType(), all));
        }
    }

    private static ObjectNode parameter(String name, String place, String description) {
        return Json.object().put("name", name).put("in", place).put("description", description);
    }

    private static ObjectNode described(String name, String place, AnnotatedElement element, Class<?> type) {
        Parameter about = Objects.requireNonNull(element.getAnnotation(Parameter.class), element + " lacks @Parameter");
        ObjectNode parameter = parameter(name, place, about.value());
        if (about.required()) {
            parameter.put("required", true);
        }
        if (!about.example().isEmpty()) {
            parameter.put("example", about.example());
        }
        return parameter.set(
                "schema",
                type == boolean.class
                        ? Components.ofType("boolean").put("default", false)
                        : about.min() == Parameter.NONE ? text(about, element) : wholeNumber(about));
    }

    private static ObjectNode wholeNumber(Parameter about) {
        ObjectNode schema = Components.ofType("integer").put("minimum", about.min());
        if (about.max() != Parameter.NONE) {
            schema.put("maximum", about.max());
        }
        return about.byDefault() == Parameter.NONE ? schema : schema.put("default", about.byDefault());
    }

    private static ObjectNode text(Parameter about, AnnotatedElement element) {
        ObjectNode schema = Components.ofType("string");
        Arrays.stream(about.choices())
                .forEach(choice -> schema.withArrayProperty("enum").add(choice));
        if (!about.pattern().isEmpty()) {
            schema.put("pattern", about.pattern());
        }
        DefaultValue byDefault = element.getAnnotation(DefaultValue.class);
        return byDefault == null || byDefault.value().isEmpty() ? schema : schema.put("default", byDefault.value());
    }
}
