package teplo.contracts.project;

import java.util.List;
import teplo.text.Text;

/** The names of what has a price. Any other kind of the bill may have one too. */
public final class PriceItems {
    public static final String PIPE = "pipe";
    public static final String SUBSTATION = "substation";
    public static final String BOILER = "boiler";
    public static final String NETWORK_PUMP = "network-pump";
    public static final String FUEL = "fuel";
    public static final String FUEL_CO2 = "fuel-co2";
    public static final String ELECTRICITY = "electricity";
    public static final String ELECTRICITY_CO2 = "electricity-co2";

    /** The items of every design's capital. */
    public static final List<String> CAPITAL = List.of(PIPE, SUBSTATION, BOILER, NETWORK_PUMP);

    /** The figures of a MWh that is bought. */
    public static final List<String> ENERGY = List.of(FUEL, FUEL_CO2, ELECTRICITY, ELECTRICITY_CO2);

    private static final String FACTOR = "factor-";

    private PriceItems() {}

    /** The factor on the price of pipes of a series or a laying. */
    public static String factor(Enum<?> kind) {
        return FACTOR + Text.name(kind);
    }

    public static boolean isFactor(String item) {
        return item.startsWith(FACTOR);
    }

    public static boolean isMoney(String item) {
        return !isFactor(item) && !item.equals(FUEL_CO2) && !item.equals(ELECTRICITY_CO2);
    }

    /** Whether it is bought once, and so has a life and an upkeep. */
    public static boolean isCapital(String item) {
        return !isFactor(item) && !ENERGY.contains(item);
    }

    /** Whether its price is read at a size. */
    public static boolean hasSizes(String item) {
        return !item.equals(BOILER) && !item.equals(NETWORK_PUMP) && !ENERGY.contains(item);
    }
}
