package teplo.cli.client;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import teplo.cli.Failure;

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
            throw Failure.of(design + " lacks the summary or the checks of a design.");
        }
        return new DesignSummary(totals, checks);
    }

    /** Whether a check of severity {@code error} has failed. */
    public boolean hasErrors() {
        return checks.valueStream().anyMatch(DesignSummary::isError);
    }

    /** Prints the totals, then the errors, then the warnings. */
    public void print(PrintWriter out) {
        out.println(count(totals.path("buildings").asInt(), "building") + ", "
                + count(totals.path("pipes").asInt(), "pipe"));
        for (Line line : LINES) {
            if (totals.hasNonNull(line.field())) {
                double value = totals.get(line.field()).asDouble();
                out.printf(Locale.ROOT, "  %-18s%12.1f %s%n", line.label(), value, line.unit());
            }
        }
        out.println();
        List<JsonNode> errors =
                checks.valueStream().filter(DesignSummary::isError).toList();
        List<JsonNode> warnings =
                checks.valueStream().filter(check -> !isError(check)).toList();
        out.println(
                checks.isEmpty()
                        ? "Every check passed."
                        : "Failed checks: " + count(errors.size(), "error") + ", " + count(warnings.size(), "warning"));
        errors.forEach(check -> print(check, out));
        warnings.forEach(check -> print(check, out));
    }

    private static void print(JsonNode check, PrintWriter out) {
        out.printf(
                "  %s %s: %s%n",
                Text.of(check.path("severity")), Text.of(check.path("rule")), Text.of(check.path("message")));
        List<String> subjects = Text.each(check.path("subjects"));
        if (!subjects.isEmpty()) {
            int shown = Math.min(subjects.size(), SUBJECTS_SHOWN);
            String more = shown < subjects.size() ? " and " + (subjects.size() - shown) + " more" : "";
            out.println("    Where: " + String.join(", ", subjects.subList(0, shown)) + more);
        }
        out.println("    Remedy: " + Text.of(check.path("remedy")));
    }

    private static boolean isError(JsonNode check) {
        return check.path("severity").asText().equals("error");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
