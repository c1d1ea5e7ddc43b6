package teplo.contracts.design;

/**
 * One heater of a substation, in the state for which it is sized.
 *
 * @param role {@code hot-water}, {@code hot-water-stage-1}, {@code hot-water-stage-2} or {@code heating}
 * @param model the name under which it is ordered
 * @param areaM2 of all units together
 */
public record Exchanger(
        String role,
        String type,
        String model,
        int parallelUnits,
        double dutyKw,
        double areaM2,
        double marginPercent,
        double overallCoefficientWM2K,
        double meanDifferenceK,
        Side hot,
        Side cold) {
    /** One stream through the heater. */
    public record Side(double inletC, double outletC, double flowKgS, double pressureDropKpa) {}
}
