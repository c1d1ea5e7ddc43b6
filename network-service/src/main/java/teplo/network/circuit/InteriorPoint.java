package teplo.network.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One solve of a circuit. The steady flows are those of least content within their bounds (Collins and others, Management
 * Science 24, 1978), a convex problem. Each step is Newton's, through the nodes' pressures (Todini and Pilati, 1988). The
 * bounds enter as barriers that are lowered step by step (Nocedal and Wright, Numerical Optimization, ch. 19), so no
 * valve has a status that could switch back and forth.
 */
final class InteriorPoint {
    private static final int MOST_ITERATIONS = 300;
    private static final int MOST_SHORTENINGS = 30;

    // The barrier and the tolerance are shares of the typical pressure.
    private static final double FAR_BARRIER = 0.04;
    private static final double NEAR_BARRIER = 1e-5;
    private static final double LAST_BARRIER = 1e-12;
    private static final double TOLERANCE = 1e-9;

    /** Against the typical pressure over the whole flow. A branch with less slope would magnify rounding. */
    private static final double LEAST_SLOPE = 1e-10;

    private final Circuit circuit;
    private final List<Branch> branches;
    private final double[] inflowKgS;
    private final double typicalPa;
    private final double wholeKgS;
    private final List<Bound> bounds = new ArrayList<>();
    private final NodalMatrix.Factor factor;
    private final double[] flowsKgS;
    private final double[] pressuresPa;
    private final double[] stepsKgS;
    private final double[] conductances;
    private Branch.Fall[] falls;
    private double barrierPa;

    InteriorPoint(Circuit circuit, List<Branch> branches, double[] inflowKgS, Circuit.State start, double typicalPa) {
        this.circuit = circuit;
        this.branches = branches;
        this.inflowKgS = inflowKgS;
        this.typicalPa = typicalPa;
        factor = circuit.matrix.new Factor();
        flowsKgS = new double[branches.size()];
        pressuresPa = new double[inflowKgS.length];
        stepsKgS = new double[flowsKgS.length];
        conductances = new double[flowsKgS.length];
        Arrays.setAll(pressuresPa, start::pressurePa);
        barrierPa = typicalPa * (start.converged() ? NEAR_BARRIER : FAR_BARRIER);
        Arrays.setAll(flowsKgS, b -> startInside(b, start.flowKgS(b)));
        wholeKgS = Arrays.stream(flowsKgS).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
        falls = fallsAfter(0);
    }

    private double startInside(int b, double startKgS) {
        Branch branch = branches.get(b);
        int first = bounds.size();
        if (Double.isFinite(branch.leastKgS())) {
            bounds.add(new Bound(b, branch.leastKgS(), 1, branch.typicalKgS()));
        }
        if (Double.isFinite(branch.mostKgS())) {
            bounds.add(new Bound(b, branch.mostKgS(), -1, branch.typicalKgS()));
        }
        double flowKgS = Math.max(branch.leastKgS(), Math.min(branch.mostKgS(), startKgS));
        for (Bound bound : bounds.subList(first, bounds.size())) {
            flowKgS =
                    bound.inside(flowKgS, acrossPa(b) - branch.law().at(flowKgS).pa(), barrierPa, typicalPa);
        }
        for (Bound bound : bounds.subList(first, bounds.size())) {
            bound.start(flowKgS, barrierPa);
        }
        return flowKgS;
    }

    /** Where the bounds leave the inflows no way, the steps grow until they are no numbers. */
    Circuit.State solve() {
        double[] startPa = pressuresPa.clone();
        for (int iteration = 1; ; iteration++) {
            findStep();
            if (!Double.isFinite(Arrays.stream(stepsKgS).sum())) {
                return new Circuit.State(flowsKgS, startPa, iteration, false);
            }
            double share = takeStep();
            double residualPa = residualPa();
            double productPa =
                    bounds.stream().mapToDouble(Bound::productPa).max().orElse(0);
            boolean converged = share == 1 && residualPa <= tolerancePa() && productPa <= 2 * LAST_BARRIER * typicalPa;
            if (converged || iteration == MOST_ITERATIONS) {
                bounds.stream()
                        .filter(bound -> bound.binds(typicalPa))
                        .forEach(bound -> flowsKgS[bound.branch] = bound.flowKgS);
                return new Circuit.State(flowsKgS, pressuresPa, iteration, converged);
            }
            lowerBarrier(share, residualPa);
        }
    }

    /** Fast after a whole step, and never far ahead of the laws. */
    private void lowerBarrier(double share, double residualPa) {
        double meanPa = bounds.stream().mapToDouble(Bound::productPa).average().orElse(0);
        double loweredPa = meanPa * Math.max(0.01, Math.min(0.8, (1 - share) * (1 - share)));
        double heldPa = residualPa > tolerancePa() ? Math.min(barrierPa, 1e-3 * residualPa) : 0;
        barrierPa = Math.max(LAST_BARRIER * typicalPa, Math.max(loweredPa, heldPa));
    }

