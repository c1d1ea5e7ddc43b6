package teplo.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import teplo.cli.client.Faults;
import teplo.cli.client.Gateway;
import teplo.cli.client.Printable;
import teplo.cli.client.Progress;
import teplo.cli.client.Upload;
import teplo.text.Message;

/** A project that a command has submitted, with the status in which its design has ended well. */
record Designed(Gateway.Job job, JsonNode status) {
    static final String PROJECT = "A .yaml, .json, .xlsx or .zip file, or a folder.";

    /** Shows the progress, and ends the command if the design fails. */
    static Designed of(Teplo teplo, Gateway gateway, Path project, Upload upload)
            throws IOException, InterruptedException {
        Gateway.Job job = gateway.submit(upload);
        teplo.err.say(
                Message.of("cli.designing").name("input", project.toString()).name("id", Printable.plain(job.id())));
        JsonNode status = Progress.await(gateway, job, teplo.err);
        Printable.each(status.path("notices")).stream().map(Message::verbatim).forEach(teplo::note);
        Faults.requireDone(status, Message.of("cli.design-failed"));
        return new Designed(job, status);
    }
}
