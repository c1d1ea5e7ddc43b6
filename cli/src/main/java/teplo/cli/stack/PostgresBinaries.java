package teplo.cli.stack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** Unpacks this machine's PostgreSQL from Zonky's jars, each of which holds one {@code .txz} file. */
final class PostgresBinaries {
    private PostgresBinaries() {}

    /** The folder under {@code parent} that holds {@code bin}, {@code lib} and {@code share}; unpacked at first use. */
    static Path in(Path parent, Installation installation) throws IOException {
        Path jar = installation.postgres(platform(System.getProperty("os.name"), System.getProperty("os.arch")));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry archive = zip.stream()
                    .filter(entry -> entry.getName().endsWith(".txz"))
                    .findFirst()
                    .orElseThrow(() ->
                            Failure.of(Message.of("cli.postgres-not-in-jar").name("file", jar.toString())));
            Path folder = parent.resolve("programs-" + Long.toHexString(archive.getCrc()));
            if (!Files.isDirectory(folder)) {
                Path draft = Files.createTempDirectory(parent, "unpacking");
                try {
                    unpack(zip.getInputStream(archive), draft);
                    if (!draft.toFile().renameTo(folder.toFile()) && !Files.isDirectory(folder)) {
                        throw Failure.of(Message.of("cli.postgres-not-unpacked").name("folder", folder.toString()));
                    }
                } finally {
                    delete(draft);
                }
            }
            return folder;
        }
    }

    static String platform(String system, String processor) {
        if (system.startsWith("Mac")) {
            return "darwin-arm64v8"; // universal binaries, for Intel too
        }
        if (system.equals("Linux") && (processor.equals("amd64") || processor.equals("aarch64"))) {
            return processor.equals("amd64") ? "linux-amd64" : "linux-arm64v8";
        }
        throw Failure.of(Message.of("cli.postgres-unsupported")
                .name("system", system)
                .name("processor", processor)
                .name("variable", Settings.DATABASE_URL));
    }

    private static void unpack(InputStream txz, Path folder) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(txz)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(folder);
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                }
            }
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(path -> !Files.isSymbolicLink(path)).toList()) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
            }
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
