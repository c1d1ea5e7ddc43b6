package teplo.exchanger.balance;

/** How two streams pass each other, and the effectiveness that follows. */
public enum Arrangement {
    COUNTER,
    PARALLEL,
    CROSS_UNMIXED,
    CROSS_HOT_MIXED,
    CROSS_COLD_MIXED,
    CROSS_BOTH_MIXED,
    SHELL_AND_TUBE;

    private static final double EQUAL = 1e-7;

    /** At {@code n} transfer units and a capacity ratio {@code c}, which is 0 for steam; shells stand in series. */
    public double effectiveness(double n, double c, boolean hotIsLeast, int shells) {
        if (c < 1e-12 || n == 0) {
            return -Math.expm1(-n);
        }
        return switch (this) {
            case COUNTER -> 1 - c < EQUAL ? n / (1 + n) : -Math.expm1(-n * (1 - c)) / (1 - c * Math.exp(-n * (1 - c)));
            case PARALLEL -> -Math.expm1(-n * (1 + c)) / (1 + c);
            case CROSS_HOT_MIXED, CROSS_COLD_MIXED ->
                (this == CROSS_HOT_MIXED) == hotIsLeast
                        ? -Math.expm1(Math.expm1(-c * n) / c)
                        : -Math.expm1(c * Math.expm1(-n)) / c;
            case CROSS_BOTH_MIXED -> 1 / (-1 / Math.expm1(-n) - c / Math.expm1(-c * n) - 1 / n);
            case CROSS_UNMIXED -> unmixed(n, c);
            case SHELL_AND_TUBE -> shells(n, c, shells);
        };
    }

    /** The transfer units with which counterflow reaches an effectiveness. */
    public static double counterUnits(double effectiveness, double c) {
        return 1 - c < EQUAL
                ? effectiveness / (1 - effectiveness)
                : Math.log1p((1 - c) * effectiveness / (1 - effectiveness)) / (1 - c);
    }

    /** Mason's exact series. Its terms are tails of Poisson distributions, summed from logarithms so that none underflows. */
    private static double unmixed(double n, double c) {
        double logFirst = -n;
        double logSecond = -c * n;
        double first = -Math.expm1(-n);
        double second = -Math.expm1(-c * n);
        double sum = 0;
        for (int j = 1; j <= 2 * n + 40; j++) {
            sum += Math.max(0, first) * Math.max(0, second);
            logFirst += Math.log(n / j);
            logSecond += Math.log(c * n / j);
            first -= Math.exp(logFirst);
            second -= Math.exp(logSecond);
        }
        return Math.min(1, sum / (c * n));
    }

    private static double shells(double n, double c, int shells) {
        double root = Math.hypot(1, c);
        double one = 2 / (1 + c + root / Math.tanh(n / shells * root / 2));
        if (1 - c < EQUAL) {
            return shells * one / (1 + (shells - 1) * one);
        }
        double inverse = Math.pow((1 - one) / (1 - c * one), shells);
        return (1 - inverse) / (1 - c * inverse);
    }
}
