package teplo.exchanger.regenerator;

import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.TEMPERATURE_C;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The input of {@code regenerator}. */
public record RegeneratorInput(
        @Doc("Water") WaterStream hot,
        @Doc("Air") AirStream cold,
        @Doc("Packing") Packing packing,

        @Doc(value = "Width of the shutters", help = "Usually 0.3-0.5 m") @Default("0.4") @Range(above = 0)
        double shutterWidthM,

        @Doc("Water film left on a plate") @Default("0.1") @Range(above = 0, max = 5)
        double filmMm,

        @Doc("Barometric pressure") @Default("101.325") @Range(min = 50, max = 200)
        double barometricKpa,

        @Doc("Time of one sweep of the block") @Range(min = 0.001, max = 1e6) @Nullable
        Double cycleS,

        @Doc(value = "Temperature swing of the plates", help = "Sets the cycle when that is left out; 10 K by default")
        @Nullable
        Double swingK) {
    public RegeneratorInput {
        if (!(shutterWidthM < packing.lengthM())) {
            throw Refusal.of(
                    "shutterWidthM",
                    Message.of("regenerator.shutter-too-wide")
                            .quantity("value", LENGTH_M, shutterWidthM)
                            .quantity("length", LENGTH_M, packing.lengthM()));
        }
    }

    /** The warm process water. */
    public record WaterStream(
            @Doc("Inlet temperature") @Range(above = 0, max = 80)
            double inletC,

            @Doc("Flow") @Range(min = 1e-4, max = 1e5) double flowKgS,

            @Doc(value = "Outlet temperature wanted", help = "A target only: the reply gives the margin over it")
            @Range(min = 0)
            @Nullable
            Double outletC) {
        public WaterStream {
            if (outletC != null && !(outletC < inletC)) {
                throw Refusal.of(
                        "outletC",
                        Message.of("regenerator.outlet-not-below-inlet")
                                .quantity("value", TEMPERATURE_C, outletC)
                                .quantity("inlet", TEMPERATURE_C, inletC));
            }
        }
    }

    /** The air to be warmed and humidified. */
    public record AirStream(
            @Doc("Inlet temperature") @Range(min = -70, max = 200)
            double inletC,

            @Doc("Flow of dry air") @Range(min = 1e-4, max = 1e5)
            double flowKgS,

            @Doc(value = "Relative humidity", help = "Over ice below 0 °C") @Default("80") @Range(min = 0, max = 100)
            double humidityPercent) {}
}
