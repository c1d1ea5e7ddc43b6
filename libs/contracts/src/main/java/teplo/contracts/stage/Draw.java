package teplo.contracts.stage;

import teplo.physics.Water;

/**
 * The water that a building takes from the supply, and the heat that it gets from it. The same balance serves a building
 * in a network and one that has none.
 *
 * @param keptKgS what the taps of an open system take for good
 * @param returns whether enough flows back for the load to set its temperature
 */
public record Draw(double flowKgS, double keptKgS, double returnedKgS, boolean returns) {
    /** A return of no more than this share of the flow is only rounding. */
    public static final double ROUNDING_SHARE = 1e-9;

    /** A building that lacks more than this share of its load is underheated. */
    public static final double UNDELIVERED_SHARE = 0.005;

    /** What a building gets, and how warm its water leaves. */
    public record Delivery(double heatKw, double returnC) {}

    public static Draw keeping(double flowKgS, double keptKgS) {
        double returnedKgS = flowKgS - keptKgS;
        return new Draw(flowKgS, keptKgS, returnedKgS, returnedKgS > 0);
    }

    /** In the design weather, with the supply at its design temperature. */
    public static Draw nominal(Consumer consumer) {
        double flowKgS = consumer.nominalFlowKgS();
        double returnedKgS = Math.max(0, flowKgS - consumer.drawKgS());
        return new Draw(flowKgS, flowKgS - returnedKgS, returnedKgS, returnedKgS > ROUNDING_SHARE * flowKgS);
    }

    /**
     * The return follows from the load, but is never colder than the rooms; heat beyond that is not delivered. Kept water
     * counts from the temperature of the cold water that replaces it.
     */
    public Delivery deliver(double loadKw, double arrivingC, double indoorC, double coldWaterC) {
        double arrivingJKg = Water.enthalpyJKg(arrivingC);
        double offeredW = flowKgS * arrivingJKg - keptKgS * Math.min(Water.enthalpyJKg(coldWaterC), arrivingJKg);
        double coldestJKg = Water.enthalpyJKg(Math.min(arrivingC, Math.max(0, indoorC)));
        double returnJKg = returns
                ? Math.min(arrivingJKg, Math.max(coldestJKg, (offeredW - 1000 * loadKw) / returnedKgS))
                : coldestJKg;
        return new Delivery((offeredW - returnedKgS * returnJKg) / 1000, Water.temperatureC(returnJKg));
    }
}
