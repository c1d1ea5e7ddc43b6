package teplo.intake.table;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.text.Argument;
import teplo.text.Message;

/** Reads sheets and the attributes of GIS layers as a project's lists, and remembers where each value stood. */
public final class Tables {
    private static final Pattern ITEM = Pattern.compile("([\\w.]+)\\[(\\d+)]\\.?([\\w.]*).*");

    private final List<Message> notices;
    private final Problems problems;
    private final Map<String, Origin> origins = new HashMap<>();

    public Tables(List<Message> notices, Problems problems) {
        this.notices = notices;
        this.problems = problems;
    }

    /** The header is the first row that names most fields; what stands above it is a title. */
    public ArrayNode rows(ProjectList list, Sheet sheet) {
        Columns columns = list.columns();
        ToIntFunction<Sheet.Row> named = row -> (int) row.cells().stream()
                .filter(cell -> columns.find(cell.text()).isPresent())
                .count();
        Sheet.Row header = sheet.rows().stream()
                .limit(Sheet.HEADER_WITHIN)
                .reduce((best, row) -> named.applyAsInt(row) > named.applyAsInt(best) ? row : best)
                .filter(row -> named.applyAsInt(row) > 0)
                .orElseThrow(() ->
                        Refusal.of(list.path(), Message.of("table.no-header").count("rows", Sheet.HEADER_WITHIN)));
        int first = sheet.rows().indexOf(header);
        if (first > 0) {
            notices.add(Message.of("table.title-ignored")
                    .message("table", sheet.place())
                    .count("row", header.number()));
        }
        Sheet body = new Sheet(
                sheet.place(), sheet.rows().subList(first + 1, sheet.rows().size()), sheet.commaLocale());
        ArrayNode items = read(list, header, body, false);
        Origin origin = Objects.requireNonNull(origins.get(list.path()));
        // Pipes name their nodes, so those need ids of their own; and where ids are given, a row without one may be a
        // total.
        if (list != ProjectList.NODES
                && list != ProjectList.PRICES
                && !origin.columns().containsKey("id")) {
            Totals.among(items, origin, body)
                    .forEach(item ->
                            problems.add(() -> Problem.of(list.path() + "[" + item + "]", Message.of("table.totals"))
                                    .atPlace(origin.row(origin.rows().get(item)))));
            number(list, items, sheet.place());
        }
        return items;
    }

    /** Gives each item that has no id one from its place in the file, with a notice. */
    public void number(ProjectList list, ArrayNode items, Message file) {
        Set<String> taken = items.valueStream()
                .map(item -> item.path("id").asText())
                .collect(Collectors.toCollection(HashSet::new));
        List<String> made = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (!items.get(i).has("id")) {
                String id = list.id(i + 1);
                for (int twin = 2; !taken.add(id); twin++) {
                    id = list.id(i + 1) + "-" + twin;
                }
                ((ObjectNode) items.get(i)).put("id", id);
                made.add(id);
            }
        }
        if (!made.isEmpty()) {
            notices.add(Message.of("table.numbered")
                    .message("table", file)
                    .count("count", made.size())
                    .name("first", made.get(0)));
        }
    }

    /** One item for each feature, even for one with no attributes. */
    public ArrayNode features(ProjectList list, List<String> attributes, Sheet values) {
        return read(
                list, new Sheet.Row(0, attributes.stream().map(Sheet.Cell::of).toList()), values, true);
    }

    private ArrayNode read(ProjectList list, Sheet.Row header, Sheet body, boolean features) {
        Origin origin = new Origin(body.place(), features, header, new ArrayList<>(), new HashMap<>());
        origins.put(list.path(), origin);
        Map<Integer, Columns.Field> fields = fields(list, origin, body);
        Cells cells = new Cells(body.commaLocale(), problems);
        body.rows().forEach(row -> fields.forEach((column, field) -> cells.observe(row.cell(column), field.member())));
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        for (Sheet.Row row : body.rows()) {
            if (!features
                    && fields.keySet().stream()
                            .allMatch(column -> row.cell(column).blank())) {
                notices.add(Message.of("table.row-ignored").message("row", origin.row(row.number())));
                continue;
            }
            String at = list.path() + "[" + items.size() + "]";
            ObjectNode item = items.addObject();
            origin.rows().add(row.number());
            Integer idColumn = origin.columns().get("id");
            if (!features && idColumn != null && Totals.label(row.cell(idColumn))) {
                problems.add(() -> Problem.of(at, Message.of("table.totals")).atPlace(origin.row(row.number())));
            }
            fields.forEach((column, field) ->
                    cells.put(item, at, field, row.cell(column), () -> origin.of(items.size() - 1, field.path())));
            IntStream.range(header.cells().size(), row.cells().size())
                    .filter(column -> !row.cell(column).blank())
                    .findFirst()
                    .ifPresent(column -> problems.add(() -> Problem.of(at, Message.of("table.beyond-header"))
                            .atPlace(Places.cell(body.place(), row.number(), column))));
        }
        return items;
    }

    /** The field of each column that has one. */
    private Map<Integer, Columns.Field> fields(ProjectList list, Origin origin, Sheet body) {
        Columns columns = list.columns();
        Map<Integer, Columns.Field> fields = new LinkedHashMap<>();
        List<Argument> ignored = new ArrayList<>();
        for (int column = 0; column < origin.header().cells().size(); column++) {
            String name = origin.header().cell(column).text();
            int at = column;
            Optional<Columns.Field> field = columns.find(name)
                    .filter(one -> !one.foreignTo(body.rows().stream().map(row -> row.cell(at))));
            Optional<Columns.Field> near = columns.find(name).isPresent() || (origin.features() && name.length() == 1)
                    ? Optional.empty()
                    : columns.nearly(name);
            if (field.isPresent() && origin.columns().putIfAbsent(field.get().path(), column) == null) {
                fields.put(column, field.get());
            } else if (near.isPresent() && near.get().tolerant() && list != ProjectList.DEVICES) {
                notices.add(Message.of("operation.near-column")
                        .message("column", origin.heading(column))
                        .name("field", near.get().path()));
            } else if (field.isPresent() || near.isPresent()) {
                Message fault = near.map(one -> Message.of("table.near-field").name("field", one.path()))
                        .orElse(Message.of("table.column-twice"));
                Message place = origin.heading(column);
                problems.add(() -> Problem.of(list.path() + "." + name, fault).atPlace(place));
            } else {
                ignored.add(name.isEmpty() ? Places.column(column) : new Argument.Name(name));
            }
        }
        if (!ignored.isEmpty()) {
            notices.add(Message.of("table.columns-ignored")
                    .message("table", origin.table())
                    .series("columns", ignored));
        }
        return fields;
    }

    /** Says that the list's items now come from these of its earlier ones. */
    public void derive(ProjectList list, List<Integer> earlier) {
        origins.computeIfPresent(list.path(), (unused, origin) -> origin.derived(earlier));
    }

    /** The file, row and column of a field of the project, if it came from a table. */
    public Optional<Message> placeOf(String field) {
        Matcher item = ITEM.matcher(field);
        return Optional.ofNullable(item.matches() ? origins.get(item.group(1)) : null)
                .filter(origin ->
                        Integer.parseInt(item.group(2)) < origin.rows().size())
                .map(origin -> origin.of(Integer.parseInt(item.group(2)), item.group(3)));
    }
}
