package teplo.network.cost;

import java.util.List;
import teplo.contracts.design.Costs;
import teplo.contracts.project.Economics;
import teplo.contracts.project.PriceItems;
import teplo.contracts.project.Source;

/** Adds capital and one year's energies up to the costs of a design. */
public record Ledger(Prices prices) {
    /** The fuel that a source burns in a year. */
    public record Burnt(Source source, double fuelMwh) {}

    /**
     * The energies of a year.
     *
     * @param heatMwh what the buildings take
     * @param electricityMwh of the pumps
     */
    public record Year(double heatMwh, double lossMwh, double electricityMwh, List<Burnt> fuels) {}

    Costs.Item item(String name, double capital) {
        return new Costs.Item(name, capital, prices.weight(name) * capital);
    }

    /** The fuel's cost falls on the buildings' heat and on the loss in proportion. */
    public Costs costs(List<Costs.Item> items, double trenchM, Year year) {
        Economics terms = prices.economics();
        Tariffs tariffs = new Tariffs(prices);
        double fuelCost = 0;
        double co2Kg = year.electricityMwh * tariffs.electricity().co2KgMwh();
        for (Burnt burnt : year.fuels) {
            Tariffs.Energy fuel = tariffs.fuel(burnt.source);
            fuelCost += burnt.fuelMwh * fuel.pricePerMwh();
            co2Kg += burnt.fuelMwh * fuel.co2KgMwh();
        }
        double givenMwh = year.heatMwh + year.lossMwh;
        double losses = givenMwh > 0 ? fuelCost * (year.lossMwh / givenMwh) : 0;
        double pumping = year.electricityMwh * tariffs.electricity().pricePerMwh();
        double capital = 0;
        double upkeep = 0;
        double networkCost = prices.span() * (losses + pumping);
        double otherCost = prices.span() * (fuelCost - losses);
        for (Costs.Item item : items) {
            capital += item.capital();
            upkeep += item.capital() * prices.upkeepPercent(item.item()) / 100;
            if (item.item().equals(PriceItems.PIPE) || item.item().equals(PriceItems.NETWORK_PUMP)) {
                networkCost += item.presentCost();
            } else {
                otherCost += item.presentCost();
            }
        }
        double lifeCycleCost = networkCost + otherCost;
        Double heatPrice = terms.heatPricePerMwh();
        Double revenue = heatPrice == null ? null : heatPrice * year.heatMwh;
        return new Costs(
                terms.currency(),
                terms.years(),
                terms.discountPercent(),
                capital,
                year.heatMwh,
                year.lossMwh,
                year.electricityMwh,
                networkCost,
                lifeCycleCost,
                year.heatMwh > 0 ? lifeCycleCost / (prices.span() * year.heatMwh) : null,
                revenue == null ? null : prices.span() * revenue - lifeCycleCost,
                co2Kg / 1000,
                trenchM > 0 ? year.heatMwh / trenchM : null,
                items,
                new Costs.Yearly(fuelCost - losses, losses, pumping, upkeep, revenue),
                null,
                null);
    }
}
