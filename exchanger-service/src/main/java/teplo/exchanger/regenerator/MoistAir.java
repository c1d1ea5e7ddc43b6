package teplo.exchanger.regenerator;

import teplo.physics.Roots;
import teplo.physics.Water;

/**
 * Moist air at one barometric pressure, from -100 to 81 C when saturated. Source: ASHRAE Handbook, Fundamentals,
 * chapter 1; over ice below the triple point. Transport properties are dry air's (U.S. Standard Atmosphere, 1976).
 */
record MoistAir(double barometricPa) {
    static final double HEAT_CAPACITY_J_KG_K = 1006;
    /** Water boils above this at the least barometric pressure allowed, 50 kPa. */
    static final double HOTTEST_SATURATED_C = 81;

    private static final double ZERO_C_K = 273.15;

    static double saturationPa(double celsius) {
        if (celsius > 0.01) {
            return 1000 * Water.saturationKpa(celsius);
        }
        double t = celsius + ZERO_C_K;
        double series = t * (-9.677843e-3 + t * (6.2215701e-7 + t * (2.0747825e-9 - t * 9.484024e-13)));
        return Math.exp(-5674.5359 / t + 6.3925247 + series + 4.1635019 * Math.log(t));
    }

    /** For a kilogram of dry air that holds this many kilograms of vapour. */
    static double enthalpyJKg(double celsius, double moisture) {
        return HEAT_CAPACITY_J_KG_K * celsius + moisture * (2_501_000 + 1860 * celsius);
    }

    static double temperatureC(double enthalpyJKg, double moisture) {
        return (enthalpyJKg - 2_501_000 * moisture) / (HEAT_CAPACITY_J_KG_K + 1860 * moisture);
    }

    static double viscosityPaS(double celsius) {
        double t = celsius + ZERO_C_K;
        return 1.458e-6 * t * Math.sqrt(t) / (t + 110.4);
    }

    static double conductivityWMK(double celsius) {
        double t = celsius + ZERO_C_K;
        return 2.646e-3 * t * Math.sqrt(t) / (t + 245.4 * Math.pow(10, -12 / t));
    }

    double densityKgM3(double celsius) {
        return barometricPa / (287.042 * (celsius + ZERO_C_K));
    }

    double moisture(double vapourPa) {
        return 0.621945 * vapourPa / (barometricPa - vapourPa);
    }

    double saturatedMoisture(double celsius) {
        return moisture(saturationPa(celsius));
    }

    double saturatedEnthalpyJKg(double celsius) {
        return enthalpyJKg(celsius, saturatedMoisture(celsius));
    }

    /** The temperature of saturated air with this enthalpy, which must lie within the range. */
    double saturatedC(double enthalpyJKg) {
        return Roots.find(celsius -> saturatedEnthalpyJKg(celsius) - enthalpyJKg, -100, HOTTEST_SATURATED_C);
    }
}
