package teplo.exchanger.regenerator;

import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.physics.Roots;

/** A block of thin vertical plates, stacked along the travel of the water nozzle. */
public record Packing(
        @Doc("Length, along the carriage's travel") @Range(min = 0.01, max = 100)
        double lengthM,

        @Doc("Depth, along the air") @Range(min = 0.01, max = 100)
        double depthM,

        @Doc("Height") @Range(min = 0.01, max = 100) double heightM,

        @Doc("Gap between plates") @Default("3") @Range(min = 1.5, max = 12)
        double gapMm,

        @Doc("Plate thickness") @Default("1") @Range(min = 0.01, max = 100)
        double plateMm,

        @Doc("Conductivity of the plates") @Default("50") @Range(min = 0.01, max = 1000)
        double conductivityWMK,

        @Doc("Density of the plates") @Default("7800") @Range(min = 10, max = 25_000)
        double densityKgM3,

        @Doc("Heat capacity of the plates") @Default("460") @Range(min = 50, max = 10_000)
        double heatCapacityJKgK) {
    double gapM() {
        return gapMm / 1000;
    }

    double pitchM() {
        return (gapMm + plateMm) / 1000;
    }

    double halfPlateM() {
        return plateMm / 2000;
    }

    /**
     * What a film coefficient is multiplied by when a plate is treated as one lump: m^2/Bi with m tan m = Bi, from the
     * first term of the series for a slab. It holds from a Fourier number of about 0.3.
     */
    double lumpFactor(double filmWM2K) {
        double biot = filmWM2K * halfPlateM() / conductivityWMK;
        double root = Roots.find(m -> m * Math.sin(m) - biot * Math.cos(m), 0, Math.min(2 * Math.sqrt(biot), 1.6));
        return root * root / biot;
    }

    double fourier(double seconds) {
        return conductivityWMK / (densityKgM3 * heatCapacityJKgK) * seconds / (halfPlateM() * halfPlateM());
    }
}
