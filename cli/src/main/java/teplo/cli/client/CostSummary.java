package teplo.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import teplo.cli.terminal.Output;
import teplo.text.Message;
import teplo.text.Money;

/** The chief figures of {@code costs}, which is a missing node where there are none. */
record CostSummary(JsonNode costs) {
    static final String FIELD = "costs";

    void print(Output out) {
        if (!costs.isObject()) {
            return;
        }
        out.blankLine();
        print("Capital", "capital", "", out);
        print("Cost of a MWh", "levelisedCostPerMwh", "MWh", out);
        print("Net present value", "npv", "", out);
        if (costs.hasNonNull("byRulesNetworkCost")) {
            double saving = Money.saving(
                    costs.get("byRulesNetworkCost").asDouble(),
                    costs.path("networkCost").asDouble());
            line(saving < 0 ? "Dearer than rules" : "Saved over rules", Math.abs(saving), "", out);
        }
        out.line("  " + out.words(Message.of("cost-report.no-estimate-short")));
    }

    private void print(String label, String field, String per, Output out) {
        if (costs.hasNonNull(field)) {
            line(label, costs.get(field).asDouble(), per, out);
        }
    }

    /** Its spaces are plain, as a terminal may not be set to Unicode. */
    private void line(String label, double amount, String per, Output out) {
        out.line(String.format(
                Locale.ROOT,
                "  %-18s%12s %s",
                out.label(label),
                Money.figure(amount).replace('\u00A0', ' '),
                new Money(Printable.of(costs.path("currency"))).unit(per, out.language())));
    }
}
