package teplo.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import teplo.contracts.input.Refusal;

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
                throw Refusal.of("", "the archive holds more than the limit of {} files", MOST_ENTRIES);
            }
            for (ZipArchiveEntry entry : entries) {
                String path = entry.getName().replace('\\', '/');
                try (InputStream in = archive.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(leftBytes + 1);
                    leftBytes -= bytes.length;
                    if (leftBytes < 0) {
                        throw Refusal.of("", "unpacked, the archive is larger than the limit of {} MB", MOST_MB);
                    }
                    if (!entry.isDirectory()
                            && !path.matches("(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|~\\$[^/]*|thumbs\\.db|desktop\\.ini)")
                            && files.put(path, bytes) != null) {
                        throw Refusal.of("", "the archive holds {} twice", path);
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Refusal.of("", "the archive is damaged or has a password: {}", String.valueOf(e.getMessage()));
        }
        return files;
    }
}
