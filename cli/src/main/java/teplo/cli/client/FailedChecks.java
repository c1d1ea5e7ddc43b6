package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import teplo.cli.terminal.Output;
import teplo.text.Message;

/** The failed checks of a design or a study. */
public record FailedChecks(JsonNode checks) {
    private static final int SUBJECTS_SHOWN = 8;

    /** Whether one is of severity {@code error}. */
    public boolean hasErrors() {
        return checks.valueStream().anyMatch(FailedChecks::isError);
    }

    /** Prints the errors, then the warnings. */
    void print(Output out) {
        List<JsonNode> errors =
                checks.valueStream().filter(FailedChecks::isError).toList();
        List<JsonNode> warnings =
                checks.valueStream().filter(check -> !isError(check)).toList();
        out.say(
                checks.isEmpty()
                        ? Message.of("cli.checks-passed")
                        : Message.of("cli.checks-failed")
                                .count("errors", errors.size())
                                .count("warnings", warnings.size()));
        errors.forEach(check -> print(check, out));
        warnings.forEach(check -> print(check, out));
    }

    private static void print(JsonNode check, Output out) {
        out.line("  " + out.label(Printable.of(check.path("severity"))) + " " + Printable.of(check.path("rule")) + ": "
                + Printable.of(check.path("message")));
        List<String> subjects = Printable.each(check.path("subjects"));
        if (!subjects.isEmpty()) {
            out.line("    " + out.words(where(subjects)));
        }
        Message remedy = Message.verbatim(Printable.of(check.path("remedy")));
        out.line("    " + out.words(Message.of("cli.check-remedy").message("remedy", remedy)));
    }

    private static Message where(List<String> subjects) {
        return subjects.size() <= SUBJECTS_SHOWN
                ? Message.of("cli.check-where").names("ids", subjects)
                : Message.of("cli.check-where-and-more")
                        .names("ids", subjects.subList(0, SUBJECTS_SHOWN))
                        .count("more", subjects.size() - SUBJECTS_SHOWN);
    }

    private static boolean isError(JsonNode check) {
        return check.path("severity").asText().equals("error");
    }
}
