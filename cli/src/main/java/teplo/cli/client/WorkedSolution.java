package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.stream.Collectors;

/** Prints a calculation's steps as one would write them by hand. */
public final class WorkedSolution {
    private static final String INDENT = "      ";

    private WorkedSolution() {}

    /** Prints the steps, numbered and under their sections' names. */
    public static void print(JsonNode steps, PrintWriter out) {
        String section = "";
        int number = 0;
        for (JsonNode step : steps) {
            String own = Text.of(step.path("section"));
            if (!own.equals(section) && !own.isEmpty()) {
                out.printf("%s%n%n", own);
            }
            section = own;
            String norm = Text.of(step.path("norm"));
            out.printf("%4s. %s%s%n", ++number, Text.of(step.path("name")), norm.isEmpty() ? "" : "  [" + norm + "]");
            line("", Text.of(step.path("formula")), out);
            line(
                    "where ",
                    step.path("values")
                            .valueStream()
                            .map(value -> Text.of(value.path("symbol")) + " = " + quantity(value, "value"))
                            .collect(Collectors.joining(", ")),
                    out);
            String substituted = Text.of(step.path("substituted"));
            String result = quantity(step, "result");
            line("", result.isEmpty() ? substituted : (substituted + " = " + result).strip(), out);
            out.println();
        }
    }

    private static String quantity(JsonNode holder, String field) {
        String unit = Text.of(holder.path("unit"));
        return (Text.of(holder.path(field)) + " " + (unit.equals("-") ? "" : unit)).strip();
    }

    private static void line(String lead, String text, PrintWriter out) {
        if (!text.isEmpty()) {
            out.println(INDENT + lead + text);
        }
    }
}
