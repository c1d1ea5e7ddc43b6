package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.design.Material;
import teplo.contracts.design.PipeDesign;

/** The sums that the costs of every design keep. */
public final class CostAudit {
    private CostAudit() {}

    static Costs.Item item(Costs costs, String name) {
        return costs.items().stream()
                .filter(item -> item.item().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static void check(Design design) {
        Costs costs = design.costs();
        List<String> items = costs.items().stream().map(Costs.Item::item).toList();
        assertThat(design.billOfMaterials()).allSatisfy(row -> {
            if (row.amount() == null) {
                assertThat(row.includedIn()).isIn(items);
            } else {
                assertThat(row.includedIn()).isNull();
                assertThat(row.amount()).isNotNegative();
            }
        });
        same(amounts(design.billOfMaterials()) + item(costs, "substation").capital(), costs.capital());
        double pipes = design.pipes().stream().mapToDouble(PipeDesign::capital).sum();
        same(pipes, item(costs, "pipe").capital());
        same(amounts(rows(design, "pipe")), pipes);
        same(amounts(rows(design, "boiler")), item(costs, "boiler").capital());
        same(design.pipes().stream().mapToDouble(PipeDesign::lossMwh).sum(), costs.lossMwh());
        same(design.loadDuration().get("totalMwh").asDouble(), costs.heatMwh());
        check(costs);
    }

    static void check(Costs costs) {
        double span = span(costs);
        Costs.Yearly yearly = costs.yearly();
        same(costs.items().stream().mapToDouble(Costs.Item::capital).sum(), costs.capital());
        same(
                item(costs, "pipe").presentCost()
                        + item(costs, "network-pump").presentCost()
                        + span * (yearly.losses() + yearly.pumping()),
                costs.networkCost());
        same(
                costs.items().stream().mapToDouble(Costs.Item::presentCost).sum()
                        + span * (yearly.fuel() + yearly.losses() + yearly.pumping()),
                costs.lifeCycleCost());
        if (costs.npv() != null) {
            same(costs.npv() + costs.lifeCycleCost(), span * yearly.revenue());
        }
    }

    /** Year by year, and so not by the closed form. */
    static double span(Costs costs) {
        return IntStream.rangeClosed(1, costs.years())
                .mapToDouble(year -> Math.pow(1 + costs.discountPercent() / 100, -year))
                .sum();
    }

    static List<Material> rows(Design design, String kind) {
        return design.billOfMaterials().stream()
                .filter(row -> kind.equals(row.kind()))
                .toList();
    }

    static double amounts(List<Material> rows) {
        return rows.stream()
                .filter(row -> row.amount() != null)
                .mapToDouble(Material::amount)
                .sum();
    }

    static void same(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6 + 1e-9 * Math.abs(expected)));
    }
}
