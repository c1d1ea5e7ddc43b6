package teplo.network.capacity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.study.CapacityRequest;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.hydraulics.LossLaw;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.pipe.Tube;
import teplo.network.pressure.PressureLimits;
import teplo.network.state.NetworkState;
import teplo.physics.Roots;
import teplo.physics.Water;

/**
 * The limits in one state, each as a pressure or a flow. What is held just at a limit, as by a valve, does not pass it.
 * Immutable.
 */
final class Bounds {
    /** Controllers are solved only so closely. */
    private static final double SLACK_PA = 1;

    private static final double SLACK_SHARE = 1e-5;

    private final NetworkState base;
    private final double addedRequiredPa;
    private final double[] requiredPa;
    private final double ratingPa;
    private final double leastSupplyPa;
    private final double leastReturnPa;
    private final Both<Pinch[]> pipes;

    /** The state has nothing added, and all water of each line at these temperatures. */
    Bounds(NetworkState base, PipeSizes sizes, double supplyC, double returnC, CapacityRequest request) {
        this.base = base;
        NetworkModel model = base.connectivity().model();
        addedRequiredPa = 1000 * request.requiredDifferentialKpa();
        requiredPa = new double[model.nodeCount()];
        Arrays.fill(requiredPa, Double.NEGATIVE_INFINITY);
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (base.hydraulics().wanted().flowKgS().get(tap) > 0) {
                int node = model.tapNode(tap);
                requiredPa[node] =
                        Math.max(requiredPa[node], 1000 * model.consumer(tap).requiredDifferentialKpa());
            }
        }
        ratingPa = 1000 * PressureLimits.of(model, List.of()).ratingKpa();
        leastSupplyPa = 1000 * Math.max(0, PressureLimits.boilsUnderKpa(supplyC));
        leastReturnPa = 1000 * Math.max(0, PressureLimits.boilsUnderKpa(returnC));
        pipes = Both.each(line -> {
            double waterC = line == Line.SUPPLY ? supplyC : returnC;
            Map<Kind, Pinch> known = new HashMap<>();
            Pinch[] mostKgS = new Pinch[model.pipeCount()];
            Arrays.setAll(mostKgS, pipe -> {
                Pinch most = known.computeIfAbsent(
                        new Kind(sizes.tube(pipe), model.law(pipe), model.isLink(pipe)),
                        kind -> kind.mostKgS(waterC, request));
                return new Pinch(most.room(), most.limit(), pipe);
            });
            return mostKgS;
        });
    }

    /** A link has no length, and so no specific loss. */
    private record Kind(Tube tube, LossLaw law, boolean link) {
        Pinch mostKgS(double waterC, CapacityRequest request) {
            double fastKgS = request.maxVelocityMS() * Water.densityKgM3(waterC) * tube.areaM2();
            Double mostPaM = request.maxSpecificLossPaM();
            if (mostPaM != null && !link) {
                DoubleUnaryOperator overPaM =
                        kgS -> law.at(tube, 1, kgS, waterC, Worksheet.quiet()).specificLossPaM() - mostPaM;
                if (overPaM.applyAsDouble(fastKgS) > 0) {
                    return new Pinch(Roots.find(overPaM, 0, fastKgS), Limit.SPECIFIC_LOSS, 0);
                }
            }
            return new Pinch(fastKgS, Limit.VELOCITY, 0);
        }
    }

    /** The most flow in one line of a pipe, and the limit that sets it. */
    Pinch pipeKgS(Line line, int pipe) {
        return pipes.of(line)[pipe];
    }

    /** Infinite if it has no limit. */
    double sourceKgS(int source) {
        double limitKgS = base.point().requireControls().sources().get(source).limitKgS();
        return limitKgS * (1 + SLACK_SHARE);
    }

    /** The most that a building there requires; minus infinity if none draws water. */
    double requiredPa(int node) {
        return requiredPa[node];
    }

    /** How far these gauge pressures are within a rule. */
    double marginPa(PressureRule rule, int node, double supplyPa, double returnPa) {
        double leastPa = switch (rule) {
            case DIFFERENTIAL -> requiredPa[node];
            case SUPPLY_LOW -> leastSupplyPa;
            case RETURN_LOW -> leastReturnPa;
            case SUPPLY_HIGH, RETURN_HIGH -> -ratingPa;
        };
        return rule.gainPa(supplyPa, returnPa) - leastPa + SLACK_PA;
    }

    /** How much more they give the added load than it needs. */
    double addedMarginPa(double supplyPa, double returnPa) {
        return supplyPa - returnPa - addedRequiredPa + SLACK_PA;
    }
}
