package teplo.intake.format;

import java.util.List;
import java.util.function.Consumer;
import teplo.contracts.input.Refusal;
import teplo.intake.table.Places;
import teplo.text.Message;

/** Hands each file of a zip to the reader of its format. A new format is a {@link FormatReader} in this list. */
public final class Formats {
    private static final List<FormatReader> READERS =
            List.of(new YamlFiles(), new GeoJsonFiles(), new CsvFiles(), new Workbooks());

    private Formats() {}

    /** Whether a body is a zip of files or a workbook, and not one text. */
    public static boolean packed(byte[] body) {
        if (body.length > 1 && body[0] == (byte) 0xD0 && body[1] == (byte) 0xCF) {
            throw Refusal.of("", Message.of("file.old-workbook"));
        }
        return Archive.is(body);
    }

    /** Gives out the parts of a zip or a workbook, and a notice for each file of no known format. */
    public static void read(byte[] zip, List<Message> notices, Consumer<Part> parts) {
        Folder folder = new Folder(zip, notices);
        if (Workbooks.is(folder)) {
            Workbooks.sheetsOf(zip, folder).forEach(parts);
            return;
        }
        for (Entry file : folder.entries()) {
            READERS.stream()
                    .filter(reader -> reader.extensions().contains(file.extension()))
                    .findFirst()
                    .ifPresentOrElse(
                            reader -> reader.parts(file, folder).forEach(parts),
                            () -> notices.add(ignored(Places.file(file.path()))));
        }
    }

    /** The notice for a file or a part that is not read. */
    public static Message ignored(Message place) {
        return Message.of("file.ignored").message("file", place);
    }
}
