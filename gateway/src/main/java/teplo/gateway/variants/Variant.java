package teplo.gateway.variants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Problem;
import teplo.contracts.json.Json;
import teplo.contracts.project.SizingMethod;
import teplo.contracts.study.VariantsRequest;
import teplo.contracts.study.VariantsResult.Change;
import teplo.gateway.revision.Patch;
import teplo.text.Message;
import teplo.text.Text;

/**
 * A project with the changes of one variant. Its tree shares what is unchanged with the project's, so neither may be
 * changed.
 *
 * @param path its place in the request; empty for the project itself
 */
record Variant(VariantsRequest.Variant asked, String path, JsonNode base, JsonNode tree) {
    private static final List<String> SECTIONS = List.of("regime", "economics", "network");
    private static final int LONGEST_VALUE = 1000;

    /** The project itself, with the usual economics if it has none, and then those of the request. */
    static List<Variant> all(JsonNode project, VariantsRequest request) {
        JsonNode base = Patch.merged(project, Json.object().set("economics", Json.object()));
        List<Variant> all = new ArrayList<>();
        all.add(new Variant(
                new VariantsRequest.Variant(VariantsRequest.BASE, null, null, null, List.of()), "", base, base));
        for (VariantsRequest.Variant asked : request.variants()) {
            all.add(new Variant(asked, "variants[" + (all.size() - 1) + "]", base, patched(base, asked)));
        }
        return all;
    }

    private static JsonNode patched(JsonNode base, VariantsRequest.Variant asked) {
        ObjectNode patch = Json.object();
        if (asked.regime() != null) {
            patch.set("regime", asked.regime());
        }
        if (asked.economics() != null) {
            patch.set("economics", asked.economics());
        }
        if (asked.network() != null) {
            patch.set("network", asked.network());
        }
        if (!asked.sources().isEmpty()) {
            ArrayNode sources = patch.putArray("sources");
            for (JsonNode source : base.path("sources")) {
                int place = patchOf(asked, source);
                sources.add(
                        place < 0
                                ? source
                                : Patch.merged(source, asked.sources().get(place)));
            }
        }
        return Patch.merged(base, patch);
    }

    private static int patchOf(VariantsRequest.Variant asked, JsonNode source) {
        return IntStream.range(0, asked.sources().size())
                .filter(s -> id(asked.sources().get(s)).equals(id(source)))
                .findFirst()
                .orElse(-1);
    }

    static String id(JsonNode element) {
        return element.path("id").asText();
    }

    String id() {
        return asked.id();
    }

    boolean isBase() {
        return path.isEmpty();
    }

    boolean sellsHeat() {
        return tree.path("economics").hasNonNull("heatPricePerMwh");
    }

    boolean leastCost() {
        return tree.at("/network/sizing").asText().strip().equalsIgnoreCase(Text.name(SizingMethod.LEAST_COST));
    }

    /** What its design takes of time and memory: its buildings, pipes and streets. */
    int size() {
        return tree.path("buildings").size()
                + tree.at("/network/pipes").size()
                + tree.at("/network/streets").size();
    }

    /** A fault of its project, at the field of the request that is behind it. */
    Problem fault(Problem problem) {
        String field = problem.field();
        String section = field.split("[.\\[]", 2)[0];
        Message own = Message.of("variants.in-patch")
                .message("reason", problem.reason())
                .name("variant", id());
        if (SECTIONS.contains(section) && !tree.path(section).equals(base.path(section))) {
            return Problem.of(Problem.join(path, field), id(), own);
        }
        for (int s = 0; s < base.path("sources").size(); s++) {
            String source = "sources[" + s + "]";
            int place = field.startsWith(source)
                    ? patchOf(asked, base.get("sources").get(s))
                    : -1;
            if (place >= 0) {
                return Problem.of(path + ".sources[" + place + "]" + field.substring(source.length()), id(), own);
            }
        }
        return Problem.of(
                path,
                id(),
                Message.of("variants.beside-patch").name("variant", id()).message("fault", worded(problem)));
    }

    /** A fault with its field. */
    static Message worded(Problem problem) {
        return problem.field().isEmpty()
                ? problem.reason()
                : Message.of("variants.field-fault")
                        .name("field", problem.field())
                        .message("reason", problem.reason());
    }

    List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        SECTIONS.forEach(section -> compare(section, base.path(section), tree.path(section), changes));
        for (int s = 0; s < base.path("sources").size(); s++) {
            JsonNode source = base.get("sources").get(s);
            compare("sources[" + id(source) + "]", source, tree.get("sources").get(s), changes);
        }
        return changes;
    }

    private static void compare(String field, JsonNode was, JsonNode now, List<Change> changes) {
        if (now.isObject()) {
            List<String> names = new ArrayList<>();
            now.fieldNames().forEachRemaining(names::add);
            was.properties().stream()
                    .map(Map.Entry::getKey)
                    .filter(name -> !now.has(name))
                    .forEach(names::add);
            names.forEach(name -> compare(field + "." + name, was.path(name), now.path(name), changes));
        } else if (!same(was, now)) {
            changes.add(new Change(field, text(was), text(now)));
        }
    }

    private static boolean same(JsonNode was, JsonNode now) {
        return (was.isNumber() && now.isNumber()) ? was.doubleValue() == now.doubleValue() : was.equals(now);
    }

    private static @Nullable String text(JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return null;
        }
        String text = value.isContainerNode() ? value.toString() : value.asText();
        return text.codePointCount(0, text.length()) <= LONGEST_VALUE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE - 1)) + "…";
    }
}
