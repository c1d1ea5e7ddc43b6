package teplo.cli.client;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import teplo.cli.terminal.Failure;
import teplo.cli.terminal.Output;
import teplo.text.Message;

/** The totals and the failed checks of a design. */
public record DesignSummary(JsonNode totals, JsonNode checks) {
    private static final int SUBJECTS_SHOWN = 8;
    private static final List<Line> LINES = List.of(
            new Line("heatingKw", "Heating", "kW"),
            new Line("ventilationKw", "Ventilation", "kW"),
            new Line("hotWaterKw", "Hot water, mean", "kW"),
            new Line("networkLossKw", "Network loss", "kW"),
            new Line("sourceKw", "From the sources", "kW"),
            new Line("annualMwh", "Heat a year", "MWh"));

    private record Line(String field, String label, String unit) {}

    /** Reads no further than it must, and keeps nothing else in memory: a city's design is hundreds of megabytes. */
    public static DesignSummary read(Path design) throws IOException {
        JsonNode totals = null;
        JsonNode checks = null;
        try (JsonParser parser = new ObjectMapper().createParser(design.toFile())) {
            parser.nextToken();
            while ((totals == null || checks == null) && parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = parser.currentName();
                parser.nextToken();
                switch (field) {
                    case "summary" -> totals = parser.readValueAsTree();
                    case "checks" -> checks = parser.readValueAsTree();
                    default -> parser.skipChildren();
                }
            }
        }
        if (totals == null || checks == null) {
            throw Failure.of(Message.of("cli.not-a-design").name("file", design.toString()));
        }
        return new DesignSummary(totals, checks);
    }

    /** Whether a check of severity {@code error} has failed. */
    public boolean hasErrors() {
        return checks.valueStream().anyMatch(DesignSummary::isError);
    }

    /** Prints the totals, then the errors, then the warnings. */
    public void print(Output out) {
        printSize(out);
        for (Line line : LINES) {
            if (totals.hasNonNull(line.field())) {
                double value = totals.get(line.field()).asDouble();
                out.line(String.format(
                        Locale.ROOT, "  %-18s%12.1f %s", out.label(line.label()), value, out.label(line.unit())));
            }
        }
        out.blankLine();
        List<JsonNode> errors =
                checks.valueStream().filter(DesignSummary::isError).toList();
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

    private void printSize(Output out) {
        List<Message> counts = new ArrayList<>();
        if (totals.hasNonNull("buildings")) {
            counts.add(Message.of("cli.buildings")
                    .count("buildings", totals.get("buildings").asInt()));
        }
        if (totals.hasNonNull("pipes")) {
            counts.add(
                    Message.of("cli.pipes").count("pipes", totals.get("pipes").asInt()));
        }
        if (!counts.isEmpty()) {
            out.line(counts.stream().map(out::words).collect(Collectors.joining(", ")));
        }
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
