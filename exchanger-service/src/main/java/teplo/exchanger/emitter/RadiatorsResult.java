package teplo.exchanger.emitter;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The emitters of a room or a riser. A unit is a section or a whole appliance.
 *
 * @param places in the order in which the water reaches them
 * @param requiredAreaM2 absent when the emitter's area is unknown
 */
public record RadiatorsResult(
        List<Place> places,
        double requiredUnits,
        int units,
        @Nullable Double requiredAreaM2,
        double flowKgS) {
    /** One emitter position. */
    public record Place(double meanDifferenceK, double unitOutputW, double requiredUnits, int units) {}
}
