package teplo.exchanger.sectional;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;
import teplo.exchanger.balance.WaterStream;

/** The input of {@code sectional-heater}. */
public record SectionalInput(
        @Doc(value = "Duty", help = "May be left out if one stream has both its outlet and its flow")
        @Range(above = 0)
        @Nullable
        Double dutyKw,

        @Doc("Hot stream") WaterStream hot,
        @Doc("Cold stream") WaterStream cold,

        @Doc(value = "Stream in the tubes", help = "Cold for tap water, as tubes can be descaled; hot for heating")
        @Default("cold")
        TubeSide tubeSide,

        @Inline Sections build,

        @Doc(value = "Sections in a string, if installed", help = "As many as the duty needs, if left out")
        @Range(min = 1, max = 1000)
        @Nullable
        Integer sections) {

    /** Which stream runs in the tubes. */
    public enum TubeSide {
        HOT,
        COLD
    }
}
