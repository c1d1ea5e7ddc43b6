package teplo.gateway.pipeline;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Unused;
import teplo.contracts.project.Economics;
import teplo.contracts.project.Network;
import teplo.contracts.project.Price;
import teplo.contracts.project.PriceItems;
import teplo.contracts.project.Project;
import teplo.contracts.project.SizingMethod;
import teplo.contracts.stage.Findings;
import teplo.text.Message;

/** Lists the fields of money that have no effect as they are given. The cost stage names the prices that nothing takes. */
record UnusedEconomics(Project project, Findings.Builder findings) {
    private static final Message UNCOSTED = Message.of("economics.unused.no-costs");

    void list() {
        Network network = project.network();
        if (network != null) {
            say(Unused.in(network)
                    .when(!network.leastCost(), Unused.onlyWith("sizing", SizingMethod.LEAST_COST), "seriesChoices"));
        }
        Economics economics = project.costedBy();
        if (economics != null) {
            prices(economics);
            return;
        }
        project.sources()
                .forEach(source -> say(Unused.in(source).when(true, UNCOSTED, "fuelPricePerMwh", "fuelCo2KgMwh")));
        // Streets are chosen by their prices, with costs or without.
        if (network != null && !(network.pipes().isEmpty() && network.streets() != null)) {
            boolean given = network.defaults().priceFactor() != null
                    || network.pipes().stream().anyMatch(pipe -> pipe.settings().priceFactor() != null);
            say(given, "priceFactor", UNCOSTED);
            say(project.catalogues() != null && project.catalogues().has("prices"), "catalogues.prices", UNCOSTED);
        }
    }

    private void prices(Economics economics) {
        Map<String, Price> firsts = new HashMap<>();
        for (Price row : economics.prices()) {
            String item = row.item();
            Price first = firsts.computeIfAbsent(item, unused -> row);
            figure(item, "lifeYears", row.lifeYears(), first.lifeYears());
            figure(item, "upkeepPercent", row.upkeepPercent(), first.upkeepPercent());
            if (row.size() != null && !PriceItems.hasSizes(item)) {
                findings.assume(Message.of("economics.unused-size").name("item", item));
            }
        }
    }

    private void figure(String item, String field, @Nullable Double own, @Nullable Double first) {
        if (own != null && !PriceItems.isCapital(item)) {
            findings.assume(
                    Message.of("economics.unused-life").name("field", field).name("item", item));
        } else if (own != null && !Objects.equals(own, first)) {
            findings.assume(Message.of("economics.unused-on-later-row")
                    .name("field", field)
                    .name("item", item));
        }
    }

    private void say(boolean given, String field, Message reason) {
        if (given) {
            findings.assume(Message.of("unused.field").name("field", field).message("reason", reason));
        }
    }

    private void say(Unused unused) {
        unused.messages().forEach(findings::assume);
    }
}
