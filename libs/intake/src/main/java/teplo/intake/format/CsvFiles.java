package teplo.intake.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import teplo.contracts.input.LibraryWords;
import teplo.contracts.input.Refusal;
import teplo.intake.table.Columns;
import teplo.intake.table.Places;
import teplo.intake.table.Sheet;
import teplo.text.Message;

/** Reads tables of text, whatever their separator. */
final class CsvFiles implements FormatReader {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
    private static final int LONGEST_LINE = 1_000_000;
    private static final LibraryWords FAULTS = LibraryWords.of()
            .and(
                    "\\(startline (\\d+)\\) EOF reached.*",
                    found -> Message.of("file.csv-open-quote").count("line", Long.parseLong(found.group(1))));

    @Override
    public Set<String> extensions() {
        return Set.of("csv", "tsv", "txt");
    }

    @Override
    public List<Part> parts(Entry file, Folder folder) {
        // A table may be looked at before it is taken, and its cells count towards the folder's limit only once.
        Map<String, Sheet> bySeparator = new HashMap<>();
        return List.of(new Part(file.stem(), Places.file(file.path())) {
            @Override
            public Optional<Sheet> table(Columns columns) {
                String text = folder.text(file);
                refuseEndlessLines(text);
                return Optional.of(bySeparator.computeIfAbsent(
                        separator(text, columns), separator -> read(file, folder, text, separator)));
            }
        });
    }

    /** The separator is the one that sets most field names apart in one of the first lines. */
    private static String separator(String text, Columns columns) {
        Matcher stated = SEPARATOR_LINE.matcher(text);
        return stated.lookingAt()
                ? stated.group(1)
                : Collections.max(
                        List.of(",", ";", "\t", "|"),
                        Comparator.comparingLong(mark -> text.lines()
                                .limit(Sheet.HEADER_WITHIN)
                                .mapToLong(line -> Stream.of(line.split(Pattern.quote(mark), Sheet.MOST_COLUMNS))
                                        .filter(word -> columns.find(word.replace("\"", ""))
                                                .isPresent())
                                        .count())
                                .max()
                                .orElse(0)));
    }

    private static Sheet read(Entry file, Folder folder, String text, String separator) {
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
                folder.keep(
                        new Sheet.Row(
                                (int) record.getRecordNumber(),
                                record.stream().map(Sheet.Cell::of).toList()),
                        rows);
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw Refusal.of(
                    "",
                    Message.of("file.broken-csv")
                            .message("reason", FAULTS.read((e.getCause() == null ? e : e.getCause()).getMessage())));
        }
        return new Sheet(Places.file(file.name()), rows, separator.equals(";"));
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
                        Message.of("file.long-line")
                                .count("line", text.substring(0, i).lines().count())
                                .count("most", LONGEST_LINE));
            }
        }
    }
}
