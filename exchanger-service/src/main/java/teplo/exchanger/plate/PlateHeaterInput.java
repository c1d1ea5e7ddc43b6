package teplo.exchanger.plate;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Key;
import teplo.contracts.input.Range;
import teplo.exchanger.balance.WaterStream;

/** The input of {@code plate-heater}. */
public record PlateHeaterInput(
        @Doc(value = "Duty", help = "May be left out if one stream has both its outlet and its flow")
        @Range(above = 0)
        @Nullable
        Double dutyKw,

        @Doc("Network water") NetworkWater hot,
        @Doc("Heated water") HeatedWater cold,

        @Doc(value = "Plate", help = "One with the norm's factors: r-03, r-06 or rs-05")
        @Default("r-06")
        @Key("plate-units")
        String plate,

        @Doc(value = "Heated water between the stages", help = "Giving it makes two stages") @Nullable
        Double intermediateC,

        @Doc("Velocity of the heated water") @Default("0.4") @Range(above = 0)
        double velocityMS,

        @Doc(value = "Fouling factor", help = "0.7-0.85, by the water's quality")
        @Default("0.8")
        @Range(above = 0, max = 1)
        double foulingFactor,

        @Doc(value = "Scale factor on the heated water's drop", help = "1.5-2 for tap water")
        @Default("1.5")
        @Range(above = 0)
        double scaleFactor,

        @Inline Construction construction) {

    /** The hot stream. */
    public record NetworkWater(
            @Inline WaterStream stream,

            @Doc("Allowed pressure drop over all stages") @Range(above = 0) @Nullable
            Double allowedPressureDropKpa) {}

    /** The cold stream. */
    public record HeatedWater(
            @Inline WaterStream stream,

            @Doc("Allowed pressure drop over all stages") @Range(above = 0) @Nullable
            Double allowedPressureDropKpa,

            @Doc(value = "Peak one-second draw", help = "For the pressure drop only") @Range(above = 0) @Nullable
            Double peakFlowLS) {}
}
