package teplo.contracts.study;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** The weather and the loads of one hour. */
public record Conditions(
        @Doc(value = "Outdoor temperature", help = "The design's, if left out") @Range(min = -60, max = 45) @Nullable
        Double outdoorC,

        @Doc(value = "Supply temperature at the sources", help = "The schedule's, if left out")
        @Range(min = 20, max = 200)
        @Nullable
        Double supplyC,

        @Doc("Hot water, against its mean") @Default("1") @Range(min = 0, max = 10)
        double hotWaterFactor) {

    public static final Conditions DESIGN = new Conditions(null, null, 1);
}
