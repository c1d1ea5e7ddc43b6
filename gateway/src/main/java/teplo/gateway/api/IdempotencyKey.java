package teplo.gateway.api;

import org.jspecify.annotations.Nullable;
import teplo.text.Message;

/** The header under which a client may repeat a submission. */
final class IdempotencyKey {
    static final String HEADER = "Idempotency-Key";
    private static final int LONGEST = 255;
    static final String PATTERN = "^[ -~]{1," + LONGEST + "}$";

    private IdempotencyKey() {}

    static void check(@Nullable String key) {
        if (key != null && !key.matches(PATTERN)) {
            throw ApiProblem.of(
                    400,
                    HEADER,
                    Message.of("api.idempotency-key-malformed")
                            .count("least", 1)
                            .count("most", LONGEST));
        }
    }
}
