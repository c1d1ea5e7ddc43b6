package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static teplo.design.CostAudit.item;
import static teplo.design.CostAudit.same;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.json.Document;

/** What holds for the costs of any project, on seeded small trees. */
class CostPropertiesTest {
    private static ObjectNode project(long seed) {
        Random random = new Random(seed * 7919);
        ObjectNode project = (ObjectNode) Document.parse("""
                {climate: {city: tambov}, sources: [{id: plant, node: n0}], network: {nodes: [{id: n0}]}}""");
        ObjectNode network = project.withObjectProperty("network");
        int count = 3 + random.nextInt(4);
        for (int n = 1; n <= count; n++) {
            network.withArrayProperty("nodes").addObject().put("id", "n" + n);
            network.withArrayProperty("pipes")
                    .addObject()
                    .put("id", "p" + n)
                    .put("from", "n" + random.nextInt(n))
                    .put("to", "n" + n)
                    .put("lengthM", random.nextDouble(10, 300))
                    .put(
                            "laying",
                            List.of("buried", "duct", "overhead", "indoor").get(random.nextInt(4)))
                    .put("pipeSeries", List.of("gost", "en253-1", "en253-3").get(random.nextInt(3)))
                    .put("priceFactor", n == 1 ? 1 : random.nextInt(4) / 2.0);
            project.withArrayProperty("buildings")
                    .addObject()
                    .put("id", "b" + n)
                    .put("node", "n" + n)
                    .put("heatingKw", random.nextDouble(20, 900))
                    .put("hotWaterKw", random.nextInt(2) * random.nextDouble(5, 60));
        }
        if (random.nextBoolean()) {
            project.withArrayProperty("sources")
                    .addObject()
                    .put("id", "second")
                    .put("node", "n" + count)
                    .put("sharePercent", random.nextDouble(10, 40));
        }
        project.putObject("economics")
                .put("years", 1 + random.nextInt(100))
                .put("discountPercent", random.nextDouble(0, 30))
                .put("co2PricePerT", random.nextDouble(0, 100))
                .put("heatPricePerMwh", random.nextDouble(40, 120))
                .putArray("prices")
                .addObject()
                .put("item", "valve")
                .put("price", random.nextDouble(50, 500));
        return project;
    }

    private static Costs costs(long seed, Consumer<ObjectNode> change) {
        ObjectNode project = project(seed);
        change.accept(project.withObjectProperty("economics"));
        Design design = DirectRun.design(project.toString());
        CostAudit.check(design);
        return design.costs();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void anotherCurrencyScalesAllMoneyAndNothingElse(long seed) {
        Costs euros = costs(seed, terms -> {});
        Costs other = costs(seed, terms -> {
            terms.put("currency", "UAH").put("exchangeRate", 48);
            List.of("co2PricePerT", "heatPricePerMwh")
                    .forEach(field -> terms.put(field, 48 * terms.get(field).asDouble()));
            ObjectNode valve = (ObjectNode) terms.at("/prices/0");
            valve.put("price", 48 * valve.get("price").asDouble());
        });
        same(other.capital(), 48 * euros.capital());
        same(other.networkCost(), 48 * euros.networkCost());
        same(other.levelisedCostPerMwh(), 48 * euros.levelisedCostPerMwh());
        same(other.npv(), 48 * euros.npv());
        same(other.co2TPerYear(), euros.co2TPerYear());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5})
    void aDearerItemMakesADearerDesign(long seed) {
        String item = List.of("pipe", "substation", "boiler", "network-pump", "fuel", "electricity")
                .get((int) seed);
        Costs cheap = costs(seed, terms -> price(terms.withArrayProperty("prices"), item, 100));
        Costs dear = costs(seed, terms -> price(terms.withArrayProperty("prices"), item, 101));
        assertThat(dear.lifeCycleCost()).isGreaterThan(cheap.lifeCycleCost());
        assertThat(dear.npv()).isLessThan(cheap.npv());
        assertThat(dear.networkCost() > cheap.networkCost()).isEqualTo(!item.matches("substation|boiler"));
    }

    private static void price(ArrayNode prices, String item, double price) {
        prices.addObject().put("item", item).put("price", price);
    }

    @ParameterizedTest
    @ValueSource(longs = {7, 8, 9})
    void withNoDiscountEveryYearCostsTheSame(long seed) {
        Costs costs = costs(seed, terms -> terms.put("discountPercent", 0));
        Costs.Yearly yearly = costs.yearly();
        double wear = (item(costs, "pipe").capital() + item(costs, "valve").capital()) / 40
                + (item(costs, "substation").capital() + item(costs, "boiler").capital()) / 25
                + item(costs, "network-pump").capital() / 15;
        same(
                costs.lifeCycleCost(),
                costs.years() * (wear + yearly.upkeep() + yearly.fuel() + yearly.losses() + yearly.pumping()));
    }
}
