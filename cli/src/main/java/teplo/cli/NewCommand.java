package teplo.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a filled-in project to start from.")
final class NewCommand extends Subcommand {
    enum Format {
        YAML,
        XLSX
    }

    @Parameters(paramLabel = "DIR", description = "The project's folder; it is made if need be.")
    Path folder = Path.of("");

    @Option(names = "--format", paramLabel = "yaml|xlsx", description = "A YAML file (the default) or a workbook.")
    Format format = Format.YAML;

    @Override
    int run(Teplo teplo) throws IOException {
        String name = "project." + format.name().toLowerCase(Locale.ROOT);
        Path file = folder.resolve(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Failure.badInput(file + " exists already, and is left as it is.");
        }
        try (InputStream template = NewCommand.class.getResourceAsStream("/template/" + name)) {
            if (template == null) {
                throw Failure.of("This build of Teplo lacks the template " + name + ".");
            }
            Files.createDirectories(folder.toAbsolutePath());
            Files.copy(template, file);
        }
        teplo.out.println("Wrote " + file + ". Edit it, then give it to `teplo design`.");
        return 0;
    }
}
