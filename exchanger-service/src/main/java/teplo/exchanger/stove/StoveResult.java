package teplo.exchanger.stove;

import org.jspecify.annotations.Nullable;

/**
 * One of the stoves.
 *
 * @param massKg of a storing stove only
 * @param fuelPerFiringKg of a storing stove only
 */
public record StoveResult(
        double heatFluxWM2,
        double requiredAreaM2,
        double widthM,
        double depthM,
        double heightM,
        @Nullable Double massKg,
        @Nullable Double fuelPerFiringKg,
        double burnRateKgH,
        double fireboxVolumeM3,
        double grateAreaM2,
        double airInletAreaM2) {}
