package teplo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;
import teplo.cli.client.Gateway;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

/** The folder into which a command writes a job's files. */
final class OutFolder {
    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: out.")
    Path folder = Path.of("out");

    private final List<String> written = new ArrayList<>();

    /** Found out now, not after a long design. */
    void requireWritable() {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw Failure.of(Message.of("cli.out-not-writable")
                    .name("folder", folder.toString())
                    .name("existing", existing.toString()));
        }
    }

    /** Writes one of a job's files under this name. */
    Path write(Gateway gateway, Gateway.Job job, String download, String name)
            throws IOException, InterruptedException {
        if (!name.matches("\\w[\\w.-]*")) {
            throw Failure.of(Message.of("cli.unsafe-file-name"));
        }
        Files.createDirectories(folder);
        gateway.download(job, download, folder.resolve(name));
        written.add(name);
        return folder.resolve(name);
    }

    /** Writes those of the downloads that can be made, and lists all that is written; false if one cannot. */
    boolean finish(Teplo teplo, Gateway gateway, Gateway.Job job, List<String> downloads, UnaryOperator<String> naming)
            throws IOException, InterruptedException {
        boolean whole = true;
        for (String download : downloads) {
            String name = naming.apply(download);
            try {
                write(gateway, job, download, name);
            } catch (Failure failure) {
                teplo.err.say(
                        Message.of("cli.not-written").name("file", name).message("reason", failure.text()),
                        failure.details());
                whole = false;
            }
        }
        teplo.out.blankLine();
        teplo.out.say(
                Message.of("cli.written").name("folder", folder.toString()).names("files", written));
        return whole;
    }

    /** Those of these files that are there from an earlier run. */
    List<Path> earlier(List<String> names) {
        return names.stream()
                .filter(name -> !written.contains(name))
                .map(folder::resolve)
                .filter(Files::exists)
                .toList();
    }
}
