package teplo.contracts.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.text.Message;

/**
 * The {@code catalogues} field of a project or a calculation: for each catalogue's name, a list of rows. A row whose
 * key columns match a shipped row replaces the cells that it gives; any other row is added. Make one for each request,
 * as it remembers the tables that it has built. Not for sharing between threads, but for {@link #NONE}.
 */
public final class Overrides {
    public static final Overrides NONE = new Overrides(Json.object());

    private final JsonNode changes;
    private final Map<Object, Object> built = new HashMap<>();

    private Overrides(JsonNode changes) {
        this.changes = changes;
    }

    public static Overrides of(@Nullable JsonNode changes) {
        if (changes == null || changes.isNull()) {
            return NONE;
        }
        if (!changes.isObject()) {
            throw Refusal.of("catalogues", Message.of("catalogue.not-changes"));
        }
        return new Overrides(changes);
    }

    /** The catalogues that the input changes. */
    public List<String> names() {
        return changes.properties().stream().map(Map.Entry::getKey).toList();
    }

    public boolean touch(String catalogue) {
        return changes.has(catalogue);
    }

    public JsonNode rows(String catalogue) {
        return changes.path(catalogue);
    }

    /** What was built from these changes under a key; built on first use. */
    @SuppressWarnings("unchecked") // each key is used with one type of value
    public <T> T cached(Object key, Supplier<T> build) {
        Object value = built.get(key);
        if (value == null) {
            value = build.get();
            built.put(key, value);
        }
        return (T) value;
    }
}
