package teplo.cli.terminal;

import java.util.List;
import teplo.text.Message;

/** Ends a command with a message for the user, any details of it, and an exit code. */
public final class Failure extends RuntimeException {
    public static final int OTHER = 1;
    public static final int BAD_INPUT = 2;
    public static final int FAILED_CHECK = 3;

    private final int exitCode;
    private final Message text;
    private final List<Message> details;

    private Failure(int exitCode, Message text, List<Message> details) {
        super(text.english());
        this.exitCode = exitCode;
        this.text = text;
        this.details = details;
    }

    /** A failure that is not the fault of the input. */
    public static Failure of(Message text) {
        return new Failure(OTHER, text, List.of());
    }

    /** A refusal of what the user gave. */
    public static Failure badInput(Message text) {
        return new Failure(BAD_INPUT, text, List.of());
    }

    /** The same failure, with lines to list under its message. */
    public Failure listing(List<Message> lines) {
        return new Failure(exitCode, text, List.copyOf(lines));
    }

    public int exitCode() {
        return exitCode;
    }

    public Message text() {
        return text;
    }

    public List<Message> details() {
        return details;
    }
}
