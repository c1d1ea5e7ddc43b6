package teplo.network.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.stage.Uptake;
import teplo.network.model.Conduction;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.physics.Water;

/**
 * One solve that carries heat. Flows, cooling and the buildings' draws are repeated until they agree; whatever the round,
 * mass and heat balance.
 */
final class HeatRounds {
    private static final int MOST_ROUNDS = 180;
    /** After so many rounds the water's weight is held, so that a nearly idle ring cannot turn back and forth for ever. */
    static final int FREE_WEIGHT_ROUNDS = 60;

    private static final double SETTLED_DRAW_SHARE = 0.002;

    private final NetworkModel model;
    private final Connectivity connectivity;
    private final OperatingPoint point;
    private final Temperatures.Carried carried;
    private final Solver solver;
    private final @Nullable SourceHeat sourceHeat;
    private final BuildingFlows nominal;
    private final double coldJKg;
    private final LineHeat supply;
    private final LineHeat back;
    private final Uptake[] uptakes;
    private final double[] sourceC;
    private final @Nullable NetworkState start;

    /** Finds the flows of one round. */
    private interface Solver {
        HydraulicState flows(BuildingFlows wanted, Temperatures.Held water, @Nullable HydraulicState from);
    }

    HeatRounds(
            Connectivity connectivity,
            PipeSizes sizes,
            OperatingPoint point,
            Temperatures.Carried carried,
            @Nullable NetworkState start) {
        this.connectivity = connectivity;
        this.point = point;
        this.carried = carried;
        this.start = start;
        model = connectivity.model();
        nominal = point.draws().reachedBy(connectivity);
        coldJKg = Water.enthalpyJKg(model.site().coldWaterC());
        List<Conduction> conduction = sizes.conduction(point.weather());
        ThermalState before = start == null ? null : start.heat();
        double groundC = point.weather().groundC();
        supply = new LineHeat(
                connectivity,
                Line.SUPPLY,
                conduction,
                groundC,
                before == null ? LineTemperatures.uniform(model, carried.scheduleC()) : before.supply());
        back = new LineHeat(
                connectivity,
                Line.RETURN,
                conduction,
                groundC,
                before == null ? LineTemperatures.uniform(model, model.site().returnC()) : before.back());
        uptakes = new Uptake[model.tapCount()];
        sourceC = new double[model.sourceCount()];
        if (point.controls() == null) {
            sourceHeat = null;
            solver = new HydraulicSolver(connectivity, sizes, point.differentialKpa())::solve;
        } else {
            SourceHeat heat = new SourceHeat(model, point.controls(), carried);
            ControlledSolver controlled = new ControlledSolver(connectivity, sizes, point);
            sourceHeat = heat;
            solver = (wanted, water, from) -> controlled.solve(wanted, water, heat.water(supply, back), from);
        }
    }

    NetworkState solve() {
        HydraulicState flows = firstFlows();
        WaterWeights supplyWeights = new WaterWeights(connectivity, Line.SUPPLY, supply);
        WaterWeights returnWeights = new WaterWeights(connectivity, Line.RETURN, back);
        int iterations = 0;
        for (int round = 1; ; round++) {
            iterations += flows.iterations();
            Values arrivedC = Values.of(model.tapCount(), tap -> supply.nodeC(model.tapNode(tap)));
            Values cameBackC = Values.of(model.sourceCount(), s -> back.nodeC(model.sourceNode(s)));
            List<Convergence.Circulation> unsettled = carryHeat(flows);
            Convergence.Drift drift = drift(arrivedC, cameBackC, flows);
            boolean weightsFree = round <= FREE_WEIGHT_ROUNDS;
            if ((round > 2
                            && drift.settled()
                            && drawsHold(flows.wanted())
                            && (!weightsFree
                                    || (supplyWeights.hold(flows.water()) && returnWeights.hold(flows.water()))))
                    || round == MOST_ROUNDS) {
                return new NetworkState(
                        point,
                        connectivity,
                        flows,
                        OwnPeakLoss.none(model),
                        heat(flows),
                        Convergence.of(flows, round, iterations, drift, unsettled));
            }
            double step = step(round);
            learnLimits(flows, step);
            Temperatures.Held water = new Temperatures.Held(
                    supplyWeights.moved(flows.water(), step, weightsFree),
                    returnWeights.moved(flows.water(), step, weightsFree));
            flows = solver.flows(redrawn(flows.wanted(), step), water, flows);
        }
    }

    private void learnLimits(HydraulicState flows, double step) {
        if (sourceHeat != null) {
            sourceHeat.learn(flows, s -> givenW(flows, s), step);
        }
    }

