package teplo.network.capacity;

import java.util.function.IntFunction;
import teplo.network.circuit.Resistance;
import teplo.network.model.Values;
import teplo.physics.Friction;

/**
 * How much more each pipe of a core loses, in one line, when its flow departs from that with nothing added. Most depart
 * little, and there a parabola stands for the law of friction. Immutable.
 */
final class CoreLaws {
    /** Within this share of a turbulent flow, the parabola is off by under 0.05 % of the change in the loss. */
    private static final double NEAR = 0.15;

    /** By pipe of the core, and in its direction. */
    final double[] baseKgS;

    private final Resistance[] resistances;
    private final double[] basePa;
    private final double[] baseSlope;
    private final double[] curvature;
    private final double[] nearKgS;

    /** Both are by pipe of the model. */
    CoreLaws(Core core, IntFunction<Resistance> resistanceOf, Values flowsKgS) {
        int count = core.pipes.length;
        baseKgS = new double[count];
        resistances = new Resistance[count];
        basePa = new double[count];
        baseSlope = new double[count];
        curvature = new double[count];
        nearKgS = new double[count];
        for (int pipe = 0; pipe < count; pipe++) {
            Resistance resistance = resistanceOf.apply(core.pipes[pipe]);
            resistances[pipe] = resistance;
            baseKgS[pipe] = core.drawn[pipe] * flowsKgS.get(core.pipes[pipe]);
            double flow = Math.abs(baseKgS[pipe]);
            basePa[pipe] = lossPa(resistance, baseKgS[pipe]);
            baseSlope[pipe] = slope(resistance, flow);
            if ((1 - NEAR) * flow * resistance.reynoldsPerFlow() > Friction.TURBULENT_LIMIT) {
                nearKgS[pipe] = NEAR * flow;
                curvature[pipe] = (slope(resistance, (1 + NEAR) * flow) - slope(resistance, (1 - NEAR) * flow))
                        / (4 * NEAR * baseKgS[pipe]);
            }
        }
    }

    /** With the sign of the flow. */
    static double lossPa(Resistance resistance, double flowKgS) {
        double flow = Math.abs(flowKgS);
        return flowKgS * resistance.dropPerFlow(flow, resistance.factor(flow));
    }

    private static double slope(Resistance resistance, double flow) {
        return resistance.slope(flow, resistance.factor(flow));
    }

    /** Writes, for these changes of flow, the change of each loss and its derivative. */
    void evaluate(double[] moreKgS, double[] morePa, double[] slopes) {
        for (int pipe = 0; pipe < moreKgS.length; pipe++) {
            double more = moreKgS[pipe];
            if (Math.abs(more) <= nearKgS[pipe]) {
                double bend = curvature[pipe] * more;
                morePa[pipe] = (baseSlope[pipe] + bend) * more;
                slopes[pipe] = baseSlope[pipe] + 2 * bend;
            } else {
                Resistance resistance = resistances[pipe];
                double flowKgS = baseKgS[pipe] + more;
                double flow = Math.abs(flowKgS);
                double factor = resistance.factor(flow);
                morePa[pipe] = flowKgS * resistance.dropPerFlow(flow, factor) - basePa[pipe];
                slopes[pipe] = resistance.slope(flow, factor);
            }
        }
    }
}
