package teplo.network.plant;

import java.util.List;
import java.util.Objects;
import teplo.contracts.project.PumpGroup;
import teplo.physics.Water;

/**
 * Equal pumps in parallel. One of them at the relative speed n gives H = n² H0 - s Q², by the affinity laws, in metres of the
 * water at its inlet.
 *
 * @param shutOffM H0
 * @param steepness s, in m for a flow in m³/h
 * @param ratedM3H of one pump, where its efficiency is best
 * @param count those that can run
 * @param installed those for which the plant round them was built
 */
public record PumpSet(
        double shutOffM,
        double steepness,
        double ratedM3H,
        int count,
        int installed,
        double efficiency,
        PumpGroup given) {
    public static final double MOTOR_EFFICIENCY = 0.95;
    /** The efficiency falls off no further beyond this multiple of the rated flow. */
    private static final double MOST_RELATIVE_FLOW = 1.5;
    /** A duty that was solved on the curve meets it only so closely. */
    private static final double ROUNDING_SPEED = 1e-5;

    /**
     * How a flow and a rise are given.
     *
     * @param speed relative to the full one; 0 if none runs
     * @param headM that the pumps make; at a fixed speed it is more than is asked, and the rest is throttled
     */
    public record Duty(int running, double speed, double headM, double electricityKw) {
        public static final Duty IDLE = new Duty(0, 0, 0, 0);

        /** Of all that run. */
        public double shaftKw() {
            return electricityKw * MOTOR_EFFICIENCY;
        }
    }

    /** Fits the line of H against Q² by least squares. One point stands for a curve that starts a third higher. */
    public static PumpSet of(PumpGroup given, double usualEfficiency) {
        List<PumpGroup.CurvePoint> curve = given.curve();
        double meanSquare =
                curve.stream().mapToDouble(PumpSet::squared).average().orElseThrow();
        double meanM = curve.stream()
                .mapToDouble(PumpGroup.CurvePoint::headM)
                .average()
                .orElseThrow();
        double spread = 0;
        double fall = 0;
        for (PumpGroup.CurvePoint point : curve) {
            double offSquare = squared(point) - meanSquare;
            spread += offSquare * offSquare;
            fall += offSquare * (meanM - point.headM());
        }
        double steepness = curve.size() == 1 ? meanM / 3 / meanSquare : fall / spread;
        return new PumpSet(
                meanM + steepness * meanSquare,
                steepness,
                curve.get(curve.size() / 2).flowM3H(),
                given.count(),
                given.count(),
                Objects.requireNonNullElse(given.efficiency(), usualEfficiency),
                given);
    }

    private static double squared(PumpGroup.CurvePoint point) {
        return point.flowM3H() * point.flowM3H();
    }

    /** With another number of pumps in the same plant. */
    public PumpSet withCount(int pumps) {
        return new PumpSet(shutOffM, steepness, ratedM3H, pumps, installed, efficiency, given);
    }

    /** Of one pump. */
    public double headM(double speed, double flowM3H) {
        return speed * speed * shutOffM - steepness * flowM3H * flowM3H;
    }

    /** What a plant that loses {@code ratedLossKpa} at the rated flow of all its pumps loses at this flow. */
    public double plantLossKpa(double ratedLossKpa, double flowKgS, double densityKgM3) {
        double relative = m3H(flowKgS, densityKgM3) / (installed * ratedM3H);
        return ratedLossKpa * relative * relative;
    }

    /** All pumps at full speed, less the loss of their plant; a booster has none. */
    public Curve curve(double ratedLossKpa, double densityKgM3) {
        double kpaPerM = densityKgM3 * Water.GRAVITY_MS2 / 1000;
        double eachM3H = m3H(1, densityKgM3) / count;
        return new Curve(
                kpaPerM * shutOffM,
                kpaPerM * steepness * eachM3H * eachM3H + plantLossKpa(ratedLossKpa, 1, densityKgM3));
    }

    /** The fewest pumps that can give the duty, at the speed that does. None runs with no flow or no rise. */
    public Duty duty(double flowKgS, double riseKpa, double densityKgM3) {
        if (flowKgS <= 0 || riseKpa <= 0) {
            return Duty.IDLE;
        }
        double wantedM = 1000 * riseKpa / (densityKgM3 * Water.GRAVITY_MS2);
        double wholeM3H = m3H(flowKgS, densityKgM3);
        int running = 1;
        while (running < count && speedFor(wantedM, wholeM3H / running) > 1 + ROUNDING_SPEED) {
            running++;
        }
        double eachM3H = wholeM3H / running;
        double speed = given.variableSpeed() ? Math.min(1, speedFor(wantedM, eachM3H)) : 1;
        double madeM = Math.max(wantedM, headM(speed, eachM3H));
        double relative = Math.min(MOST_RELATIVE_FLOW, eachM3H / (speed * ratedM3H));
        double overall = efficiency * relative * (2 - relative) * MOTOR_EFFICIENCY;
        return new Duty(running, speed, madeM, flowKgS * Water.GRAVITY_MS2 * madeM / (1000 * overall));
    }

    private double speedFor(double wantedM, double flowM3H) {
        return Math.sqrt((wantedM + steepness * flowM3H * flowM3H) / shutOffM);
    }

    private static double m3H(double flowKgS, double densityKgM3) {
        return 3600 * flowKgS / densityKgM3;
    }
}
