package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import teplo.cli.terminal.Output;
import teplo.text.Message;

/** Prints a calculation's steps as one would write them by hand. */
public final class WorkedSolution {
    private static final String INDENT = "      ";

    private WorkedSolution() {}

    /** Prints the steps, numbered and under their sections' names. */
    public static void print(JsonNode steps, Output out) {
        String section = "";
        int number = 0;
        for (JsonNode step : steps) {
            String own = Printable.of(step.path("section"));
            if (!own.equals(section) && !own.isEmpty()) {
                out.line(own);
                out.blankLine();
            }
            section = own;
            String norm = Printable.of(step.path("norm"));
            out.line("%4s. %s%s"
                    .formatted(++number, Printable.of(step.path("name")), norm.isEmpty() ? "" : "  [" + norm + "]"));
            line(Printable.of(step.path("formula")), out);
            List<String> values = step.path("values")
                    .valueStream()
                    .map(value -> Printable.of(value.path("symbol")) + " = " + quantity(value, "value"))
                    .toList();
            if (!values.isEmpty()) {
                line(out.words(Message.of("cli.step-values").names("values", values)), out);
            }
            String substituted = Printable.of(step.path("substituted"));
            String result = quantity(step, "result");
            line(result.isEmpty() ? substituted : (substituted + " = " + result).strip(), out);
            out.blankLine();
        }
    }

    private static String quantity(JsonNode holder, String field) {
        String unit = Printable.of(holder.path("unit"));
        return (Printable.of(holder.path(field)) + " " + (unit.equals("-") ? "" : unit)).strip();
    }

    private static void line(String text, Output out) {
        if (!text.isEmpty()) {
            out.line(INDENT + text);
        }
    }
}
