package teplo.exchanger.plate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Range;

/** The catalogues of plates, their units, frames and gaskets. */
public final class PlateTables {
    public static final Catalogue<Correlation> CHANNELS = new Catalogue<>(
            "plate-channels",
            "Plate channels: geometry and laws",
            Correlation.class,
            "see reliability",
            "plate",
            "regime");
    public static final Catalogue<Limits> UNITS = new Catalogue<>(
            "plate-units", "Plate exchangers: limits, in the order of choice", Limits.class, "confirmed", "plate");
    public static final Catalogue<Frame> FRAMES =
            new Catalogue<>("plate-frames", "Frames of plate exchangers", Frame.class, "confirmed", "plate", "frame");
    public static final Catalogue<Gasket> GASKETS =
            new Catalogue<>("plate-gaskets", "Gaskets of plate exchangers", Gasket.class, "confirmed", "code");

    /**
     * What one unit of a plate bears. An absent limit is no limit.
     *
     * @param filmFactor A of SP 41-101-95, and {@code dropFactor} its B
     * @param advice passed on with every result that uses the plate
     */
    public record Limits(
            String plate,
            @Nullable String designationPrefix,
            @Default("1e12") @Range(above = 0) double maxFlowM3H,
            @Default("1e12") @Range(above = 0) double maxAreaM2,
            @Range(above = 0) @Nullable Double maxPressureMpa,
            @Range(above = 0) @Nullable Double maxDifferentialMpa,
            @Range(above = 0) @Nullable Double maxTemperatureC,
            @Range(above = 0) @Nullable Double nozzleMm,
            @Range(above = 0) @Nullable Double filmFactor,
            @Range(above = 0) @Nullable Double dropFactor,
            @Default("false") boolean brazed,
            @Nullable String advice) {

        static Limits none(String plate) {
            double endless = Double.POSITIVE_INFINITY;
            return new Limits(plate, null, endless, endless, null, null, null, null, null, null, false, null);
        }
    }

    /** A frame and the areas that it is made for. */
    public record Frame(
            String plate,
            String frame,
            int code,
            @Default("0") double minAreaM2,
            @Range(above = 0) double maxAreaM2) {}

    /** A gasket rubber. */
    public record Gasket(int code, double maxC) {}

    private PlateTables() {}

    /** Refuses {@code plate} unless the catalogues hold all that a pack of it needs. */
    public static void requireBuildable(String plate, Worksheet sheet) {
        Plate.named(plate, sheet);
    }

    /** The rows of one plate, a regime each; refuses {@code plate} if it has none. */
    static List<Correlation> correlations(String plate, Worksheet sheet) {
        String name = CHANNELS.require(sheet, "plate", plate).plate();
        return CHANNELS.rows(sheet).stream()
                .filter(row -> row.plate().equalsIgnoreCase(name))
                .toList();
    }
}
