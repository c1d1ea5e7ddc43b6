package teplo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import teplo.cli.stack.Home;
import teplo.cli.stack.Installation;
import teplo.cli.stack.Stack;
import teplo.cli.terminal.Failure;
import teplo.cli.terminal.Output;
import teplo.text.Language;
import teplo.text.Message;

/** The command line. Results go to standard output; progress and failures go to standard error. */
@Command(
        name = "teplo",
        description = "Heat-supply design for one building or a whole district.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Teplo.Version.class,
        subcommands = {
            DesignCommand.class,
            StudyCommand.class,
            CalcCommand.class,
            NewCommand.class,
            UpCommand.class,
            StatusCommand.class,
            DownCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        },
        footer = {"", "Data and logs live in $TEPLO_HOME (default ~/.teplo)."})
public final class Teplo {
    final Map<String, String> environment;
    final InputStream in;
    final Output out;
    final Output err;

    Teplo(Map<String, String> environment, InputStream in, Output out, Output err) {
        this.environment = environment;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        Output out = new Output(new PrintWriter(System.out, true, UTF_8), Language.ENGLISH);
        Output err = new Output(new PrintWriter(System.err, true, UTF_8), Language.ENGLISH);
        System.exit(new Teplo(System.getenv(), System.in, out, err).run(args));
    }

    int run(String... args) {
        int exitCode = new CommandLine(this)
                .setOut(out.writer())
                .setErr(err.writer())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(new Misuse(err))
                .setExecutionExceptionHandler((exception, command, parsed) -> report(exception))
                .execute(args);
        out.writer().flush();
        return exitCode;
    }

    void note(Message notice) {
        err.say(Message.of("cli.note").message("notice", notice));
    }

    Stack stack() {
        Path root = Path.of(System.getProperty("teplo.root", "")).toAbsolutePath();
        return new Stack(new Installation(root), environment, err::say);
    }

    private int report(Exception exception) {
        if (exception instanceof Failure failure) {
            err.say(failure.text(), failure.details());
            return failure.exitCode();
        }
        if (exception instanceof InterruptedException
                || exception instanceof ClosedByInterruptException
                || exception instanceof FileLockInterruptionException) {
            err.say(Message.of("cli.interrupted"));
        } else if (exception instanceof IOException io) {
            err.say(describe(io));
        } else {
            reportDefect(exception);
        }
        return Failure.OTHER;
    }

    private static Message describe(IOException failure) {
        String said = Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
        if (failure instanceof AccessDeniedException) {
            return Message.of("cli.no-permission").name("file", said);
        }
        if (failure instanceof NoSuchFileException) {
            return Message.of("cli.no-such-file").name("file", said);
        }
        if (failure instanceof FileAlreadyExistsException) {
            return Message.of("cli.file-in-the-way").name("file", said);
        }
        return Message.verbatim(said);
    }

    private void reportDefect(Exception defect) {
        StringWriter trace = new StringWriter();
        defect.printStackTrace(new PrintWriter(trace));
        Home home = Home.of(environment);
        try {
            home.create();
            Files.writeString(home.log("cli"), trace.toString());
            err.say(Message.of("cli.defect-logged").name("log", home.log("cli").toString()));
        } catch (IOException | Failure e) {
            err.say(Message.of("cli.defect").message("exception", Message.verbatim(defect.toString())));
        }
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"teplo " + Teplo.class.getPackage().getImplementationVersion()};
        }
    }
}
