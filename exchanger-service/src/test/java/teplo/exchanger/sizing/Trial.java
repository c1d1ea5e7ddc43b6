package teplo.exchanger.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Map;
import teplo.contracts.json.Document;
import teplo.exchanger.ExchangerService;
import teplo.testkit.Bench;

/** Runs one calculation on an input in YAML that each test changes a little. */
public final class Trial {
    private static final Bench BENCH = new Bench(new ExchangerService());

    private final String name;
    private final String base;

    /** The base input is the inside of a YAML flow mapping, such as {@code heatingKw: 8, supplyC: 90}. */
    public Trial(String name, String base) {
        this.name = name;
        this.base = base;
    }

    /** The reply with these changes, formatted with the values; its steps are checked. A null removes a field. */
    public JsonNode run(String changes, Object... values) {
        return BENCH.run(name, input(changes, values));
    }

    public String warnings(String changes, Object... values) {
        return BENCH.warnings(name, input(changes, values));
    }

    public void refuses(String field, String changes, Object... values) {
        assertThat(BENCH.refused(name, input(changes, values))).as(changes).containsExactly(field);
    }

    /** The number at a dotted path, which must be there. */
    public static double number(JsonNode reply, String path) {
        JsonNode found = reply.at("/" + path.replace('.', '/'));
        assertThat(found.isNumber()).as("%s in the reply", path).isTrue();
        return found.doubleValue();
    }

    private String input(String changes, Object... values) {
        ObjectNode input = (ObjectNode) Document.parse("{" + base + "}");
        merge(input, Document.parse("{" + String.format(Locale.ROOT, changes, values) + "}"));
        return input.toString();
    }

    private static void merge(ObjectNode into, JsonNode changes) {
        for (Map.Entry<String, JsonNode> change : changes.properties()) {
            if (into.get(change.getKey()) instanceof ObjectNode inner
                    && change.getValue().isObject()) {
                merge(inner, change.getValue());
            } else {
                into.set(change.getKey(), change.getValue());
            }
        }
    }
}
