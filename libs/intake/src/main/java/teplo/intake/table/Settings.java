package teplo.intake.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.text.Message;

/** Reads a project's single fields from sheets, and remembers where each stood. */
public final class Settings {
    private final List<Message> notices;
    private final Problems problems;
    private final Map<String, Message> places = new HashMap<>();

    public Settings(List<Message> notices, Problems problems) {
        this.notices = notices;
        this.problems = problems;
    }

    /** Each row holds a field's name and, to its right, its value; or one row holds the names and the next the values. */
    public void read(Sheet sheet, ObjectNode project) {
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
        Cells cells = new Cells(sheet.commaLocale(), problems);
        for (Sheet.Row row : rows) {
            int column = IntStream.range(0, row.cells().size())
                    .filter(i -> !row.cell(i).blank())
                    .findFirst()
                    .orElse(0);
            String name = row.cell(column).text();
            Message place = Places.row(sheet.place(), row.number());
            Sheet.Cell value = row.cell(column + 1);
            // A sheet may have a remark of its own under a name such as "Economics".
            Optional<Columns.Field> field = columns.find(name)
                    .filter(one -> !one.path().equals("economics")
                            || value.blank()
                            || value.text().startsWith("{"));
            if (field.isPresent()) {
                places.put(field.get().path(), place);
                cells.put(project, "", field.get(), value, () -> place);
            } else if (columns.nearly(name)
                            .filter(near -> !near.ofCosts() || name.contains("."))
                            .isPresent()
                    || name.matches("\\w+(\\.\\w+)+")) {
                Message fault = columns.nearly(name)
                        .map(near -> Message.of("input.misspelt-field").name("nearest", near.path()))
                        .orElse(Message.of("input.unknown-field"));
                problems.add(() -> Problem.of(name, fault).atPlace(place));
            } else if (!name.matches("(?i)field|key|setting|parameter")) {
                notices.add(Message.of("table.setting-ignored")
                        .message("row", place)
                        .name("name", name));
            }
        }
    }

    /** The row that gave a field, if one did. */
    public Optional<Message> placeOf(String field) {
        return Optional.ofNullable(places.get(field));
    }
}
