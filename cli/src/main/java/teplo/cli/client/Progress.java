package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.function.Consumer;

/** Waits for a project and tells how far it has come. */
public final class Progress {
    private static final Set<String> FINAL = Set.of("done", "failed");
    private static final int POLL_SECONDS = 10;

    private final Consumer<String> lines;
    private String last = "";
    private boolean ended;

    private Progress(Consumer<String> lines) {
        this.lines = lines;
    }

    /** Returns the final status. The events only feed the display, so losing their stream loses nothing. */
    public static JsonNode await(Gateway gateway, String id, Consumer<String> lines)
            throws IOException, InterruptedException {
        Progress progress = new Progress(lines);
        Thread follower = new Thread(() -> progress.follow(gateway, id), "events");
        follower.setDaemon(true);
        follower.start();
        try {
            JsonNode status = gateway.status(id, POLL_SECONDS);
            while (!FINAL.contains(status.path("status").asText())) {
                progress.show(Text.of(status.path("message")));
                status = gateway.status(id, POLL_SECONDS);
            }
            return status;
        } finally {
            progress.end();
        }
    }

    private void follow(Gateway gateway, String id) {
        try {
            gateway.follow(id, status -> show(stage(status)));
        } catch (IOException | UncheckedIOException e) {
            lines.accept("  (the event stream broke off; progress now comes every " + POLL_SECONDS + " s)");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void end() {
        ended = true;
    }

    private synchronized void show(String line) {
        if (!ended && !line.isEmpty() && !line.equals(last)) {
            last = line;
            lines.accept("  " + line);
        }
    }

    /** The stage that is running; only a long wait is told in detail. */
    private static String stage(JsonNode status) {
        return status.path("stages")
                .valueStream()
                .filter(stage -> stage.path("status").asText().equals("running"))
                .map(stage -> Text.of(stage.path("name")))
                .findFirst()
                .orElse("");
    }
}
