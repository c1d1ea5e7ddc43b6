package teplo.intake.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Refusal;
import teplo.intake.table.Columns;
import teplo.intake.table.Places;
import teplo.intake.table.ProjectList;
import teplo.intake.table.Sheet;
import teplo.text.Message;

/** Reads .xlsx workbooks. */
final class Workbooks implements FormatReader {
    private static final Entry MAIN_FILE = new Entry("xl/workbook.xml");

    @Override
    public Set<String> extensions() {
        return Set.of("xlsx");
    }

    @Override
    public List<Part> parts(Entry file, Folder folder) {
        folder.unpack(file); // only to hold it to the limits, which the library does not know
        Map<String, Sheet> book = read(folder.bytes(file), folder);
        boolean namedForItsTable = book.size() == 1
                && ProjectList.named(file.stem().toLowerCase(Locale.ROOT)).isPresent();
        return namedForItsTable
                ? List.of(part(
                        file.stem(),
                        Places.file(file.name()),
                        book.values().iterator().next()))
                : parts(book);
    }

    /** A workbook is a zip too. */
    static boolean is(Folder folder) {
        return folder.entries().contains(MAIN_FILE);
    }

    static List<Part> sheetsOf(byte[] workbook, Folder folder) {
        return parts(read(workbook, folder));
    }

    private static List<Part> parts(Map<String, Sheet> book) {
        return book.entrySet().stream()
                .filter(sheet -> !sheet.getValue().rows().isEmpty())
                .map(sheet -> part(sheet.getKey(), sheet.getValue().place(), sheet.getValue()))
                .toList();
    }

    private static Part part(String name, Message place, Sheet sheet) {
        return new Part(name, place) {
            @Override
            public Optional<Sheet> table(Columns columns) {
                return Optional.of(sheet);
            }
        };
    }

    /** By sheet name. A formula counts as the value that was saved with it. */
    private static Map<String, Sheet> read(byte[] file, Folder folder) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                List<Sheet.Row> rows = new ArrayList<>();
                try (Stream<Row> stored = sheet.openStream()) {
                    stored.forEach(row -> folder.keep(
                            new Sheet.Row(
                                    row.getRowNum(),
                                    row.stream()
                                            .limit(Sheet.MOST_COLUMNS)
                                            .map(Workbooks::cell)
                                            .toList()),
                            rows));
                }
                sheets.put(sheet.getName(), new Sheet(Places.sheet(sheet.getName()), rows, false));
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw Refusal.of(
                    "",
                    Message.of("file.damaged-workbook")
                            .message("reason", Message.verbatim(String.valueOf(e.getMessage()))));
        }
        return sheets;
    }

    private static Sheet.Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Sheet.Cell.EMPTY;
        }
        if (cell.getType() == CellType.ERROR
                || (cell.getFormula() != null
                        && (cell.getValue() == null
                                || String.valueOf(cell.getRawValue()).startsWith("#")))) {
            return new Sheet.Cell("", null, false, Message.of("table.error-cell"));
        }
        if (!(cell.getValue() instanceof BigDecimal stored)) {
            return Sheet.Cell.of(Objects.toString(cell.getValue(), ""));
        }
        BigDecimal number = stored.round(new MathContext(15)).stripTrailingZeros();
        String text = Math.abs(number.scale()) < 40 ? number.toPlainString() : number.toString();
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                .toLowerCase(Locale.ROOT);
        if (format.matches(".*(d|y|mm|h:).*") && !format.contains("0")) {
            return new Sheet.Cell(text, null, false, Message.of("table.date-cell"));
        }
        String padded = format.matches("0+") ? "0".repeat(Math.max(0, format.length() - text.length())) + text : text;
        return new Sheet.Cell(padded, number, format.contains("%"), null);
    }
}
