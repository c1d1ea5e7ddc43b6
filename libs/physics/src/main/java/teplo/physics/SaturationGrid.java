package teplo.physics;

/** The even grid of temperatures on which water and steam are tabulated, with its range check. */
final class SaturationGrid {
    static final double MAX_C = 300;
    static final int STEPS_PER_K = 16;
    static final int LAST = (int) (MAX_C * STEPS_PER_K);
    /** One point lies past the range, so that reading at its very end needs no special case. */
    static final int POINTS = LAST + 2;

    private SaturationGrid() {}

    static double kelvin(int point) {
        return If97.ZERO_CELSIUS_K + (double) point / STEPS_PER_K;
    }

    static double read(double[] table, double celsius) {
        double position = checked(celsius) * STEPS_PER_K;
        int point = (int) position;
        return table[point] + (position - point) * (table[point + 1] - table[point]);
    }

    static double checked(double celsius) {
        if (!(celsius >= 0 && celsius <= MAX_C)) {
            throw new IllegalArgumentException(
                    "Water temperature " + celsius + " C is outside the range 0 to " + MAX_C + " C");
        }
        return celsius;
    }
}
