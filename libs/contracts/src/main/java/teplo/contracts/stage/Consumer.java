package teplo.contracts.stage;

import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Connection;

/**
 * A building as the network sees it. Equal consumers give an equal network, so the pipeline solves again exactly when
 * one changes.
 *
 * @param returnC its own design return, or the regime's
 * @param radiators absent with no heating load
 * @param heatAsGiven whether it takes its load whatever its emitters could give
 * @param spaceFlowKgS for heating and ventilation, in the design weather with the supply at its design temperature
 * @param hotWaterFlowKgS for the mean hot-water load, in that same state
 * @param drawKgS what an open system takes for good: {@code hotWaterFlowKgS}, and the rest from the building's own
 *     return, so never more than the two flows together
 * @param peakSpaceFlowKgS for heating and ventilation at the break point
 * @param peakFlowKgSKw further flow at the break point for each kW of hot-water load, by the building's scheme
 * @param peakDrawKgSKw water that an open system takes for good at the break point, for each kW
 * @param ownPeakKw the hot-water load for which its own heater and service pipe are sized
 * @param pinnedFlowKgS the user's figure, which holds in both states
 * @param connectionPinned whether the connection stays as it is, whatever the pressures
 * @param fullKpa the pressure at ground level that keeps its top floor full and from boiling, with no margin
 * @param behindOrificeKpa the differential that an orifice must leave it; absent if it has a regulator
 */
public record Consumer(
        double heatingKw,
        double ventilationKw,
        double hotWaterKw,
        double indoorC,
        double heightM,
        double returnC,
        @Nullable Radiators radiators,
        boolean heatAsGiven,
        double spaceFlowKgS,
        double hotWaterFlowKgS,
        double drawKgS,
        double peakSpaceFlowKgS,
        double peakFlowKgSKw,
        double peakDrawKgSKw,
        double ownPeakKw,
        @Nullable Double pinnedFlowKgS,
        double requiredDifferentialKpa,
        Connection connection,
        boolean connectionPinned,
        double fullKpa,
        double radiatorRatingKpa,
        @Nullable Double behindOrificeKpa) {
    /** The whole load in the design weather, with the mean hot water. */
    public double loadKw() {
        return heatingKw + ventilationKw + hotWaterKw;
    }

    /** The flow for that load with the supply at its design temperature, or the user's figure. */
    public double nominalFlowKgS() {
        return pinnedFlowKgS != null ? pinnedFlowKgS : spaceFlowKgS + hotWaterFlowKgS;
    }

    /** Whether it asks for neither heat nor water. */
    public boolean asksNothing() {
        return loadKw() == 0 && nominalFlowKgS() == 0 && inletPeakKgS() == 0;
    }

    /** What heating and ventilation take in the harder state, or the user's figure; unlike hot water's, such flows add up. */
    public double steadyFlowKgS() {
        return pinnedFlowKgS != null ? pinnedFlowKgS : Math.max(spaceFlowKgS, peakSpaceFlowKgS);
    }

    /** Whether its taps draw the network's water. */
    public boolean openTaps() {
        return drawKgS > 0 || peakDrawKgSKw > 0;
    }

    /** What its substation takes at the break point with this hot-water load, heating and ventilation included. */
    private double peakKgS(double tapsKw) {
        return peakSpaceFlowKgS + peakFlowKgSKw * tapsKw;
    }

    /** That flow in its own busiest hour, whatever flow is pinned; 0 with no hot water. */
    public double substationPeakKgS() {
        return ownPeakKw > 0 ? peakKgS(ownPeakKw) : 0;
    }

    /** What it wants at the break point with this hot-water load: what its substation takes, or the user's figure. */
    public double wantedAtPeakKgS(double tapsKw) {
        return pinnedFlowKgS != null ? pinnedFlowKgS : peakKgS(tapsKw);
    }

    /** The most that it wants at the break point: in its own busiest hour, or the user's figure. */
    public double ownPeakKgS() {
        return wantedAtPeakKgS(ownPeakKw);
    }

    /** What it gives back of that. */
    public double ownPeakReturnKgS() {
        return Math.max(0, ownPeakKgS() - peakDrawKgSKw * ownPeakKw);
    }

    /** What its inlet must pass at the break point: the greater of its own busiest hour and the user's figure. */
    public double inletPeakKgS() {
        return Math.max(peakKgS(ownPeakKw), ownPeakKgS());
    }

    public Consumer pinned(double flowKgS) {
        return with(flowKgS, requiredDifferentialKpa);
    }

    public Consumer requiring(double differentialKpa) {
        return with(pinnedFlowKgS, differentialKpa);
    }

    private Consumer with(@Nullable Double flowKgS, double differentialKpa) {
        return new Consumer(
                heatingKw,
                ventilationKw,
                hotWaterKw,
                indoorC,
                heightM,
                returnC,
                radiators,
                heatAsGiven,
                spaceFlowKgS,
                hotWaterFlowKgS,
                drawKgS,
                peakSpaceFlowKgS,
                peakFlowKgSKw,
                peakDrawKgSKw,
                ownPeakKw,
                flowKgS,
                differentialKpa,
                connection,
                connectionPinned,
                fullKpa,
                radiatorRatingKpa,
                behindOrificeKpa);
    }
}
