package teplo.contracts.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;

/** Who draws a building's hot water, and the pipes that bring it. Each figure is for one building. */
public record BuildingWater(
        @Doc("Groups of consumers") @Items(max = 100) @Nullable
        List<ConsumerGroup> consumers,

        @Doc("Works showers") @Nullable Showers showers,

        @Doc(value = "Hot-water risers", help = "Their loss replaces the percentage") @Items(max = 100) @Nullable
        List<Risers> risers,

        @Doc(value = "Loss of the hot-water pipes", help = "20 %, if left out") @Range(min = 0, max = 200) @Nullable
        Double hotWaterLossPercent) {
    /** Equal risers. */
    public record Risers(
            @Doc("Equal risers") @Default("1") @Range(min = 1, max = 10_000)
            int count,

            @Inline Riser riser) {}
}
