package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import teplo.cli.terminal.Output;

/** One figure of a summary. */
record Total(String field, String label, String unit, int decimals) {
    Total(String field, String label, String unit) {
        this(field, label, unit, 1);
    }

    /** Prints nothing if the figure is absent. */
    void print(JsonNode totals, Output out) {
        if (totals.hasNonNull(field)) {
            String format = "  %-18s%12." + decimals + "f %s";
            out.line(String.format(
                            Locale.ROOT,
                            format,
                            out.label(label),
                            totals.get(field).asDouble(),
                            out.label(unit))
                    .stripTrailing());
        }
    }
}
