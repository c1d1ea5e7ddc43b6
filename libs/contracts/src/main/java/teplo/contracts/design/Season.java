package teplo.contracts.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The whole system over the year.
 *
 * @param points from the end of the heating season down to the design temperature
 * @param annual absent when the season's length and mean are not known
 */
public record Season(
        List<State> points,
        double summerHotWaterKw,
        double summerFlowKgS,
        @Nullable Annual annual) {
    /** Flows and return temperatures at one outdoor temperature. A load that the project lacks has no return. */
    public record State(
            double outdoorC,
            double supplyC,
            @Nullable Double heatingReturnC,
            @Nullable Double ventilationReturnC,
            @Nullable Double hotWaterReturnC,
            double returnC,
            double heatingFlowKgS,
            double ventilationFlowKgS,
            double hotWaterFlowKgS,
            double flowKgS,
            double returnFlowKgS) {}

    /** A year's heat by kind. */
    public record Annual(
            double heatingMwh, double ventilationMwh, double hotWaterMwh, double networkLossMwh, double totalMwh) {}
}
