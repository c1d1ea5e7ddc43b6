package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.cli.terminal.Output;
import teplo.text.Message;
import teplo.text.Money;

/** A line for each variant of a result, and the best of them. */
record VariantsSummary(JsonNode result) {
    private static final List<String> HEADINGS = List.of(
            "Variant",
            "Capital",
            "Life-cycle cost",
            "A MWh",
            "Net present value",
            "Currency",
            "Left out",
            "Errors",
            "Warnings");
    private static final List<String> AMOUNTS = List.of("capital", "lifeCycleCost", "levelisedCostPerMwh", "npv");

    void print(Output out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(HEADINGS.stream().map(out::label).toList());
        result.get("variants").forEach(variant -> rows.add(cells(variant)));
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size()).toList();
        IntStream.range(0, HEADINGS.size())
                .filter(c -> rows.stream().skip(1).anyMatch(row -> !row.get(c).isEmpty()))
                .forEach(c -> {
                    int width = rows.stream()
                            .mapToInt(row -> row.get(c).length())
                            .max()
                            .orElseThrow();
                    boolean amount = c >= 1 && c <= AMOUNTS.size();
                    for (int r = 0; r < rows.size(); r++) {
                        String cell = rows.get(r).get(c);
                        String padding = " ".repeat(width - cell.length());
                        lines.get(r).append("  ").append(amount ? padding + cell : cell + padding);
                    }
                });
        lines.forEach(line -> out.line(line.toString().stripTrailing()));
        out.line("  " + out.words(Message.of("cost-report.no-estimate-short")));
        if (result.hasNonNull("best")) {
            out.blankLine();
            out.say(Message.of("variants-report.cli-best")
                    .name("variant", Printable.of(result.get("best")))
                    .term("by", result.path("bestBy").asText()));
        }
    }

    /** Its spaces are plain, as a terminal may not be set to Unicode. */
    private static List<String> cells(JsonNode variant) {
        JsonNode costs = variant.path("costs");
        List<String> cells = new ArrayList<>(List.of(Printable.of(variant.path("id"))));
        AMOUNTS.forEach(field -> cells.add(
                costs.hasNonNull(field)
                        ? Money.figure(costs.get(field).asDouble()).replace('\u00A0', ' ')
                        : ""));
        cells.add(Printable.of(costs.path("currency")));
        cells.add(
                variant.path("leftOut").isEmpty()
                        ? ""
                        : String.valueOf(variant.get("leftOut").size()));
        cells.add(String.join(", ", Printable.each(variant.path("errors"))));
        cells.add(String.join(", ", Printable.each(variant.path("warnings"))));
        return cells;
    }
}