    /** Finds the step of the flows that meets the linearised laws and balances the nodes, and moves the pressures. */
    private void findStep() {
        double leastSlope = LEAST_SLOPE * typicalPa / wholeKgS;
        double[] slopes = new double[flowsKgS.length];
        Arrays.setAll(slopes, b -> Math.max(leastSlope, falls[b].slopePaSKg()));
        double[] drivingPa = drivingPa();
        for (Bound bound : bounds) {
            slopes[bound.branch] += bound.slopePaSKg();
            drivingPa[bound.branch] += bound.sign * bound.wantedPushPa(barrierPa);
        }
        int[] junction = circuit.junction;
        double[] surplus = new double[circuit.junctionCount + 1];
        for (int node = 0; node < inflowKgS.length; node++) {
            surplus[junction[node]] += inflowKgS[node];
        }
        for (int b = 0; b < flowsKgS.length; b++) {
            conductances[b] = 1 / slopes[b];
            double flowKgS = flowsKgS[b] + drivingPa[b] * conductances[b];
            surplus[junction[circuit.from[b]]] -= flowKgS;
            surplus[junction[circuit.to[b]]] += flowKgS;
        }
        factor.solve(conductances, surplus);
        double[] risePa = surplus;
        Arrays.setAll(
                stepsKgS,
                b -> conductances[b]
                        * (drivingPa[b] + risePa[junction[circuit.from[b]]] - risePa[junction[circuit.to[b]]]));
        Arrays.setAll(pressuresPa, node -> pressuresPa[node] + risePa[junction[node]]);
    }

    /** Goes as far as the bounds and the laws' curvature allow, and gives the least share of a step that was taken. */
    private double takeStep() {
        double flowShare = 1;
        double pushShare = 1;
        for (Bound bound : bounds) {
            flowShare = Math.min(flowShare, bound.flowReach(stepsKgS[bound.branch]));
            pushShare = Math.min(pushShare, bound.pushReach(stepsKgS[bound.branch], barrierPa));
        }
        Branch.Fall[] after = fallsAfter(flowShare);
        for (int i = 0; i < MOST_SHORTENINGS && overshoots(after, flowShare); i++) {
            flowShare /= 2;
            after = fallsAfter(flowShare);
        }
        falls = after;
        for (int b = 0; b < flowsKgS.length; b++) {
            flowsKgS[b] += flowShare * stepsKgS[b];
        }
        for (Bound bound : bounds) {
            bound.move(flowShare * stepsKgS[bound.branch], pushShare);
        }
        return Math.min(flowShare, pushShare);
    }

    private Branch.Fall[] fallsAfter(double share) {
        Branch.Fall[] after = new Branch.Fall[flowsKgS.length];
        Arrays.setAll(after, b -> branches.get(b).law().at(flowsKgS[b] + share * stepsKgS[b]));
        return after;
    }

    /** Whether the content rises at the end of the step over half as steeply as it fell at its start. */
    private boolean overshoots(Branch.Fall[] after, double share) {
        double fallingW = 0;
        double curvingW = 0;
        double mostBentPa = 0;
        for (int b = 0; b < flowsKgS.length; b++) {
            double stepKgS = stepsKgS[b];
            double bentPa = after[b].pa() - falls[b].pa() - share * stepKgS * falls[b].slopePaSKg();
            fallingW += stepKgS * stepKgS / conductances[b];
            curvingW += bentPa * stepKgS;
            mostBentPa = Math.max(mostBentPa, Math.abs(bentPa));
        }
        return mostBentPa > tolerancePa() && curvingW > (1.5 - share) * fallingW;
    }

    /** By branch, the pressure across it that its law does not use up. */
    private double[] drivingPa() {
        double[] drivingPa = new double[flowsKgS.length];
        Arrays.setAll(drivingPa, b -> acrossPa(b) - falls[b].pa());
        return drivingPa;
    }

    private double acrossPa(int branch) {
        return pressuresPa[circuit.from[branch]] - pressuresPa[circuit.to[branch]];
    }

    private double residualPa() {
        double[] drivingPa = drivingPa();
        bounds.forEach(bound -> drivingPa[bound.branch] += bound.sign * bound.pushPa());
        return Arrays.stream(drivingPa).map(Math::abs).max().orElse(0);
    }

    private double tolerancePa() {
        return TOLERANCE * Arrays.stream(pressuresPa).map(Math::abs).reduce(typicalPa, Math::max);
    }
}
