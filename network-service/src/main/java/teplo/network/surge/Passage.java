package teplo.network.surge;

/**
 * A way that water takes in one direction only: a valve, or pumps behind their check valve. Pumps raise the pressure by
 * {@code shutOffPa} times the square of their speed's share, less {@code curve} G²; the {@code resistance} loses its own G².
 *
 * @param shutOffPa at the pumps' first speed
 * @param bypassed whether water goes round pumps that would hold it back
 * @param rundownS infinite for pumps that keep their speed
 */
record Passage(double shutOffPa, double curve, double resistance, boolean bypassed, double rundownS) {
    static final Passage FREE = valve(0);
    static final Passage SHUT = valve(Double.POSITIVE_INFINITY);

    /** What a plant of no loss is given at its first flow, so that the flow through its bypass is finite. */
    private static final double LEAST_LOSS_PA = 1;

    static Passage valve(double resistance) {
        return new Passage(0, 0, resistance, false, Double.POSITIVE_INFINITY);
    }

    /** Pumps that give this flow and rise at first, behind a plant and a throttle that lose so much. */
    static Passage pumps(
            double curve, double flowKgS, double risePa, double lossPa, boolean bypassed, double rundownS) {
        double square = flowKgS * flowKgS;
        double lostPa = Math.max(LEAST_LOSS_PA, lossPa);
        return new Passage(risePa + lostPa + curve * square, curve, lostPa / square, bypassed, rundownS);
    }

    /**
     * The flow at a time after the trip.
     *
     * @param drivePa how much higher the inlet's pressure would be than the outlet's with no flow
     * @param impedance how much of that each kg/s takes away
     */
    double flowKgS(double drivePa, double impedance, double timeS) {
        double speedShare = 1 / (1 + timeS / rundownS);
        double pumpedKgS = driven(drivePa + speedShare * speedShare * shutOffPa, impedance, resistance + curve);
        return bypassed ? Math.max(pumpedKgS, driven(drivePa, impedance, resistance)) : pumpedKgS;
    }

    /** The flow that loses this pressure, in part as the flow and in part as its square; none backwards. */
    private static double driven(double drivePa, double linear, double square) {
        return drivePa > 0 ? 2 * drivePa / (linear + Math.sqrt(linear * linear + 4 * square * drivePa)) : 0;
    }
}
