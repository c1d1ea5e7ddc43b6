package teplo.gateway.api;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import teplo.text.Message;

/** Reads request bodies within their limits. Large ones are dealt with one at a time, which bounds the memory they take. */
@Singleton
public class Uploads {
    static final int MOST_BYTES = 100 << 20;
    static final int SMALL_BYTES = 1 << 20;
    private static final int TURN_SECONDS = 30;

    private final Semaphore large = new Semaphore(1, true);

    static ApiProblem tooLarge(int limitBytes) {
        return ApiProblem.of(413, "", Message.of("api.too-large").count("megabytes", limitBytes >> 20));
    }

    static byte[] small(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(SMALL_BYTES + 1);
        if (bytes.length > SMALL_BYTES) {
            body.transferTo(OutputStream.nullOutputStream());
            throw tooLarge(SMALL_BYTES);
        }
        return bytes;
    }

    <T> T with(InputStream body, Function<byte[], T> work) throws IOException, InterruptedException {
        byte[] head = body.readNBytes(SMALL_BYTES + 1);
        // A small archive may unpack to a large project.
        boolean archive = head.length > SMALL_BYTES / 20 && head[0] == 'P' && head[1] == 'K';
        if (head.length <= SMALL_BYTES && !archive) {
            return work.apply(head);
        }
        if (!large.tryAcquire(TURN_SECONDS, TimeUnit.SECONDS)) {
            body.transferTo(OutputStream.nullOutputStream());
            throw ApiProblem.of(429, "", Message.of("api.large-uploads-busy"));
        }
        try {
            byte[] all =
                    new java.io.SequenceInputStream(new ByteArrayInputStream(head), body).readNBytes(MOST_BYTES + 1);
            if (all.length > MOST_BYTES) {
                throw tooLarge(MOST_BYTES);
            }
            return work.apply(all);
        } finally {
            large.release();
        }
    }
}
