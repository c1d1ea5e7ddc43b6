package teplo.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.intake.gis.Layer;
import teplo.text.Text;

/** Reads sheets and the attributes of GIS layers as a project's lists, and remembers where each value stood. */
final class Tables {
    static final int HEADER_WITHIN = 30;
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)((grand |sub-?)?totals?|sum|итого|всего|сумма)([ :].*)?");
    private static final Pattern ITEM = Pattern.compile("([\\w.]+)\\[(\\d+)]\\.?([\\w.]*).*");

    private final List<String> notices;
    private final Problems problems;
    private final Map<String, Origin> origins = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();

    /** Where a list came from: each item's row, and each field's column. */
    private record Origin(String prefix, List<Integer> rows, Map<String, String> columns) {
        String of(int item, String field) {
            return prefix + rows.get(item) + columns.getOrDefault(field, "");
        }
    }

    Tables(List<String> notices, Problems problems) {
        this.notices = notices;
        this.problems = problems;
    }

    /** The header is the first row that names most fields; what stands above it is a title. */
    ArrayNode list(String path, Sheet sheet, Columns columns) {
        ToIntFunction<Sheet.Row> named = row -> (int) row.cells().stream()
                .filter(cell -> columns.find(cell.text()).isPresent())
                .count();
        Sheet.Row header = sheet.rows().stream()
                .limit(HEADER_WITHIN)
                .reduce((best, row) -> named.applyAsInt(row) > named.applyAsInt(best) ? row : best)
                .filter(row -> named.applyAsInt(row) > 0)
                .orElseThrow(() -> Refusal.of(
                        path, "has no header: no row among the first {} holds field names, such as id", HEADER_WITHIN));
        int first = sheet.rows().indexOf(header);
        if (first > 0) {
            notices.add(
                    Text.fill("{}: what stands above row {} is ignored as a title.", sheet.name(), header.number()));
        }
        return read(
                path,
                sheet,
                header,
                sheet.rows().subList(first + 1, sheet.rows().size()),
                columns,
                false);
    }

    ArrayNode list(String path, Layer layer, Columns columns) {
        List<String> names = layer.features().stream()
                .flatMap(feature -> feature.properties().properties().stream())
                .filter(entry -> !entry.getValue().isNull())
                .map(Map.Entry::getKey)
                .distinct()
                .limit(2000)
                .toList();
        List<Sheet.Row> rows = new ArrayList<>();
        for (Layer.Feature feature : layer.features()) {
            rows.add(new Sheet.Row(
                    rows.size() + 1,
                    names.stream()
                            .map(name -> cell(feature.properties().path(name)))
                            .toList()));
        }
        ArrayNode items = read(
                path,
                new Sheet(layer.file(), rows, false),
                new Sheet.Row(0, names.stream().map(Sheet.Cell::of).toList()),
                rows,
                columns,
                true);
        for (int i = 0; i < items.size(); i++) {
            JsonNode id = layer.features().get(i).id();
            if (id.isTextual() || id.isNumber()) {
                ((ObjectNode) items.get(i)).putIfAbsent("id", TextNode.valueOf(id.asText()));
            }
        }
        return items;
    }

    private static Sheet.Cell cell(JsonNode value) {
        if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            return new Sheet.Cell(
                    value.decimalValue().stripTrailingZeros().toPlainString(), value.decimalValue(), false, null);
        }
        return Sheet.Cell.of(value.isContainerNode() ? value.toString() : value.isNull() ? "" : value.asText());
    }

    private ArrayNode read(
            String path, Sheet sheet, Sheet.Row header, List<Sheet.Row> rows, Columns columns, boolean layer) {
        Origin origin =
                new Origin(sheet.name() + (layer ? ", feature " : ", row "), new ArrayList<>(), new HashMap<>());
        origins.put(path, origin);
        Map<Integer, Columns.Field> fields = fields(path, sheet.name(), header, columns, layer, origin);
        Cells cells = new Cells(sheet.commaLocale());
        rows.forEach(row -> fields.forEach((column, field) -> cells.observe(row.cell(column), field.member())));
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        for (Sheet.Row row : rows) {
            if (!layer
                    && fields.keySet().stream()
                            .allMatch(column -> row.cell(column).blank())) {
                notices.add(origin.prefix + row.number() + " is ignored: it has a value for no field.");
                continue;
            }
            String at = path + "[" + items.size() + "]";
            ObjectNode item = items.addObject();
            origin.rows.add(row.number());
            if (!layer
                    && fields.entrySet().stream()
                            .anyMatch(field -> field.getValue().path().equals("id")
                                    && TOTAL.matcher(row.cell(field.getKey()).text())
                                            .matches())) {
                problems.add(Problem.of(at, "looks like a row of totals, which would count twice; remove it")
                        .atPlace(origin.prefix + row.number()));
            }
            fields.forEach((column, field) ->
                    put(item, at, field, row.cell(column), cells, () -> origin.of(items.size() - 1, field.path())));
            IntStream.range(0, row.cells().size())
                    .filter(column -> header.cell(column).blank()
                            && !row.cell(column).blank()
                            && column >= header.cells().size())
                    .findFirst()
                    .ifPresent(column -> problems.add(Problem.of(
                                    at,
                                    "has a value in a column with no header; a comma or semicolon inside a value needs quotes")
                            .atPlace(origin.prefix + row.number() + ", column " + Sheet.letters(column))));
        }
        return items;
    }

    private Map<Integer, Columns.Field> fields(
            String path, String sheet, Sheet.Row header, Columns columns, boolean layer, Origin origin) {
        Map<Integer, Columns.Field> fields = new LinkedHashMap<>();
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < header.cells().size(); column++) {
            String name = header.cell(column).text();
            String where = layer ? ", attribute " + name : ", column " + Sheet.letters(column) + " (" + name + ")";
            String place = sheet + (layer ? "" : ", row " + header.number()) + where;
            Optional<Columns.Field> field = columns.find(name);
            Optional<Columns.Field> near =
                    field.isPresent() || (layer && name.length() == 1) ? Optional.empty() : columns.nearly(name);
            if (field.isPresent() && origin.columns.putIfAbsent(field.get().path(), where) == null) {
                fields.put(column, field.get());
            } else if (field.isPresent() || near.isPresent()) {
                problems.add(Problem.of(
                                path + "." + name,
                                near.map(one -> "nearly matches the field " + one.path()
                                                + "; name it so, in that unit, or give it a name unlike any field")
                                        .orElse("stands twice"))
                        .atPlace(place));
            } else {
                ignored.add(name.isEmpty() ? "column " + Sheet.letters(column) : name);
            }
        }
        if (!ignored.isEmpty()) {
            notices.add(sheet + ": ignored " + String.join(", ", ignored) + ".");
        }
        return fields;
    }

    private void put(
            ObjectNode item, String at, Columns.Field field, Sheet.Cell cell, Cells cells, Supplier<String> place) {
        if (cell.blank()) {
            return;
        }
        try {
            JsonNode value = cells.value(cell, field.member());
            ObjectNode owner = item;
            String[] steps = field.path().split("\\.", -1);
            for (int i = 0; i < steps.length - 1; i++) {
                owner = owner.get(steps[i]) instanceof ObjectNode inner ? inner : owner.putObject(steps[i]);
            }
            if (owner.replace(steps[steps.length - 1], value) != null) {
                throw Refusal.of("", "is given twice");
            }
        } catch (Refusal refusal) {
            problems.add(Problem.of(
                            Problem.join(at, field.path()),
                            ProjectRules.id(item),
                            refusal.problems().get(0).reason())
                    .atPlace(place.get()));
        }
    }

    /** Each row holds a field's name and, to its right, its value; or one row holds the names and the next the values. */
    void settings(Sheet sheet, ObjectNode project) {
        Columns columns = Columns.settings();
        List<Sheet.Row> rows = sheet.rows();
        if (rows.size() == 2
                && rows.get(0).cells().stream()
                                .filter(cell -> columns.find(cell.text()).isPresent())
                                .count()
                        > 1) {
            rows = IntStream.range(0, rows.get(0).cells().size())
                    .mapToObj(i -> new Sheet.Row(
                            sheet.rows().get(1).number(),
                            List.of(
                                    sheet.rows().get(0).cell(i),
                                    sheet.rows().get(1).cell(i))))
                    .filter(row -> !row.blank())
                    .toList();
        }
        Cells cells = new Cells(sheet.commaLocale());
        for (Sheet.Row row : rows) {
            int column = IntStream.range(0, row.cells().size())
                    .filter(i -> !row.cell(i).blank())
                    .findFirst()
                    .orElse(0);
            String name = row.cell(column).text();
            String place = sheet.name() + ", row " + row.number();
            Optional<Columns.Field> field = columns.find(name);
            if (field.isPresent()) {
                settings.put(field.get().path(), place);
                put(project, "", field.get(), row.cell(column + 1), cells, () -> place);
            } else if (columns.nearly(name).isPresent() || name.matches("\\w+(\\.\\w+)+")) {
                problems.add(Problem.of(
                                name,
                                "unknown field"
                                        + columns.nearly(name)
                                                .map(near -> "; did you mean " + near.path() + "?")
                                                .orElse(""))
                        .atPlace(place));
            } else if (!name.matches("(?i)field|key|setting|parameter")) {
                notices.add(place + " is ignored: '" + name + "' is no field.");
            }
        }
    }

    /** Says that the list's items now come from these of its earlier ones. */
    void derive(String path, List<Integer> earlier) {
        origins.computeIfPresent(
                path,
                (unused, origin) -> new Origin(
                        origin.prefix, earlier.stream().map(origin.rows::get).toList(), origin.columns));
    }

    /** The fault with its file, row and column, if its field came from a table. */
    Optional<Problem> locate(Problem problem) {
        if (problem.place() != null) {
            return Optional.of(problem);
        }
        Matcher item = ITEM.matcher(problem.field());
        Origin origin = item.matches() ? origins.get(item.group(1)) : null;
        boolean listed = origin != null && Integer.parseInt(item.group(2)) < origin.rows.size();
        return Optional.ofNullable(
                        listed
                                ? Objects.requireNonNull(origin).of(Integer.parseInt(item.group(2)), item.group(3))
                                : settings.get(problem.field()))
                .map(problem::atPlace);
    }
}
