package teplo.contracts.design;

/**
 * The pumps that a project gives a source or a booster, and what they do. At full speed one of them gives the head
 * {@code shutOffHeadM} less {@code slopeMPerM3H2} times the square of its flow.
 *
 * @param ratedFlowM3H of one pump
 */
public record InstalledPumps(
        int count,
        boolean variableSpeed,
        double shutOffHeadM,
        double slopeMPerM3H2,
        double ratedFlowM3H,
        Duty winter,
        Duty peak) {
    /**
     * The pumps in one state.
     *
     * @param flowM3H through all that run
     * @param headM on their curve at their speed, in metres of the water at their inlet
     * @param throttledM what they give beyond the need
     */
    public record Duty(
            int running, double speedPercent, double flowM3H, double headM, double throttledM, double electricityKw) {}
}
