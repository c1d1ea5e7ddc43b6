package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import teplo.cli.terminal.Failure;
import teplo.cli.terminal.Output;
import teplo.text.Message;
import teplo.text.Quantity;

/**
 * The main figures and the failed checks of a study.
 *
 * @param figures its {@code summary}, the {@code nodes} of a study of capacity, or all of one of variants but their projects
 */
public record StudySummary(String kind, JsonNode figures, JsonNode costs, FailedChecks checks) {
    public static final List<String> KINDS = List.of("state", "year", "outages", "capacity", "surge", "variants");

    private static final List<Total> STATE = List.of(
            new Total("demandKw", "Demand", "kW"),
            new Total("heatKw", "Delivered", "kW"),
            new Total("networkLossKw", "Network loss", "kW"),
            new Total("sourceKw", "From the sources", "kW"),
            new Total("flowKgS", "Flow", "kg/s", 2),
            new Total("electricityKw", "Pumps", "kW"));
    private static final List<Total> YEAR = List.of(
            new Total("hours", "Hours", "h", 0),
            new Total("demandMwh", "Demand", "MWh"),
            new Total("unservedMwh", "Not served", "MWh"),
            new Total("networkLossMwh", "Network loss", "MWh"),
            new Total("sourceMwh", "From the sources", "MWh"),
            new Total("fuelMwh", "Fuel", "MWh"),
            new Total("electricityMwh", "Pumps", "MWh"),
            new Total("peakKw", "Peak", "kW"));
    private static final List<Total> OUTAGES = List.of(
            new Total("failuresPerYear", "Failures a year", "", 3), new Total("addedM2", "Added by resizing", "m²"));
    private static final List<Total> SURGE = List.of(
            new Total("leastKpa", "Least pressure", "kPa", 0),
            new Total("mostKpa", "Highest pressure", "kPa", 0),
            new Total("boilsAtS", "Boils after", "s", 2));

    public static StudySummary read(String kind, Path result) throws IOException {
        if (kind.equals("variants")) {
            JsonNode all = Fields.without(result, "project");
            if (!all.has("variants")) {
                throw Failure.of(Message.of("cli.not-a-study").name("file", result.toString()));
            }
            return new StudySummary(kind, all, MissingNode.getInstance(), new FailedChecks(all.path("checks")));
        }
        String figures = kind.equals("capacity") ? "nodes" : "summary";
        JsonNode fields = Fields.of(result, figures, "checks")
                .orElseThrow(() -> Failure.of(Message.of("cli.not-a-study").name("file", result.toString())));
        return new StudySummary(
                kind, fields.get(figures), fields.path(CostSummary.FIELD), new FailedChecks(fields.get("checks")));
    }

    public void print(Output out) {
        switch (kind) {
            case "state" -> print(STATE, out);
            case "year" -> print(YEAR, out);
            case "outages" -> {
                out.say(
                        figures.path("holds").asBoolean()
                                ? Message.of("cli.outages-hold")
                                : Message.of("cli.outages-short"));
                print(OUTAGES, out);
            }
            case "capacity" -> printCapacity(out);
            case "variants" -> new VariantsSummary(figures).print(out);
            default -> print(SURGE, out);
        }
        new CostSummary(costs).print(out);
        // Variants may have warnings of their own, beside which "every check passed" would mislead.
        if (!kind.equals("variants") || !checks.checks().isEmpty()) {
            out.blankLine();
            checks.print(out);
        }
    }

    private void print(List<Total> totals, Output out) {
        totals.forEach(total -> total.print(figures, out));
    }

    private void printCapacity(Output out) {
        List<JsonNode> limited = figures.valueStream()
                .filter(node -> node.hasNonNull("spareKw"))
                .sorted(Comparator.comparingDouble(node -> node.get("spareKw").asDouble()))
                .toList();
        int full = (int) limited.stream()
                .filter(node -> node.get("spareKw").asDouble() <= 0)
                .count();
        out.say(Message.of("cli.capacity-nodes").count("nodes", figures.size()).count("spare", figures.size() - full));
        if (!limited.isEmpty()) {
            List<JsonNode> ends = List.of(limited.get(0), limited.get(limited.size() - 1));
            for (JsonNode node : ends.stream().distinct().toList()) {
                out.line("  "
                        + out.words(Message.of("cli.capacity-at")
                                .name("node", Printable.of(node.path("id")))
                                .quantity(
                                        "spare",
                                        Quantity.HEAT_KW,
                                        node.get("spareKw").asDouble())
                                .name("limit", Printable.of(node.path("limit")))));
            }
        }
    }
}
