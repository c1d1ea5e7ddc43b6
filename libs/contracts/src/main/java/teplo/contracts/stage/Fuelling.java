package teplo.contracts.stage;

import java.util.Objects;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Range;
import teplo.contracts.project.Source;

/** Which fuel a source burns, and how well. */
public final class Fuelling {
    public static final Catalogue<Kind> KINDS =
            new Catalogue<>("fuels", "Boiler fuels", Kind.class, "unconfirmed", "fuel");
    public static final String GAS = "natural-gas";
    public static final String ELECTRICITY = "electricity";

    private static final double USUAL_EFFICIENCY = 0.92;

    /** No flame gives more, even with all its vapour condensed. */
    private static final double MOST_BOILER_EFFICIENCY = 1.2;

    /** A fuel, with its lower heating value and the efficiency of a boiler that burns it. */
    public record Kind(
            String fuel,
            String unit,
            @Range(min = 0.1, max = 200_000) double heatingValueMj,
            @Range(min = 0.1, max = MOST_BOILER_EFFICIENCY) double efficiency) {}

    private Fuelling() {}

    /** Whether it gives more heat for its fuel than a boiler can. */
    public static boolean isHeatPump(Source source) {
        Double efficiency = source.fuelEfficiency();
        return efficiency != null
                && efficiency > (ELECTRICITY.equalsIgnoreCase(source.fuel().name()) ? 1 : MOST_BOILER_EFFICIENCY);
    }

    public static String name(Source source) {
        return Objects.requireNonNullElse(source.fuel().name(), isHeatPump(source) ? ELECTRICITY : GAS);
    }

    /** Its own, or else its fuel's. */
    public static double efficiency(Source source, Worksheet sheet) {
        Double own = source.fuelEfficiency();
        return own != null
                ? own
                : KINDS.find(sheet, name(source)).map(Kind::efficiency).orElse(USUAL_EFFICIENCY);
    }
}
