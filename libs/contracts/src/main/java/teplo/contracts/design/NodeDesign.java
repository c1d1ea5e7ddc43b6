package teplo.contracts.design;

import org.jspecify.annotations.Nullable;

/** Pressures and temperatures at a node. The static pressure is that with the pumps stopped. */
public record NodeDesign(
        String id,
        @Nullable Double xM,
        @Nullable Double yM,
        double elevationM,
        double supplyPressureKpa,
        double returnPressureKpa,
        double supplyC,
        double returnC,
        double staticPressureKpa,
        Peak peak) {
    /** The pressures in the peak-flow state. */
    public record Peak(double supplyPressureKpa, double returnPressureKpa) {}
}
