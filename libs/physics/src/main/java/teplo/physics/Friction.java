package teplo.physics;

/**
 * The Darcy friction factor of a full round pipe: 64/Re up to Re = 2300, the chosen model from Re = 4000, and linear in
 * Re between them, so that the loss has no jump for a network solver to stall on.
 */
public final class Friction {
    public static final double LAMINAR_LIMIT = 2300;
    public static final double TURBULENT_LIMIT = 4000;

    private static final double LAMINAR_END = 64 / LAMINAR_LIMIT;
    private static final double LN_2 = Math.log(2);
    private static final double HALF_LN_10 = Math.log(10) / 2;

    private Friction() {}

    /** The law of turbulent friction; e is roughness over bore. */
    public enum Model {
        /** 1/sqrt(f) = -2 log10(e/3.7 + 2.51/(Re sqrt(f))), for all turbulent flow (Colebrook, 1939). */
        COLEBROOK_WHITE,
        /** f = 0.11 (e + 68/Re)^0.25, for all turbulent flow (Altshul). */
        ALTSHUL,
        /** f = 0.11 e^0.25, for fully rough flow only: it reads low under Re e = 568 (Shifrinson). */
        SHIFRINSON
    }

    /** The kind of flow, by the Reynolds number. */
    public enum Regime {
        LAMINAR,
        TRANSITIONAL,
        TURBULENT
    }

    public static Regime regime(double reynolds) {
        if (!(reynolds >= 0)) {
            throw new IllegalArgumentException("Reynolds number " + reynolds + " must not be negative");
        }
        if (reynolds <= LAMINAR_LIMIT) {
            return Regime.LAMINAR;
        }
        return reynolds < TURBULENT_LIMIT ? Regime.TRANSITIONAL : Regime.TURBULENT;
    }

    /**
     * The Darcy factor in any regime.
     *
     * @param reynolds above zero and finite
     * @param relativeRoughness roughness over bore, from 0 to 1; above 0 for {@link Model#SHIFRINSON}
     * @throws IllegalArgumentException outside these ranges
     */
    public static double factor(Model model, double reynolds, double relativeRoughness) {
        if (!(reynolds > 0 && reynolds < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("Reynolds number " + reynolds + " must be above zero and finite");
        }
        requireRoughness(model, relativeRoughness);
        if (reynolds <= LAMINAR_LIMIT) {
            return 64 / reynolds;
        }
        if (reynolds >= TURBULENT_LIMIT) {
            return turbulent(model, reynolds, relativeRoughness);
        }
        double share = (reynolds - LAMINAR_LIMIT) / (TURBULENT_LIMIT - LAMINAR_LIMIT);
        return LAMINAR_END + share * (turbulent(model, TURBULENT_LIMIT, relativeRoughness) - LAMINAR_END);
    }

    /**
     * The local exponent d ln(f)/d ln(Re), which Newton's method needs: -1 in laminar flow, 0 in fully rough flow.
     *
     * @param factor what {@link #factor} returned for the same arguments
     */
    public static double exponent(Model model, double reynolds, double relativeRoughness, double factor) {
        if (reynolds <= LAMINAR_LIMIT) {
            return -1;
        }
        if (reynolds < TURBULENT_LIMIT) {
            double rise = turbulent(model, TURBULENT_LIMIT, relativeRoughness) - LAMINAR_END;
            return rise / (TURBULENT_LIMIT - LAMINAR_LIMIT) * reynolds / factor;
        }
        return switch (model) {
            case COLEBROOK_WHITE ->
                -2 / (1 + reynolds * relativeRoughness * (HALF_LN_10 / 2.51 / 3.7) + HALF_LN_10 / Math.sqrt(factor));
            case ALTSHUL -> -17 / (relativeRoughness * reynolds + 68);
            case SHIFRINSON -> 0;
        };
    }

    private static void requireRoughness(Model model, double relativeRoughness) {
        if (!(relativeRoughness >= 0 && relativeRoughness <= 1)) {
            throw new IllegalArgumentException("Relative roughness " + relativeRoughness + " is outside 0 to 1");
        }
        if (model == Model.SHIFRINSON && relativeRoughness == 0) {
            throw new IllegalArgumentException("Shifrinson's formula needs a roughness above zero");
        }
    }

    private static double turbulent(Model model, double reynolds, double relativeRoughness) {
        return switch (model) {
            case COLEBROOK_WHITE -> colebrookWhite(reynolds, relativeRoughness);
            case ALTSHUL -> 0.11 * Math.sqrt(Math.sqrt(relativeRoughness + 68 / reynolds));
            case SHIFRINSON -> 0.11 * Math.sqrt(Math.sqrt(relativeRoughness));
        };
    }

    /**
     * With z = ln(10)/(2 sqrt(f)), Colebrook's equation is z = -ln(rough + viscous z). Three substitutions with a rough
     * logarithm come close enough for one step of Clamond's iteration (Ind. Eng. Chem. Res. 48, 2009) to give ten digits.
     */
    private static double colebrookWhite(double reynolds, double relativeRoughness) {
        double rough = relativeRoughness * (1 / 3.7);
        double viscous = 2.51 / HALF_LN_10 / reynolds;
        double z = -roughLog(rough + viscous * 7);
        z = -roughLog(rough + viscous * z);
        z = -roughLog(rough + viscous * z);
        double sum = rough * reynolds * (HALF_LN_10 / 2.51) + z;
        double error = (z + Math.log(rough + viscous * z)) * (1 / (1 + sum));
        double divisor = 1 + sum + error * (1 + error * (1.0 / 3));
        double root = HALF_LN_10 * divisor / (z * divisor - (1 + sum + 0.5 * error) * error * sum);
        return root * root;
    }

    /** The natural logarithm to 0.03: the bits of a double, read as an integer, are nearly linear in it. */
    private static double roughLog(double x) {
        return Double.doubleToRawLongBits(x) * (LN_2 / 0x1p52) - (Double.MAX_EXPONENT - 0.043) * LN_2;
    }
}
