package teplo.exchanger.sizing;

import teplo.contracts.calculation.Worksheet;

/** The last steps of every sizing: whole units, and the area to spare. */
public final class Sizing {
    /** The status of a catalogue row whose figures were not checked against the maker's or the norm's table. */
    public static final String UNCONFIRMED = "unconfirmed";

    private static final double ROUNDING = 1e-12;

    private Sizing() {}

    /** Rounds up, but not for the rounding error in a quotient that is meant to be whole. Saturates, never wraps. */
    public static int wholeUnits(double required) {
        return (int) Math.ceil(required * (1 - ROUNDING));
    }

    public static double requiredAreaM2(double dutyKw, double coefficientWM2K, double differenceK, Worksheet sheet) {
        return sheet.step("Required area", "Ar = 1000 * Q / (k * dt)")
                .with("Q", dutyKw, "kW")
                .with("k", coefficientWM2K, "W/(m²·K)")
                .with("dt", differenceK, "K")
                .is(1000 * dutyKw / (coefficientWM2K * differenceK), "m²");
    }

    public static double marginPercent(double areaM2, double requiredAreaM2, Worksheet sheet) {
        return sheet.step("Margin", "m = 100 * (A / Ar - 1)")
                .with("A", areaM2, "m²")
                .with("Ar", requiredAreaM2, "m²")
                .is(100 * (areaM2 / requiredAreaM2 - 1), "%");
    }
}
