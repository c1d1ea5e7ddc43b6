package teplo.physics;

/**
 * The equations of IAPWS R7-97 (IF97) for liquid (region 1), vapour (region 2) and the saturation line (region 4).
 * They are slow and unguarded: {@link Water} and {@link Steam} tabulate them and enforce the range.
 */
final class If97 {
    static final double ZERO_CELSIUS_K = 273.15;
    private static final double GAS_CONSTANT_JKGK = 461.526;

    private static final int[] LIQUID_I = {
        0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 8, 8, 21, 23, 29, 30, 31, 32
    };
    private static final int[] LIQUID_J = {
        -2, -1, 0, 1, 2, 3, 4, 5, -9, -7, -1, 0, 1, 3, -3, 0, 1, 3, 17, -4, 0, 6, -5, -2, 10, -8, -11, -6, -29, -31,
        -38, -39, -40, -41
    };
    private static final double[] LIQUID_N = {
        0.14632971213167,
        -0.84548187169114,
        -3.7563603672040,
        3.3855169168385, //
        -0.95791963387872,
        0.15772038513228,
        -0.16616417199501e-1,
        0.81214629983568e-3,
        0.28319080123804e-3,
        -0.60706301565874e-3,
        -0.18990068218419e-1,
        -0.32529748770505e-1,
        -0.21841717175414e-1,
        -0.52838357969930e-4,
        -0.47184321073267e-3,
        -0.30001780793026e-3,
        0.47661393906987e-4,
        -0.44141845330846e-5,
        -0.72694996297594e-15,
        -0.31679644845054e-4,
        -0.28270797985312e-5,
        -0.85205128120103e-9,
        -0.22425281908000e-5,
        -0.65171222895601e-6,
        -0.14341729937924e-12,
        -0.40516996860117e-6,
        -0.12734301741641e-8,
        -0.17424871230634e-9,
        -0.68762131295531e-18,
        0.14478307828521e-19,
        0.26335781662795e-22,
        -0.11947622640071e-22,
        0.18228094581404e-23,
        -0.93537087292458e-25
    };

    // The ideal-gas part of region 2, less its constant term, which no derivative keeps.
    private static final int[] IDEAL_J = {1, -5, -4, -3, -2, -1, 2, 3};
    private static final double[] IDEAL_N = {
        10.086655968018,
        -0.56087911283020e-2,
        0.71452738081455e-1,
        -0.40710498223928,
        1.4240819171444,
        -4.3839511319450,
        -0.28408632460772,
        0.21268463753307e-1
    };
    private static final int[] VAPOUR_I = {
        1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 5, 6, 6, 6, 7, 7, 7, 8, 8, 9, 10, 10, 10, 16, 16, 18, 20,
        20, 20, 21, 22, 23, 24, 24, 24
    };
    private static final int[] VAPOUR_J = {
        0, 1, 2, 3, 6, 1, 2, 4, 7, 36, 0, 1, 3, 6, 35, 1, 2, 3, 7, 3, 16, 35, 0, 11, 25, 8, 36, 13, 4, 10, 14, 29, 50,
        57, 20, 35, 48, 21, 53, 39, 26, 40, 58
    };
    private static final double[] VAPOUR_N = {
        -0.17731742473213e-2,
        -0.17834862292358e-1,
        -0.45996013696365e-1,
        -0.57581259083432e-1, //
        -0.50325278727930e-1,
        -0.33032641670203e-4,
        -0.18948987516315e-3,
        -0.39392777243355e-2,
        -0.43797295650573e-1,
        -0.26674547914087e-4,
        0.20481737692309e-7,
        0.43870667284435e-6,
        -0.32277677238570e-4,
        -0.15033924542148e-2,
        -0.40668253562649e-1,
        -0.78847309559367e-9,
        0.12790717852285e-7,
        0.48225372718507e-6,
        0.22922076337661e-5,
        -0.16714766451061e-10,
        -0.21171472321355e-2,
        -23.895741934104,
        -0.59059564324270e-17,
        -0.12621808899101e-5,
        -0.38946842435739e-1,
        0.11256211360459e-10,
        -8.2311340897998,
        0.19809712802088e-7,
        0.10406965210174e-18,
        -0.10234747095929e-12,
        -0.10018179379511e-8,
        -0.80882908646985e-10,
        0.10693031879409,
        -0.33662250574171,
        0.89185845355421e-24,
        0.30629316876232e-12,
        -0.42002467698208e-5,
        -0.59056029685639e-25,
        0.37826947613457e-5,
        -0.12768608934681e-14,
        0.73087610595061e-28,
        0.55414715350778e-16,
        -0.94369707241210e-6
    };

