package teplo.contracts.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;

/** The terms on which a design is costed. Money is real, in one currency and without VAT. */
public record Economics(
        @Doc("Currency") @Default("EUR") String currency,

        @Doc(value = "Units of the currency for one euro", help = "Converts the catalogue's prices, never your own")
        @Range(above = 0, max = 1e9)
        @Nullable
        Double exchangeRate,

        @Doc("Years that are counted") @Default("30") @Range(min = 1, max = 100)
        int years,

        @Doc("Real discount rate") @Default("4") @Range(min = 0, max = 30)
        double discountPercent,

        @Inline FuelTariff fuel,

        @Doc(value = "Price of electricity", help = "The catalogue's") @Range(min = 0, max = MOST_PRICE) @Nullable
        Double electricityPricePerMwh,

        @Doc(value = "CO2 of electricity", help = "The catalogue's") @Range(min = 0, max = 5000) @Nullable
        Double electricityCo2KgMwh,

        @Doc("Price of CO2") @Default("0") @Range(min = 0, max = MOST_PRICE)
        double co2PricePerT,

        @Doc(value = "Price at which heat is sold", help = "Gives the revenue and the net present value")
        @Range(min = 0, max = MOST_PRICE)
        @Nullable
        Double heatPricePerMwh,

        @Doc("Your own prices") @Default("[]") List<Price> prices) {
    public static final String EURO = "EUR";
    static final double MOST_PRICE = 1e15;

    public static boolean isEuro(String currency) {
        return EURO.equalsIgnoreCase(currency.strip());
    }
}
