package teplo.contracts.stage;

/**
 * The temperatures of a heating system against its relative load q, by Sokolov's equations (District Heating and Heat
 * Networks). They take the relative flow W, which is 1 under control by temperature alone.
 *
 * @param supplyC at design, as are {@code returnC} and the radiators' supply {@code radiatorC}
 */
public record HeatingCurve(double indoorC, double supplyC, double returnC, double radiatorC) {
    /** How far the radiators' mean is over the rooms at design. */
    public double overRoomsK() {
        return (radiatorC + returnC) / 2 - indoorC;
    }

    /** Of the water in the radiators. */
    public double meanC(double load) {
        return indoorC + overRoomsK() * Math.pow(load, 0.8);
    }

    public double supplyC(double load, double flow) {
        return meanC(load) + (supplyC - returnC - rangeK() / 2) * load / flow;
    }

    public double returnC(double load, double flow) {
        return meanC(load) - rangeK() / 2 * load / flow;
    }

    public double radiatorC(double load, double flow) {
        return meanC(load) + rangeK() / 2 * load / flow;
    }

    /**
     * The relative flow that the taps of an open system leave to the heating, on the corrected schedule.
     *
     * @param drawPerK the taps' flow over the design heating flow, for each kelvin between supply and return
     */
    public double flowBesideTaps(double load, double hotWaterC, double drawPerK) {
        if (returnC(load, 1) >= hotWaterC) {
            return 1;
        }
        return (1 - drawPerK * rangeK() / 2)
                / (1 + drawPerK * (hotWaterC - indoorC) / load - drawPerK * overRoomsK() / Math.pow(load, 0.2));
    }

    private double rangeK() {
        return radiatorC - returnC;
    }
}
