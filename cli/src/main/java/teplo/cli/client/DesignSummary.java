package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import teplo.cli.terminal.Failure;
import teplo.cli.terminal.Output;
import teplo.text.Message;

/** The totals, any costs and the failed checks of a design. */
public record DesignSummary(JsonNode totals, JsonNode costs, FailedChecks checks) {
    private static final List<Total> TOTALS = List.of(
            new Total("heatingKw", "Heating", "kW"),
            new Total("ventilationKw", "Ventilation", "kW"),
            new Total("hotWaterKw", "Hot water, mean", "kW"),
            new Total("networkLossKw", "Network loss", "kW"),
            new Total("sourceKw", "From the sources", "kW"),
            new Total("annualMwh", "Heat a year", "MWh"));

    public static DesignSummary read(Path design) throws IOException {
        JsonNode fields = Fields.of(design, "summary", "checks")
                .orElseThrow(() -> Failure.of(Message.of("cli.not-a-design").name("file", design.toString())));
        return new DesignSummary(
                fields.get("summary"), fields.path(CostSummary.FIELD), new FailedChecks(fields.get("checks")));
    }

    /** Prints the totals, then the errors, then the warnings. */
    public void print(Output out) {
        printSize(out);
        TOTALS.forEach(total -> total.print(totals, out));
        new CostSummary(costs).print(out);
        out.blankLine();
        checks.print(out);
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
}
