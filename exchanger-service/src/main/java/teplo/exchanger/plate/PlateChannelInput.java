package teplo.exchanger.plate;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Key;
import teplo.contracts.input.Range;

/** The input of {@code plate-channel}. */
public record PlateChannelInput(
        @Doc(value = "Plate", help = "Or maslov, for the general equation of band-flow plates") @Key("plate-channels")
        String plate,

        @Doc("Reynolds number") @Range(above = 0) double reynolds,
        @Doc("Prandtl number") @Range(above = 0) double prandtl,

        @Doc(value = "Prandtl number at the wall", help = "That of the stream, if left out") @Range(above = 0) @Nullable
        Double wallPrandtl,

        @Doc("Viscosity of the stream over that at the wall") @Default("1") @Range(above = 0)
        double viscosityRatio,

        @Doc(value = "Channel length", help = "Only for a law that is given per metre") @Default("1") @Range(above = 0)
        double channelLengthM,

        @Doc(value = "Regime", help = "Laminar or turbulent by the Reynolds number, if left out") @Nullable
        Regime regime,

        @Doc(value = "Corrugation pitch over the gap at a bend", help = "Only for maslov") @Range(above = 0) @Nullable
        Double pitchToGapRatio,

        @Doc(value = "Friction factor of the channel", help = "Only for maslov") @Range(above = 0) @Nullable
        Double frictionFactor) {

    Correlation.Fluid fluid() {
        return new Correlation.Fluid(prandtl, wallPrandtl == null ? prandtl : wallPrandtl, viscosityRatio);
    }
}
