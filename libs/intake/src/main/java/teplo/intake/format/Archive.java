package teplo.intake.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** Unpacks a zip in memory, within one budget for it and any workbook inside it. */
final class Archive {
    private static final int MOST_MB = 100;
    private static final int MOST_ENTRIES = 1000;

    private int leftBytes = MOST_MB << 20;

    static boolean is(byte[] body) {
        return body.length > 3 && body[0] == 'P' && body[1] == 'K' && body[2] < 8;
    }

    /** The files by path, without what operating systems and editors leave beside them. */
    Map<String, byte[]> unpack(byte[] zip) {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipFile archive =
                ZipFile.builder().setByteArray(zip).setCharset("IBM866").get()) {
            List<ZipArchiveEntry> entries = Collections.list(archive.getEntries());
            if (entries.size() > MOST_ENTRIES) {
                throw Refusal.of("", Message.of("file.many-files").count("most", MOST_ENTRIES));
            }
            for (ZipArchiveEntry entry : entries) {
                String path = entry.getName().replace('\\', '/');
                try (InputStream in = archive.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(leftBytes + 1);
                    leftBytes -= bytes.length;
                    if (leftBytes < 0) {
                        throw Refusal.of("", Message.of("file.large-archive").count("megabytes", MOST_MB));
                    }
                    if (!entry.isDirectory()
                            && !path.matches("(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|~\\$[^/]*|thumbs\\.db|desktop\\.ini)")
                            && files.put(path, bytes) != null) {
                        throw Refusal.of("", Message.of("file.twice-in-archive").name("file", path));
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Refusal.of(
                    "",
                    Message.of("file.damaged-archive")
                            .message("reason", Message.verbatim(String.valueOf(e.getMessage()))));
        }
        return files;
    }
}
