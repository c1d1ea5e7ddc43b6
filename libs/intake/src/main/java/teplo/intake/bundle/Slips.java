package teplo.intake.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.intake.format.Part;
import teplo.intake.table.Columns;
import teplo.intake.table.ProjectList;
import teplo.intake.table.Sheet;
import teplo.text.Message;
import teplo.text.Spelling;
import teplo.text.Text;

/** Tells a misnamed list, such as {@code building.csv}, from a file that only has a like name, such as {@code notes.txt}. */
final class Slips {
    private Slips() {}

    /** Refuses a part that is one letter from a role's name and holds what that role does, lest a list be lost. */
    static void refuse(Part part) {
        for (Role role : Role.values()) {
            String name = Text.name(role);
            if (Spelling.distance(part.name().strip(), name) <= 1 && isMeant(part, role) && holds(part, role)) {
                throw Refusal.of(
                        name,
                        Message.of("file.near-name")
                                .message("file", part.place())
                                .name("name", name));
            }
        }
    }

    /** Whether a part is its role's list, and not an office's own table of that name. */
    static boolean isMeant(Part part, Role role) {
        return isMarked(part, role) && (role != Role.PRICES || PriceTables.namesItems(part));
    }

    /** Whether a part has the columns that tell its role's list from an office's own table of that name. */
    static boolean isMarked(Part part, Role role) {
        ProjectList list = ProjectList.named(Text.name(role)).orElse(null);
        if (list == null || list.marks().isEmpty()) {
            return true;
        }
        Columns columns = list.columns();
        try {
            return part.table(columns).stream()
                    .flatMap(sheet -> sheet.rows().stream().limit(Sheet.HEADER_WITHIN))
                    .anyMatch(row -> row.cells().stream()
                            .flatMap(cell -> columns.find(cell.text()).stream())
                            .map(Columns.Field::path)
                            .toList()
                            .containsAll(list.marks()));
        } catch (Refusal unreadable) {
            return false;
        }
    }

    private static boolean holds(Part part, Role role) {
        Optional<ProjectList> list = ProjectList.named(Text.name(role));
        Columns columns = list.map(ProjectList::columns).orElseGet(Columns::settings);
        try {
            Optional<Sheet> table = part.table(columns);
            if (table.isPresent()) {
                return role != Role.STREETS
                        && table.get().rows().stream()
                                .limit(Sheet.HEADER_WITHIN)
                                .map(row -> row.cells().stream().map(Sheet.Cell::text))
                                .anyMatch(names -> list.isPresent()
                                        ? fields(names, columns)
                                        : names.anyMatch(
                                                name -> columns.find(name).isPresent()));
            }
            return part.document()
                    .map(Document::tree)
                    .filter(tree -> holds(tree, role, columns))
                    .isPresent();
        } catch (Refusal unreadable) {
            // Free text need not parse, but a broken file that differs from a list's name only by its ending is that
            // list.
            return Text.name(role)
                    .regionMatches(true, 0, part.name(), 0, Text.name(role).length() - 1);
        }
    }

    private static boolean holds(JsonNode tree, Role role, Columns columns) {
        if (tree.has("features") || tree.has("geometry")) {
            // Geometry alone makes any layer but that of the nodes, whose pipes need their ids.
            JsonNode feature = tree.has("features") ? tree.path("features").path(0) : tree;
            return role != Role.NODES || fields(names(feature.path("properties")), columns);
        }
        return fields(names(tree.isArray() ? tree.path(0) : tree), columns);
    }

    private static Stream<String> names(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey);
    }

    /** Any table may have an id and a name, so these count only if it has nothing else. */
    private static boolean fields(Stream<String> names, Columns columns) {
        List<String> given = names.filter(name -> !name.isEmpty()).toList();
        List<Columns.Field> known =
                given.stream().flatMap(name -> columns.find(name).stream()).toList();
        return known.stream().anyMatch(field -> !field.path().matches("id|name"))
                || (!known.isEmpty() && known.size() == given.size());
    }
}
