package teplo.contracts.stage;

import teplo.contracts.project.Connection;

/**
 * A building's heating system as it was designed, from which follows what it gives with other water. The radiators give
 * heat as the 1.25th power of their mean temperature over the rooms, the law of the temperature schedule.
 *
 * @param supplyC of the water in the radiators, as is {@code returnC}
 * @param coolingK of the network's water on its way through the connection
 * @param exchangerK the load over an independent connection's UA; 0 for any other
 */
public record Radiators(double supplyC, double returnC, double coolingK, double exchangerK) {
    private static final double EXPONENT = 1.25;
    private static final int NEWTON_STEPS = 3;

    /**
     * The share y of the design load that they give, from D y^0.8 + B y = the arriving water's temperature over the rooms.
     * D is the radiators' design mean over the rooms, and B how far the design load would take their mean under the
     * arriving water.
     *
     * @param flowCoolingK how far the design load would cool the flow that arrives
     */
    double output(Connection connection, double arrivingC, double indoorC, double flowCoolingK) {
        return share(arrivingC - indoorC, indoorC, underArrivingK(connection, flowCoolingK));
    }

    /**
     * The same share with nothing to regulate it: the rooms settle where they lose what the radiators give.
     *
     * @param indoorC the rooms' design temperature
     * @param roomsOverK how far the design load keeps the rooms over the outdoor air
     */
    public double unregulatedOutput(
            Connection connection,
            double arrivingC,
            double outdoorC,
            double indoorC,
            double roomsOverK,
            double flowCoolingK) {
        return share(arrivingC - outdoorC, indoorC, underArrivingK(connection, flowCoolingK) + roomsOverK);
    }

    private double share(double overK, double indoorC, double underK) {
        double meanK = (supplyC + returnC) / 2 - indoorC;
        if (overK <= 0 || meanK <= 0) {
            return 0;
        }
        double root = overK / (meanK + underK);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double slope = underK * Math.sqrt(Math.sqrt(root));
            root -= ((meanK + slope) * root - overK) / (meanK + EXPONENT * slope);
        }
        return root * Math.sqrt(Math.sqrt(root));
    }

    private double underArrivingK(Connection connection, double flowCoolingK) {
        double rangeK = supplyC - returnC;
        return switch (connection) {
            // The mixing ratio is fixed, so the radiators' flow follows the network's.
            case DIRECT, ELEVATOR, NONE -> flowCoolingK * (1 - rangeK / (2 * coolingK));
            case MIXING_PUMP -> Math.max(flowCoolingK, rangeK) - rangeK / 2;
            case INDEPENDENT -> flowCoolingK - rangeK / 2 + coldEndK(flowCoolingK - rangeK);
        };
    }

    /** The difference at a counterflow exchanger's cold end, when that at its hot end is so much more. */
    private double coldEndK(double moreK) {
        return Math.abs(moreK) < 1e-9 * exchangerK ? exchangerK : moreK / Math.expm1(moreK / exchangerK);
    }
}
