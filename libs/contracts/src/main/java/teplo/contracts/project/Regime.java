package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** The network's design temperatures and how tap water is made. */
public record Regime(
        @Doc("Design supply temperature") @Range(min = 30, max = 200) @Nullable
        Double supplyC,

        @Doc("Design return temperature") @Range(min = 15, max = 200) @Nullable
        Double returnC,

        @Doc("Supply to the radiators") @Range(min = 20, max = 200) @Nullable
        Double radiatorSupplyC,

        @Doc("Lowest supply temperature") @Range(min = 0, max = 200) @Nullable
        Double minSupplyC,

        @Doc("Hot water at the heater's outlet") @Range(min = 20, max = 95) @Nullable
        Double hotWaterC,

        @Doc("Hot-water system") @Nullable HotWaterSystem system) {
    public static final double USUAL_RETURN_C = 70;
}
