package teplo.design;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;

/** Projects as folders of files. */
final class Zips {
    private Zips() {}

    /** Takes names and contents in turn; a content is bytes, or text to write as UTF-8. */
    static byte[] of(Object... files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < files.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) files[i]));
                zip.write(
                        files[i + 1] instanceof byte[] content
                                ? content
                                : files[i + 1].toString().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<Problem> faults(Object... files) {
        return catchThrowableOfType(Refusal.class, () -> DirectRun.read(of(files)))
                .problems();
    }
}
