package teplo.contracts.design;

/**
 * A set of equal pumps.
 *
 * @param role {@code network} or {@code make-up}
 * @param flowM3H of each working pump, as is the shaft power
 */
public record Pump(
        String role, int working, int spare, double flowM3H, double headKpa, double headM, double shaftPowerKw) {}
