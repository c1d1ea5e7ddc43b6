package teplo.intake.rules;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Shape;
import teplo.contracts.binding.Shape.Member;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.catalogue.CatalogueInfo;
import teplo.contracts.input.Key;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Project;

/** Checks the names that a project takes from catalogues, such as its city, against those the services announced. */
public final class CatalogueKeys {
    private final Map<String, Keys> catalogues = new HashMap<>();
    private final Problems problems;

    /** The keys to suggest, and every spelling that names a row. */
    private record Keys(List<String> shown, Set<String> accepted) {}

    private CatalogueKeys(Problems problems) {
        this.problems = problems;
    }

    public static void check(JsonNode project, List<CatalogueInfo> announced, Problems problems) {
        if (announced.isEmpty()) {
            return;
        }
        CatalogueKeys keys = new CatalogueKeys(problems);
        JsonNode changes = project.path("catalogues");
        announced.forEach(
                catalogue -> keys.catalogues.put(catalogue.name(), keys(catalogue, changes.path(catalogue.name()))));
        Set<String> names = new TreeSet<>(keys.catalogues.keySet());
        changes.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                problems.add(() -> Catalogue.unknownCatalogue(name, names));
            }
        });
        keys.object(project, Project.class, "", null);
    }

    private static Keys keys(CatalogueInfo catalogue, JsonNode added) {
        String keyColumn = catalogue.keyColumns().get(0);
        Keys keys = new Keys(new ArrayList<>(), new HashSet<>());
        Stream.concat(catalogue.rows().stream(), added.valueStream()).forEach(row -> {
            keys.shown().add(row.path(keyColumn).asText());
            keys.accepted().add(folded(row.path(keyColumn).asText()));
            keys.accepted().add(folded(row.path("nameRu").asText()));
        });
        return keys;
    }

    private void object(JsonNode json, Class<?> type, String path, @Nullable String outerId) {
        String id = json.has("id") ? ProjectRules.id(json) : outerId;
        Map<String, Member> members = Shape.of(type).fields();
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            Member member = members.get(field.getKey());
            JsonNode value = field.getValue();
            if (member == null || (member.key() == null && !member.type().isRecord())) {
                continue;
            }
            String at = Problem.join(path, field.getKey());
            if (member.list() && value.isArray()) {
                for (int i = 0; i < value.size(); i++) {
                    value(value.get(i), member, at + "[" + i + "]", id);
                }
            } else {
                value(value, member, at, id);
            }
        }
    }

    private void value(JsonNode json, Member member, String path, @Nullable String id) {
        Key key = member.key();
        if (key == null) {
            object(json, member.type(), path, id);
            return;
        }
        Keys keys = catalogues.get(key.value());
        if (keys != null
                && json.isTextual()
                && member.type() == String.class
                && !keys.accepted().contains(folded(json.asText()))) {
            problems.add(() -> Problem.of(path, id, Catalogue.unknown(key.value(), json.asText(), keys.shown())));
        }
    }

    private static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('ё', 'е');
    }
}
