package teplo.gateway.messaging;

import static teplo.text.Quantity.TIME_SECONDS;

import java.time.Duration;
import teplo.contracts.input.Problem;
import teplo.text.Message;

/** A service did not answer, or failed. */
public final class NoAnswer extends RuntimeException {
    private final Message text;
    private final boolean failed;

    private NoAnswer(Message text, boolean failed) {
        super(text.english());
        this.text = text;
        this.failed = failed;
    }

    static NoAnswer crowded(String service) {
        return new NoAnswer(Message.of("service.crowded").name("service", service), false);
    }

    static NoAnswer within(String service, Duration timeout) {
        return new NoAnswer(
                Message.of("service.silent").name("service", service).quantity("timeout", TIME_SECONDS, (double)
                        timeout.toSeconds()),
                false);
    }

    static NoAnswer failure(Problem told) {
        return new NoAnswer(told.reason(), true);
    }

    public Message text() {
        return text;
    }

    public boolean failed() {
        return failed;
    }
}
