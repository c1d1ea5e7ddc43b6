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
import teplo.cli.terminal.Failure;
import teplo.text.Message;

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
            throw Failure.badInput(Message.of("cli.file-exists").name("file", file.toString()));
        }
        try (InputStream template = NewCommand.class.getResourceAsStream("/template/" + name)) {
            if (template == null) {
                throw Failure.of(Message.of("cli.no-template").name("file", name));
            }
            Files.createDirectories(folder.toAbsolutePath());
            Files.copy(template, file);
        }
        teplo.out.say(Message.of("cli.template-written").name("file", file.toString()));
        return 0;
    }
}
