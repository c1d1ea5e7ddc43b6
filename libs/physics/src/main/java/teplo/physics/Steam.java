package teplo.physics;

/**
 * Dry saturated steam from 0 to 300 C, by its saturation temperature. Source: IAPWS R7-97 (IF97, regions 2 and 4). A
 * temperature outside the range, or NaN, throws {@link IllegalArgumentException}.
 */
public final class Steam {
    private static final double[] DENSITY = new double[SaturationGrid.POINTS];
    private static final double[] ENTHALPY = new double[SaturationGrid.POINTS];

    static {
        for (int point = 0; point < SaturationGrid.POINTS; point++) {
            double kelvin = SaturationGrid.kelvin(point);
            If97.Vapour state = If97.vapour(kelvin, If97.saturationPa(kelvin));
            DENSITY[point] = state.densityKgM3();
            ENTHALPY[point] = state.enthalpyJKg();
        }
    }

    private Steam() {}

    public static double densityKgM3(double celsius) {
        return SaturationGrid.read(DENSITY, celsius);
    }

    public static double enthalpyJKg(double celsius) {
        return SaturationGrid.read(ENTHALPY, celsius);
    }

    public static double latentHeatJKg(double celsius) {
        return enthalpyJKg(celsius) - Water.enthalpyJKg(celsius);
    }
}
