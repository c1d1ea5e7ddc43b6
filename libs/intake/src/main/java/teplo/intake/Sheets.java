package teplo.intake;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Refusal;

/** Reads CSV files and workbooks into sheets. */
final class Sheets {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
    private static final int MOST_CELLS = 6_000_000;
    private static final int MOST_COLUMNS = 500;
    private static final int LONGEST_LINE = 1_000_000;

    private int cells;

    /** The separator is the one that sets most field names apart in one of the first lines. */
    Sheet csv(String name, String text, Columns columns) {
        refuseEndlessLines(text);
        Matcher stated = SEPARATOR_LINE.matcher(text);
        String separator = stated.lookingAt()
                ? stated.group(1)
                : Collections.max(
                        List.of(",", ";", "\t", "|"),
                        Comparator.comparingLong(mark -> text.lines()
                                .limit(Tables.HEADER_WITHIN)
                                .mapToLong(line -> Stream.of(line.split(Pattern.quote(mark), MOST_COLUMNS))
                                        .filter(word -> columns.find(word.replace("\"", ""))
                                                .isPresent())
                                        .count())
                                .max()
                                .orElse(0)));
        List<Sheet.Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(
                text.replace("\u001A", ""),
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .setTrailingData(true)
                        .get())) {
            for (CSVRecord record : parser) {
                keep(
                        new Sheet.Row(
                                (int) record.getRecordNumber(),
                                record.stream().map(Sheet.Cell::of).toList()),
                        rows);
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw Refusal.of(
                    "", "is broken CSV: {}", String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()));
        }
        return new Sheet(name, rows, separator.equals(";"));
    }

    /** The parser holds all of a row before its cells can be counted. */
    private static void refuseEndlessLines(String text) {
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
                start = i + 1;
            } else if (i - start >= LONGEST_LINE) {
                throw Refusal.of(
                        "",
                        "line {} is longer than the limit of {} characters",
                        text.substring(0, i).lines().count(),
                        LONGEST_LINE);
            }
        }
    }

    private void keep(Sheet.Row row, List<Sheet.Row> rows) {
        if (!row.blank()) {
            cells += row.cells().size();
            if (cells > MOST_CELLS) {
                throw Refusal.of("", "the tables hold more than the limit of {} cells", MOST_CELLS);
            }
            rows.add(row);
        }
    }

    /** By sheet name. A formula counts as the value that was saved with it. */
    Map<String, Sheet> workbook(byte[] file) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                List<Sheet.Row> rows = new ArrayList<>();
                try (Stream<Row> stored = sheet.openStream()) {
                    stored.forEach(row -> keep(
                            new Sheet.Row(
                                    row.getRowNum(),
                                    row.stream()
                                            .limit(MOST_COLUMNS)
                                            .map(Sheets::cell)
                                            .toList()),
                            rows));
                }
                sheets.put(sheet.getName(), new Sheet("sheet " + sheet.getName(), rows, false));
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw Refusal.of("", "the workbook is damaged: {}", String.valueOf(e.getMessage()));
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
            return new Sheet.Cell(
                    "",
                    null,
                    false,
                    "holds an error, or a formula with no saved result; open the workbook, mend it and save it");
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
            return new Sheet.Cell(
                    text,
                    null,
                    false,
                    "has been turned into a date; format the cell as a number or as text, and type it again");
        }
        String padded = format.matches("0+") ? "0".repeat(Math.max(0, format.length() - text.length())) + text : text;
        return new Sheet.Cell(padded, number, format.contains("%"), null);
    }
}
