package teplo.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** One command of {@code teplo}. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    Teplo parent;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        return run(Objects.requireNonNull(parent));
    }

    /** Does the work and returns the exit code. */
    abstract int run(Teplo teplo) throws IOException, InterruptedException;
}
