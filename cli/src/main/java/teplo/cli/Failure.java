package teplo.cli;

import java.nio.file.Path;

/** Ends a command with a message for the user and an exit code. */
public final class Failure extends RuntimeException {
    static final int OTHER = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED_CHECK = 3;

    private final int exitCode;

    private Failure(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    /** A failure that is not the fault of the input. */
    public static Failure of(String message) {
        return new Failure(OTHER, message);
    }

    /** A failure whose details are in a log; the sentence comes without its full stop. */
    public static Failure seeLog(String sentence, Path log) {
        return of(sentence + "; see " + log);
    }

    /** A refusal of what the user gave. */
    public static Failure badInput(String message) {
        return new Failure(BAD_INPUT, message);
    }

    /** The exit code of the process. */
    public int exitCode() {
        return exitCode;
    }
}
