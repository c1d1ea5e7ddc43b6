package teplo.exchanger.twostage;

import com.fasterxml.jackson.annotation.JsonIgnore;
import teplo.exchanger.balance.Balance;

/**
 * The flows and temperatures of a two-stage series scheme at the hot-water peak.
 *
 * @param balance the state for which the network flow is set
 * @param networkCoolingK how far the whole hot-water load would cool the network water
 * @param intermediateC tap water between the stages
 * @param heatingAtPeakPercent the share of its need that the heating gets meanwhile
 */
public record SeriesState(
        BalanceLoad balance,
        double heatingFlowKgS,
        double networkFlowKgS,
        double tapFlowKgS,
        double firstStageParameter,
        double firstStageEffectiveness,
        double mixingRatio,
        double adjustedMixingRatio,
        double heatingEffectiveness,
        double networkCoolingK,
        double heatingInletC,
        double heatingOutletC,
        double networkOutletC,
        double intermediateC,
        double heatingAtPeakPercent,
        @JsonIgnore Balance firstStage,
        @JsonIgnore Balance secondStage) {

    /** The scheme at the balance load, a little above the mean; the mean difference is that of stage 1. */
    public record BalanceLoad(
            double dutyKw,
            double firstStageKw,
            double networkFlowKgS,
            double tapFlowKgS,
            double networkOutletC,
            double meanDifferenceK) {}
}