    private static final double N1 = 1167.0521452767;
    private static final double N2 = -724213.16703206;
    private static final double N3 = -17.073846940092;
    private static final double N4 = 12020.824702470;
    private static final double N5 = -3232555.0322333;
    private static final double N6 = 14.915108613530;
    private static final double N7 = -4823.2657361591;
    private static final double N8 = 405113.40542057;
    private static final double N9 = -0.23855557567849;
    private static final double N10 = 650.17534844798;

    private If97() {}

    record Liquid(
            double densityKgM3,
            double enthalpyJKg,
            double heatCapacityJKgK,
            double isochoricHeatCapacityJKgK,
            double expansionPerK,
            double compressibilityPerPa) {}

    record Vapour(double densityKgM3, double enthalpyJKg) {}

    /** Region 1, from the derivatives of the Gibbs energy by reduced pressure (p) and inverse temperature (t). */
    static Liquid liquid(double kelvin, double pressurePa) {
        double referencePa = 16.53e6;
        double tau = 1386 / kelvin;
        double a = 7.1 - pressurePa / referencePa;
        double b = tau - 1.222;
        double gp = 0;
        double gpp = 0;
        double gt = 0;
        double gtt = 0;
        double gpt = 0;
        for (int k = 0; k < LIQUID_N.length; k++) {
            int i = LIQUID_I[k];
            int j = LIQUID_J[k];
            double term = LIQUID_N[k] * Math.pow(a, i) * Math.pow(b, j);
            gp -= term * i / a;
            gpp += term * i * (i - 1) / (a * a);
            gt += term * j / b;
            gtt += term * j * (j - 1) / (b * b);
            gpt -= term * i * j / (a * b);
        }
        double heatCapacity = -GAS_CONSTANT_JKGK * tau * tau * gtt;
        double mixed = gp - tau * gpt;
        return new Liquid(
                referencePa / (GAS_CONSTANT_JKGK * kelvin * gp),
                GAS_CONSTANT_JKGK * kelvin * tau * gt,
                heatCapacity,
                heatCapacity + GAS_CONSTANT_JKGK * mixed * mixed / gpp,
                mixed / (gp * kelvin),
                -gpp / (gp * referencePa));
    }

    static Vapour vapour(double kelvin, double pressurePa) {
        double pi = pressurePa / 1e6;
        double tau = 540 / kelvin;
        double compressibilityFactor = 1;
        double gt = 0;
        for (int k = 0; k < IDEAL_N.length; k++) {
            gt += IDEAL_N[k] * IDEAL_J[k] * Math.pow(tau, IDEAL_J[k] - 1);
        }
        for (int k = 0; k < VAPOUR_N.length; k++) {
            double term = VAPOUR_N[k] * Math.pow(pi, VAPOUR_I[k]) * Math.pow(tau - 0.5, VAPOUR_J[k]);
            compressibilityFactor += term * VAPOUR_I[k];
            gt += term * VAPOUR_J[k] / (tau - 0.5);
        }
        double gasTerm = GAS_CONSTANT_JKGK * kelvin;
        return new Vapour(pressurePa / (gasTerm * compressibilityFactor), gasTerm * tau * gt);
    }

    static double saturationPa(double kelvin) {
        double theta = kelvin + N9 / (kelvin - N10);
        double a = (theta + N1) * theta + N2;
        double b = (N3 * theta + N4) * theta + N5;
        double c = (N6 * theta + N7) * theta + N8;
        double beta = 2 * c / (Math.sqrt(b * b - 4 * a * c) - b);
        return 1e6 * beta * beta * beta * beta;
    }

    static double saturationK(double pressurePa) {
        double beta = Math.sqrt(Math.sqrt(pressurePa / 1e6));
        double e = (beta + N3) * beta + N6;
        double f = (N1 * beta + N4) * beta + N7;
        double g = (N2 * beta + N5) * beta + N8;
        double d = 2 * g / (-f - Math.sqrt(f * f - 4 * e * g));
        return (N10 + d - Math.sqrt((N10 + d) * (N10 + d) - 4 * (N9 + N10 * d))) / 2;
    }
}
