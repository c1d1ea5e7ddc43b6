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
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import teplo.cli.stack.Home;
import teplo.cli.stack.Installation;
import teplo.cli.stack.Stack;

/** The command line. Results go to standard output; progress and failures go to standard error. */
@Command(
        name = "teplo",
        description = "Heat-supply design for one building or a whole district.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Teplo.Version.class,
        subcommands = {
            DesignCommand.class,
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
    final PrintWriter out;
    final PrintWriter err;

    Teplo(Map<String, String> environment, InputStream in, PrintWriter out, PrintWriter err) {
        this.environment = environment;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        System.exit(new Teplo(System.getenv(), System.in, out, err).run(args));
    }

    int run(String... args) {
        int exitCode = new CommandLine(this)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((exception, command, parsed) -> report(exception))
                .execute(args);
        out.flush();
        return exitCode;
    }

    Stack stack() {
        Path root = Path.of(System.getProperty("teplo.root", "")).toAbsolutePath();
        return new Stack(new Installation(root), environment, err::println);
    }

    private int report(Exception exception) {
        if (exception instanceof Failure failure) {
            err.println(failure.getMessage());
            return failure.exitCode();
        }
        if (exception instanceof InterruptedException
                || exception instanceof ClosedByInterruptException
                || exception instanceof FileLockInterruptionException) {
            err.println("Interrupted.");
        } else if (exception instanceof IOException io) {
            err.println(describe(io));
        } else {
            reportDefect(exception);
        }
        return Failure.OTHER;
    }

    static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "No permission for " + failure.getMessage();
        }
        if (failure instanceof NoSuchFileException) {
            return "No such file or folder: " + failure.getMessage();
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "A file is in the way: " + failure.getMessage();
        }
        return failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
    }

    private void reportDefect(Exception defect) {
        StringWriter trace = new StringWriter();
        defect.printStackTrace(new PrintWriter(trace));
        Home home = Home.of(environment);
        try {
            home.create();
            Files.writeString(home.log("cli"), trace.toString());
            err.println("The command met a defect in Teplo; see " + home.log("cli"));
        } catch (IOException | Failure e) {
            err.println("The command met a defect in Teplo: " + defect);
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
