package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** What fuel costs and emits, by its lower heating value. A source's figures go before the project's, and those before the catalogue's. */
public record FuelTariff(
        @Doc(value = "Price of fuel", help = "By the lower heating value")
        @Range(min = 0, max = Economics.MOST_PRICE)
        @Nullable
        Double fuelPricePerMwh,

        @Doc(value = "CO2 of fuel", help = "By the lower heating value") @Range(min = 0, max = 5000) @Nullable
        Double fuelCo2KgMwh) {}
