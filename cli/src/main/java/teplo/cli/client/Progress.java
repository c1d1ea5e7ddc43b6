package teplo.cli.client;

import static teplo.text.Quantity.TIME_SECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import teplo.cli.terminal.Output;
import teplo.text.Message;

/** Waits for a job and tells how far it has come. */
public final class Progress {
    private static final Set<String> FINAL = Set.of("done", "failed");
    private static final int POLL_SECONDS = 10;

    private final Output out;
    private String last = "";
    private boolean ended;

    private Progress(Output out) {
        this.out = out;
    }

    /** Returns the final status. The events only feed the display, so losing their stream loses nothing. */
    public static JsonNode await(Gateway gateway, Gateway.Job job, Output out)
            throws IOException, InterruptedException {
        Progress progress = new Progress(out);
        Thread follower = new Thread(() -> progress.follow(gateway, job), "events");
        follower.setDaemon(true);
        follower.start();
        try {
            JsonNode status = gateway.status(job, POLL_SECONDS);
            while (!FINAL.contains(status.path("status").asText())) {
                progress.show(Printable.of(status.path("message")));
                status = gateway.status(job, POLL_SECONDS);
            }
            return status;
        } finally {
            progress.end();
        }
    }

    private void follow(Gateway gateway, Gateway.Job job) {
        try {
            gateway.follow(job, status -> show(stage(status)));
        } catch (IOException | UncheckedIOException e) {
            out.line("  " + out.words(Message.of("cli.events-lost").quantity("interval", TIME_SECONDS, POLL_SECONDS)));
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
            out.line("  " + line);
        }
    }

    /** The stage that is running. Only a long wait is told in detail, but a study's parts are always counted. */
    private String stage(JsonNode status) {
        return status.path("stages")
                .valueStream()
                .filter(stage -> stage.path("status").asText().equals("running"))
                .map(stage -> status.has("kind") ? counted(stage) : Printable.of(stage.path("name")))
                .findFirst()
                .orElse("");
    }

    private String counted(JsonNode stage) {
        String name = Printable.of(stage.path("name"));
        return stage.path("batches").asInt() > 1
                ? out.words(Message.of("cli.parts-done")
                        .name("stage", name)
                        .count("done", stage.path("batchesDone").asInt())
                        .count("parts", stage.path("batches").asInt()))
                : name;
    }
}
