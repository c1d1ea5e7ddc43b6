package teplo.network.cost;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Economics;
import teplo.contracts.project.FuelTariff;
import teplo.contracts.project.PriceItems;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Fuelling;

/** What a MWh of fuel and of electricity costs and emits. */
public record Tariffs(Prices prices) {
    /** One MWh of an energy that is bought; its price includes that of its CO2. */
    public record Energy(double pricePerMwh, double co2KgMwh) {}

    public Energy electricity() {
        return energy(figure(PriceItems.ELECTRICITY), figure(PriceItems.ELECTRICITY_CO2));
    }

    /** The source's own figures, and for the rest the project's: those of electricity, if that is the fuel that it names. */
    public Energy fuel(Source source) {
        FuelTariff own = source.tariff();
        return energy(
                Objects.requireNonNullElse(own.fuelPricePerMwh(), figure(priceItem(source))),
                Objects.requireNonNullElse(own.fuelCo2KgMwh(), figure(co2Item(source))));
    }

    static String priceItem(Source source) {
        return namesElectricity(source) ? PriceItems.ELECTRICITY : PriceItems.FUEL;
    }

    static String co2Item(Source source) {
        return namesElectricity(source) ? PriceItems.ELECTRICITY_CO2 : PriceItems.FUEL_CO2;
    }

    private static boolean namesElectricity(Source source) {
        String name = source.fuel().name();
        return name != null && Fuelling.ELECTRICITY.equalsIgnoreCase(name.strip());
    }

    private double figure(String item) {
        return Objects.requireNonNullElse(given(item), prices.of(item, 0));
    }

    /** The field that goes before an item of energy. */
    static String field(String item) {
        return switch (item) {
            case PriceItems.FUEL -> "fuelPricePerMwh";
            case PriceItems.FUEL_CO2 -> "fuelCo2KgMwh";
            case PriceItems.ELECTRICITY -> "electricityPricePerMwh";
            case PriceItems.ELECTRICITY_CO2 -> "electricityCo2KgMwh";
            default -> throw new IllegalArgumentException(item);
        };
    }

    /** That field's value in {@code economics}. */
    @Nullable
    Double given(String item) {
        Economics terms = prices.economics();
        return switch (item) {
            case PriceItems.FUEL -> terms.fuel().fuelPricePerMwh();
            case PriceItems.FUEL_CO2 -> terms.fuel().fuelCo2KgMwh();
            case PriceItems.ELECTRICITY -> terms.electricityPricePerMwh();
            case PriceItems.ELECTRICITY_CO2 -> terms.electricityCo2KgMwh();
            default -> throw new IllegalArgumentException(item);
        };
    }

    private Energy energy(double pricePerMwh, double co2KgMwh) {
        return new Energy(pricePerMwh + prices.economics().co2PricePerT() * co2KgMwh / 1000, co2KgMwh);
    }
}
