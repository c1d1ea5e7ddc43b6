package teplo.cli.client;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** The user's input, byte for byte, with its content type. Reading it is the gateway's job. */
public final class Upload {
    private static final int LIMIT_MB = 100;
    private static final int LIMIT_BYTES = LIMIT_MB << 20;
    private static final String JSON = "application/json";
    private static final String YAML = "application/yaml";
    private static final String ZIP = "application/zip";
    private static final Map<String, String> TEXT_TYPES = Map.of("json", JSON, "yaml", YAML, "yml", YAML);
    private static final Map<String, String> BINARY_TYPES =
            Map.of("zip", ZIP, "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
    private static final Set<String> IN_FOLDER = Set.of("yaml", "yml", "json", "csv", "tsv", "txt", "geojson", "xlsx");

    private final byte[] bytes;
    private final String contentType;

    private Upload(byte[] bytes, String contentType) {
        this.bytes = bytes;
        this.contentType = contentType;
    }

    /** A project file, a folder of tables, or standard input for {@code -}. */
    public static Upload project(Path path, InputStream standardInput, Consumer<Message> notices) throws IOException {
        if (Files.isDirectory(path)) {
            return new Upload(zip(path, notices), ZIP);
        }
        String extension = extension(path);
        String binaryType = BINARY_TYPES.get(extension);
        if (binaryType != null) {
            return new Upload(read(path), binaryType);
        }
        if (Files.exists(path) && !extension.isEmpty() && !TEXT_TYPES.containsKey(extension)) {
            throw Failure.badInput(Message.of("cli.not-a-project").name("file", path.toString()));
        }
        return text(path, standardInput);
    }

    /** A YAML or JSON file, or standard input for {@code -}. */
    public static Upload text(Path path, InputStream standardInput) throws IOException {
        byte[] bytes = path.toString().equals("-")
                ? limited(standardInput, Message.of("cli.input-too-large").count("megabytes", LIMIT_MB))
                : read(path);
        String type = TEXT_TYPES.get(extension(path));
        return new Upload(bytes, type != null ? type : guessType(bytes));
    }

    /** YAML or JSON that is given on the command line. */
    public static Upload inline(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new Upload(bytes, guessType(bytes));
    }

    HttpRequest.Builder post(HttpRequest.Builder request) {
        return request.header("Content-Type", contentType).POST(HttpRequest.BodyPublishers.ofByteArray(bytes));
    }

    private static String guessType(byte[] bytes) {
        try {
            return new ObjectMapper().readTree(bytes).isObject() ? JSON : YAML;
        } catch (IOException notJson) {
            return YAML;
        }
    }

    private static byte[] read(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw Failure.badInput(Message.of("cli.input-missing").name("file", file.toString()));
        }
        if (Files.isDirectory(file) || !Files.isReadable(file)) {
            throw Failure.badInput(Message.of("cli.input-unreadable").name("file", file.toString()));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return limited(in, tooLarge(file));
        }
    }

    private static byte[] limited(InputStream in, Message refusal) throws IOException {
        byte[] bytes = in.readNBytes(LIMIT_BYTES + 1);
        requireWithinLimit(bytes.length, refusal);
        return bytes;
    }

    private static void requireWithinLimit(long size, Message refusal) {
        if (size > LIMIT_BYTES) {
            throw Failure.badInput(refusal);
        }
    }

    private static Message tooLarge(Path path) {
        return Message.of("cli.file-too-large").name("file", path.toString()).count("megabytes", LIMIT_MB);
    }

    /** Subfolders and hidden files are no part of a project; drawings and the like stay behind, with a notice. */
    private static byte[] zip(Path folder, Consumer<Message> notices) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(Files::isRegularFile)
                    .filter(file -> !name(file).startsWith(".") && !name(file).startsWith("~$"))
                    .sorted()
                    .toList();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        long size = 0;
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path file : files) {
                if (!IN_FOLDER.contains(extension(file))) {
                    notices.accept(Message.of("cli.file-left-out").name("file", Printable.plain(name(file))));
                    continue;
                }
                size += Files.size(file);
                requireWithinLimit(size, tooLarge(folder));
                zip.putNextEntry(new ZipEntry(name(file)));
                zip.write(read(file));
            }
        }
        if (size == 0) {
            throw Failure.badInput(Message.of("cli.empty-folder").name("folder", folder.toString()));
        }
        return bytes.toByteArray();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String extension(Path file) {
        int dot = name(file).lastIndexOf('.');
        return dot < 0 ? "" : name(file).substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