    /** Ever more damped; but once the weights are held little is left to swing, and short steps would only creep. */
    private static double step(int round) {
        if (round <= FREE_WEIGHT_ROUNDS) {
            return round <= 6 ? 1 : round <= 30 ? 0.5 : 0.2;
        }
        return round <= MOST_ROUNDS - FREE_WEIGHT_ROUNDS ? 0.7 : 0.2;
    }

    /** The draws of another point are no start, as those that are pinned would never be corrected. */
    private HydraulicState firstFlows() {
        if (start == null) {
            return solver.flows(
                    nominal,
                    Temperatures.Held.uniform(
                            model, carried.scheduleC(), model.site().returnC()),
                    null);
        }
        HydraulicState before = start.hydraulics();
        return solver.flows(
                start.point().temperatures().equals(carried)
                                && start.connectivity().equals(connectivity)
                        ? before.wanted()
                        : nominal,
                before.water(),
                before);
    }

    private List<Convergence.Circulation> carryHeat(HydraulicState flows) {
        List<Convergence.Circulation> unsettled = new ArrayList<>();
        supply.clearFeeds();
        for (int s = 0; s < model.sourceCount(); s++) {
            sourceC[s] = suppliedC(flows, s);
            supply.feed(model.sourceNode(s), flows.fedKgS().get(s), sourceC[s]);
        }
        supply.walk(flows.supply().flowsKgS(), back).ifPresent(unsettled::add);
        back.clearFeeds();
        for (int tap = 0; tap < model.tapCount(); tap++) {
            int node = model.tapNode(tap);
            double passedKgS =
                    flows.running() == null ? 0 : flows.running().passedKgS().get(tap);
            Uptake uptake =
                    carried.takers().get(tap).take(flows.draws().flowKgS().get(tap), passedKgS, supply.nodeC(node));
            uptakes[tap] = uptake;
            back.feed(node, uptake.returnedKgS(), uptake.returnC());
        }
        back.walk(flows.back().flowsKgS(), supply).ifPresent(unsettled::add);
        return unsettled;
    }

    /** A source cools no water: what comes back hotter than its setting goes out again, with its last drift to spare. */
    private double suppliedC(HydraulicState flows, int source) {
        double setC = carried.sourceC().get(source);
        double fedKgS = flows.fedKgS().get(source);
        return fedKgS > 0
                ? Math.max(setC, Water.temperatureC(takenInW(flows, source) / fedKgS) + Convergence.Drift.SETTLED_K)
                : setC;
    }

    private double givenW(HydraulicState flows, int source) {
        return flows.fedKgS().get(source) * Water.enthalpyJKg(sourceC[source]) - takenInW(flows, source);
    }

    /** The enthalpy of the water that comes back to a source, and of its make-up. */
    private double takenInW(HydraulicState flows, int source) {
        double backKgS = flows.takenBackKgS().get(source);
        return backKgS * Water.enthalpyJKg(back.nodeC(model.sourceNode(source)))
                + (flows.fedKgS().get(source) - backKgS) * coldJKg;
    }

    private Convergence.Drift drift(Values arrivedC, Values cameBackC, HydraulicState flows) {
        Convergence.Drift drift = Convergence.Drift.NONE;
        for (int tap = 0; tap < model.tapCount(); tap++) {
            drift = drift.or(model.tapNode(tap), supply.nodeC(model.tapNode(tap)) - arrivedC.get(tap));
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            drift = drift.or(model.sourceNode(s), back.nodeC(model.sourceNode(s)) - cameBackC.get(s));
            if (sourceHeat != null) {
                drift = drift.or(model.sourceNode(s), sourceHeat.missK(flows, s, givenW(flows, s)));
            }
        }
        return drift;
    }

    /** After a damped step, temperatures may stand still before a draw has reached what they ask for. */
    private boolean drawsHold(BuildingFlows wanted) {
        return IntStream.range(0, model.tapCount())
                .allMatch(tap ->
                        Math.abs(wantedKgS(tap) - wanted.flowKgS().get(tap)) <= SETTLED_DRAW_SHARE * wantedKgS(tap));
    }

    private double wantedKgS(int tap) {
        return connectivity.reaches(tap) ? carried.takers().get(tap).wantedKgS(supply.nodeC(model.tapNode(tap))) : 0;
    }

    private BuildingFlows redrawn(BuildingFlows wanted, double step) {
        return BuildingFlows.of(carried.takers(), Values.of(model.tapCount(), tap -> {
            double beforeKgS = wanted.flowKgS().get(tap);
            return beforeKgS + step * (wantedKgS(tap) - beforeKgS);
        }));
    }

    private ThermalState heat(HydraulicState flows) {
        return new ThermalState(
                supply.temperatures(),
                back.temperatures(),
                List.of(uptakes),
                Values.copyOf(sourceC),
                Values.of(model.sourceCount(), s -> givenW(flows, s) / 1000));
    }
}
