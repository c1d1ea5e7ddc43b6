package teplo.physics;

/**
 * Saturated liquid water from 0 to 300 C. Sources: IAPWS R7-97 (IF97, regions 1 and 4), R12-08 (viscosity) and R15-11
 * (conductivity). Values are read from tables with a step of 1/16 K. An argument outside the range, or NaN, throws
 * {@link IllegalArgumentException}.
 */
public final class Water {
    public static final double ATMOSPHERE_KPA = 101.325;
    public static final double GRAVITY_MS2 = 9.81;
    public static final double MIN_C = 0;
    public static final double MAX_C = SaturationGrid.MAX_C;

    private static final double[] DENSITY = new double[SaturationGrid.POINTS];
    private static final double[] HEAT_CAPACITY = new double[SaturationGrid.POINTS];
    private static final double[] VISCOSITY = new double[SaturationGrid.POINTS];
    private static final double[] CONDUCTIVITY = new double[SaturationGrid.POINTS];
    private static final double[] ENTHALPY = new double[SaturationGrid.POINTS];
    private static final double[] EXPANSION = new double[SaturationGrid.POINTS];

    /** Narrower than any step of the enthalpy table, so that a bin meets two steps at most. */
    private static final double ENTHALPY_BIN_JKG = 256;
    /** A mixture of streams at the end of the range may round to just past it. */
    private static final double ENTHALPY_ROUNDING_JKG = 1e-6;

    private static final int[] POINT_OF_BIN;
    private static final double MIN_KPA = saturationKpa(MIN_C);
    private static final double MAX_KPA = saturationKpa(MAX_C);

    static {
        for (int point = 0; point < SaturationGrid.POINTS; point++) {
            double kelvin = SaturationGrid.kelvin(point);
            If97.Liquid state = If97.liquid(kelvin, If97.saturationPa(kelvin));
            DENSITY[point] = state.densityKgM3();
            HEAT_CAPACITY[point] = state.heatCapacityJKgK();
            VISCOSITY[point] = WaterTransport.viscosityPaS(kelvin, state.densityKgM3());
            CONDUCTIVITY[point] = WaterTransport.conductivityWMK(kelvin, state);
            ENTHALPY[point] = state.enthalpyJKg();
            EXPANSION[point] = state.expansionPerK();
        }
        POINT_OF_BIN = new int[bin(ENTHALPY[SaturationGrid.LAST]) + 1];
        int point = 0;
        for (int bin = 0; bin < POINT_OF_BIN.length; bin++) {
            while (ENTHALPY[point + 1] <= ENTHALPY[0] + bin * ENTHALPY_BIN_JKG) {
                point++;
            }
            POINT_OF_BIN[bin] = point;
        }
    }

    private Water() {}

    public static double densityKgM3(double celsius) {
        return SaturationGrid.read(DENSITY, celsius);
    }

    public static double heatCapacityJKgK(double celsius) {
        return SaturationGrid.read(HEAT_CAPACITY, celsius);
    }

    public static double viscosityPaS(double celsius) {
        return SaturationGrid.read(VISCOSITY, celsius);
    }

    public static double kinematicViscosityM2S(double celsius) {
        return viscosityPaS(celsius) / densityKgM3(celsius);
    }

    public static double conductivityWMK(double celsius) {
        return SaturationGrid.read(CONDUCTIVITY, celsius);
    }

    public static double prandtl(double celsius) {
        return viscosityPaS(celsius) * heatCapacityJKgK(celsius) / conductivityWMK(celsius);
    }

    /** The isobaric coefficient of volume expansion, which is negative below 4 C. */
    public static double expansionPerK(double celsius) {
        return SaturationGrid.read(EXPANSION, celsius);
    }

    /** Specific enthalpy on the IAPWS scale, whose zero of energy is the liquid at the triple point. */
    public static double enthalpyJKg(double celsius) {
        return SaturationGrid.read(ENTHALPY, celsius);
    }

    /** The inverse of {@link #enthalpyJKg}, exact to rounding. */
    public static double temperatureC(double enthalpyJKg) {
        double least = ENTHALPY[0];
        double most = ENTHALPY[SaturationGrid.LAST];
        if (!(enthalpyJKg >= least - ENTHALPY_ROUNDING_JKG && enthalpyJKg <= most + ENTHALPY_ROUNDING_JKG)) {
            throw new IllegalArgumentException(
                    "Water enthalpy " + enthalpyJKg + " J/kg is outside the range of 0 to " + MAX_C + " C");
        }
        int point = POINT_OF_BIN[bin(enthalpyJKg)];
        if (enthalpyJKg >= ENTHALPY[point + 1]) {
            point++;
        }
        double fraction = (enthalpyJKg - ENTHALPY[point]) / (ENTHALPY[point + 1] - ENTHALPY[point]);
        return withinRange((point + fraction) / SaturationGrid.STEPS_PER_K);
    }

    /** The absolute pressure at which water of this temperature boils. */
    public static double saturationKpa(double celsius) {
        return If97.saturationPa(SaturationGrid.checked(celsius) + If97.ZERO_CELSIUS_K) / 1000;
    }

    /** The boiling point at an absolute pressure from 0.6113 to 8587 kPa: the inverse of {@link #saturationKpa}. */
    public static double saturationC(double absoluteKpa) {
        if (!(absoluteKpa >= MIN_KPA && absoluteKpa <= MAX_KPA)) {
            throw new IllegalArgumentException(
                    "Saturation pressure " + absoluteKpa + " kPa is outside the range 0.6113 to 8587 kPa");
        }
        return withinRange(If97.saturationK(absoluteKpa * 1000) - If97.ZERO_CELSIUS_K);
    }

    private static int bin(double enthalpyJKg) {
        return (int) ((enthalpyJKg - ENTHALPY[0]) / ENTHALPY_BIN_JKG);
    }

    private static double withinRange(double celsius) {
        return Math.max(MIN_C, Math.min(MAX_C, celsius));
    }
}
