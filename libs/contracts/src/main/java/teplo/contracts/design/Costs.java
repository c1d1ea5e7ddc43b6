package teplo.contracts.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a design costs. Money is real, in {@code currency} and without VAT; energies are those of one year. Present costs
 * count capital with its upkeep and renewal, and running costs, over {@code years}.
 *
 * @param heatMwh what the buildings take
 * @param networkCost the present cost of pipes, network pumps, heat loss and pumping
 * @param levelisedCostPerMwh absent where no heat is sold
 * @param npv absent without a heat price
 * @param linearHeatDensityMwhM absent with no trench
 * @param byRulesNetworkCost under least-cost sizing, that of the same project sized by the rules
 * @param lowerBound under least-cost sizing of a tree, what no sizes can undercut on this route and with these flows
 */
public record Costs(
        String currency,
        int years,
        double discountPercent,
        double capital,
        double heatMwh,
        double lossMwh,
        double electricityMwh,
        double networkCost,
        double lifeCycleCost,
        @Nullable Double levelisedCostPerMwh,
        @Nullable Double npv,
        double co2TPerYear,
        @Nullable Double linearHeatDensityMwhM,
        List<Item> items,
        Yearly yearly,
        @Nullable Double byRulesNetworkCost,
        @Nullable Double lowerBound) {
    /** The capital of one item of the prices, and its present cost with upkeep and renewal. */
    public record Item(String item, double capital, double presentCost) {}

    /**
     * The money of one year.
     *
     * @param fuel for the heat that the buildings take
     * @param revenue absent without a heat price
     */
    public record Yearly(
            double fuel,
            double losses,
            double pumping,
            double upkeep,
            @Nullable Double revenue) {}

    public Costs against(double rulesCost, @Nullable Double bound) {
        return new Costs(
                currency,
                years,
                discountPercent,
                capital,
                heatMwh,
                lossMwh,
                electricityMwh,
                networkCost,
                lifeCycleCost,
                levelisedCostPerMwh,
                npv,
                co2TPerYear,
                linearHeatDensityMwhM,
                items,
                yearly,
                rulesCost,
                bound);
    }
}
