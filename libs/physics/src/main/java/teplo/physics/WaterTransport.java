package teplo.physics;

/** Viscosity (IAPWS R12-08) and conductivity (IAPWS R15-11) of liquid water, each in its form for industrial use. */
final class WaterTransport {
    private static final double CRITICAL_K = 647.096;
    private static final double CRITICAL_KG_M3 = 322;
    private static final double CRITICAL_PA = 22.064e6;

    private static final double[] DILUTE_VISCOSITY = {1.67752, 2.20462, 0.6366564, -0.241605};
    private static final double[][] DENSE_VISCOSITY = {
        {0.520094, 0.222531, -0.281378, 0.161913, -0.0325372},
        {0.0850895, 0.999115, -0.906851, 0.257399},
        {-1.08374, 1.88797, -0.772479},
        {-0.289555, 1.26613, -0.489837, 0, 0.0698452, 0, -0.00435673},
        {0, 0, -0.257040, 0, 0, 0.00872102},
        {0, 0.120573, 0, 0, 0, 0, -0.000593264}
    };
    private static final double[] DILUTE_CONDUCTIVITY = {
        2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4
    };
    private static final double[][] DENSE_CONDUCTIVITY = {
        {1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258},
        {2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245},
        {2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816},
        {-1.21051378, 1.60812989, -0.621178141, 0.0716373224},
        {-2.7203370, 4.57586331, -3.18369245, 1.1168348, -0.19268305, 0.012913842}
    };
    // The reciprocal of the reduced compressibility at 1.5 times the critical temperature, above 600 kg/m3.
    private static final double[] REFERENCE_STIFFNESS = {
        1.11999926419994, 0.595748562571649, 9.88952565078920, -10.3255051147040, 4.66861294457414, -0.503243546373828
    };

    private WaterTransport() {}

    static double viscosityPaS(double kelvin, double densityKgM3) {
        return 1e-4 * background(DILUTE_VISCOSITY, DENSE_VISCOSITY, kelvin, densityKgM3);
    }

    static double conductivityWMK(double kelvin, If97.Liquid state) {
        double background = background(DILUTE_CONDUCTIVITY, DENSE_CONDUCTIVITY, kelvin, state.densityKgM3());
        return 1e-3 * (background + criticalEnhancement(kelvin, state));
    }

    /** Both properties are a dilute-gas term times an exponential of a double polynomial. */
    private static double background(double[] dilute, double[][] dense, double kelvin, double densityKgM3) {
        double t = kelvin / CRITICAL_K;
        double rho = densityKgM3 / CRITICAL_KG_M3;
        double sum = 0;
        for (int i = dense.length - 1; i >= 0; i--) {
            sum = sum * (1 / t - 1) + polynomial(dense[i], rho - 1);
        }
        return Math.sqrt(t) / polynomial(dilute, 1 / t) * Math.exp(rho * sum);
    }

    private static double criticalEnhancement(double kelvin, If97.Liquid state) {
        double t = kelvin / CRITICAL_K;
        double rho = state.densityKgM3() / CRITICAL_KG_M3;
        double compressibility = rho * state.compressibilityPerPa() * CRITICAL_PA;
        double susceptibility = rho * (compressibility - 1.5 / (t * polynomial(REFERENCE_STIFFNESS, rho)));
        double y = 0.13 / 0.40 * Math.pow(Math.max(susceptibility, 0) / 0.06, 0.630 / 1.239);
        if (y < 1.2e-7) {
            return 0;
        }
        double ratio = state.isochoricHeatCapacityJKgK() / state.heatCapacityJKgK();
        double damping = -Math.expm1(-1 / (1 / y + y * y / (3 * rho * rho)));
        double crossover = 2 / (Math.PI * y) * ((1 - ratio) * Math.atan(y) + ratio * y - damping);
        double viscosity = 1e6 * viscosityPaS(kelvin, state.densityKgM3());
        return 177.8514 * rho * state.heatCapacityJKgK() / 461.51805 * t / viscosity * crossover;
    }

    private static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
