package teplo.network.cost;

import java.util.Objects;
import teplo.contracts.binding.Records;
import teplo.contracts.project.Economics;
import teplo.contracts.project.FuelTariff;
import teplo.contracts.project.Source;

/** What a MWh of fuel and of electricity costs and emits. */
public record Tariffs(Prices prices) {
    /** One MWh of an energy that is bought; its price includes that of its CO2. */
    public record Energy(double pricePerMwh, double co2KgMwh) {}

    public Energy electricity() {
        Economics terms = prices.economics();
        return energy(
                Objects.requireNonNullElse(terms.electricityPricePerMwh(), prices.of("electricity", 0)),
                Objects.requireNonNullElse(terms.electricityCo2KgMwh(), prices.of("electricity-co2", 0)));
    }

    public Energy fuel(Source source) {
        FuelTariff tariff = Records.merged(source.tariff(), prices.economics().fuel(), FuelTariff.class);
        return energy(
                Objects.requireNonNullElse(tariff.fuelPricePerMwh(), prices.of("fuel", 0)),
                Objects.requireNonNullElse(tariff.fuelCo2KgMwh(), prices.of("fuel-co2", 0)));
    }

    private Energy energy(double pricePerMwh, double co2KgMwh) {
        return new Energy(pricePerMwh + prices.economics().co2PricePerT() * co2KgMwh / 1000, co2KgMwh);
    }
}
