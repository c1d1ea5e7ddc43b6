package teplo.network.pressure;

import teplo.network.pipe.Tube;

/** What a plain PE-X pipe bears. A project does not name its plastic, and this is the usual one in heat networks. */
public final class PlasticRating {
    /** In service, by class 5 of ISO 10508 as Kiwa BRL 5606 quotes it. */
    static final double LASTING_C = 80;
    /** The scope of EN 15632-3, as is the pressure. */
    static final double HIGHEST_C = 95;

    private static final double HIGHEST_KPA = 1000;
    /** Class 5's coefficients for the temperature in service and for the highest. */
    private static final double LASTING_SAFETY = 1.5;

    private static final double PEAK_SAFETY = 1.3;
    private static final double COLDEST_C = 20;
    private static final double LIFE_H = 50 * 8760;

    private PlasticRating() {}

    /** The standard dimension ratio. */
    public static double sdr(Tube tube) {
        return tube.outerMm() / tube.wallMm();
    }

    /** By the hoop stress at the wall's mean diameter, for water that is at times so hot. */
    public static double allowedKpa(double sdr, double hottestC) {
        double stressKpa = Math.min(
                strengthKpa(Math.min(hottestC, LASTING_C)) / LASTING_SAFETY, strengthKpa(hottestC) / PEAK_SAFETY);
        return Math.min(HIGHEST_KPA, 2 * stressKpa / (sdr - 1));
    }

    /** The reference line of ISO 15875-2 at 50 years, for 20 to 95 °C. Its constants are unconfirmed. */
    private static double strengthKpa(double waterC) {
        double kelvin = Math.max(waterC, COLDEST_C) + 273.15;
        double logMpa = (57_895.49 / kelvin - 105.8618 - Math.log10(LIFE_H)) / (18_506.15 / kelvin + 24.7997);
        return 1000 * Math.pow(10, logMpa);
    }
}
