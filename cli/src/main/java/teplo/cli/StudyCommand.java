package teplo.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teplo.cli.client.Faults;
import teplo.cli.client.Gateway;
import teplo.cli.client.Printable;
import teplo.cli.client.Progress;
import teplo.cli.client.StudySummary;
import teplo.cli.client.Upload;
import teplo.cli.terminal.Failure;
import teplo.text.Message;

@Command(
        name = "study",
        description =
                "Design a project, study its network in operation or compare its variants, and write the result and its report.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:A result was written.",
            "1:Anything else.",
            "2:Bad input.",
            "3:With --strict, a check of the study of severity error failed."
        })
final class StudyCommand extends Subcommand {
    private static final String STANDARD_INPUT = "-";

    @Parameters(index = "0", paramLabel = "PROJECT", description = Designed.PROJECT)
    Path project = Path.of("");

    @Parameters(index = "1", paramLabel = "KIND", description = "state, year, outages, capacity, surge or variants.")
    String kind = "";

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "REQUEST",
            description =
                    "The study's fields: a YAML or JSON file, - for standard input, or text such as '{outdoorC: -5}'.")
    String request = "{}";

    @Mixin
    OutFolder folder = new OutFolder();

    @Option(names = "--strict", description = "Exit with 3 if a check of severity error fails in the study.")
    boolean strict;

    @Mixin
    GatewayOption gatewayOption = new GatewayOption();

    @Override
    int run(Teplo teplo) throws IOException, InterruptedException {
        if (!StudySummary.KINDS.contains(kind)) {
            throw Failure.badInput(Message.of("cli.unknown-kind")
                    .name("kind", Printable.plain(kind))
                    .names("kinds", StudySummary.KINDS));
        }
        if (request.equals(STANDARD_INPUT) && project.toString().equals(STANDARD_INPUT)) {
            throw Failure.badInput(Message.of("cli.input-twice"));
        }
        Upload upload = Upload.project(project, teplo.in, teplo::note);
        Upload fields = request.startsWith("{") ? Upload.inline(request) : Upload.text(Path.of(request), teplo.in);
        folder.requireWritable();
        return gatewayOption.run(teplo, gateway -> {
            Designed designed = Designed.of(teplo, gateway, project, upload);
            int errors = designed.status().at("/summary/errors").asInt();
            if (errors > 0) {
                teplo.note(Message.of("cli.design-has-errors").count("errors", errors));
            }
            return study(teplo, gateway, gateway.study(designed.job(), kind, fields));
        });
    }

    private int study(Teplo teplo, Gateway gateway, Gateway.Job job) throws IOException, InterruptedException {
        teplo.err.say(Message.of("cli.studying").name("kind", kind).name("id", Printable.plain(job.id())));
        JsonNode status = Progress.await(gateway, job, teplo.err);
        Faults.requireDone(status, Message.of("cli.study-failed"));
        StudySummary summary = StudySummary.read(kind, folder.write(gateway, job, "result", "study.json"));
        teplo.out.blankLine();
        summary.print(teplo.out);
        if (!folder.finish(teplo, gateway, job, Printable.each(status.path("downloads")), StudyCommand::fileName)) {
            return Failure.OTHER;
        }
        return strict && summary.checks().hasErrors() ? Failure.FAILED_CHECK : 0;
    }

    /** A design's report may lie in the same folder. */
    private static String fileName(String download) {
        return download.replaceFirst("^report\\.", "study.");
    }
}
