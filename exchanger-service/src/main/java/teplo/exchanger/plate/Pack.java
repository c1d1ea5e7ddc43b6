package teplo.exchanger.plate;

import static teplo.text.Quantity.VELOCITY_M_S;

import teplo.contracts.calculation.Worksheet;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Flow;
import teplo.physics.Water;
import teplo.text.Message;

/** So many equal units in parallel, each with so many passes of so many channels for either stream, in counterflow. */
record Pack(Plate plate, int units, int channels, int passes) {
    private static final double LEAST_VELOCITY_MS = 0.1;

    private static final Message SLOW_WATER =
            Message.of("plate.slow-water").quantity("least", VELOCITY_M_S, LEAST_VELOCITY_MS);

    double unitAreaM2() {
        return plate.unitAreaM2(channels, passes);
    }

    double areaM2(Worksheet sheet) {
        return sheet.step("Area", "A = N * (2 * m * X - 1) * f")
                .with("N", units)
                .with("m", channels)
                .with("X", passes)
                .with("f", plate.areaM2(), "m²")
                .is(units * unitAreaM2(), "m²");
    }

    double velocityMS(Flow flow, Worksheet sheet) {
        double density = Water.densityKgM3(flow.meanC());
        double velocityMS = sheet.step("Velocity in the channels", "w = G / (rho * N * m * s)")
                .with("G", flow.flowKgS(), "kg/s")
                .with("rho", density, "kg/m³")
                .with("N", units)
                .with("m", channels)
                .with("s", plate.sectionM2(), "m²")
                .is(flow.flowKgS() / (density * units * channels * plate.sectionM2()), "m/s");
        if (velocityMS < LEAST_VELOCITY_MS) {
            sheet.warn(SLOW_WATER);
        }
        return velocityMS;
    }

    /** The volume flow of the bulkier stream, which the nozzles must pass. */
    static double largerFlowM3H(Balance balance) {
        return 3600 * Math.max(volumeM3S(balance.hot()), volumeM3S(balance.cold()));
    }

    static double volumeM3S(Flow flow) {
        return flow.flowKgS() / Water.densityKgM3(flow.meanC());
    }
}
