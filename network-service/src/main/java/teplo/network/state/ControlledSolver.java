package teplo.network.state;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.control.Controls;
import teplo.network.control.Dispatch;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;

/**
 * Finds the flows and pressures of both lines at a point with controls. While no device and no limit has a say in the flows,
 * and every building is fed, each line is solved alone; otherwise {@link Controllers} solve them together. It belongs to
 * one solve.
 */
final class ControlledSolver {
    /** Of a part's draw: a source that feeds no more than this over its limit is within it. */
    static final double LIMIT_SLACK = 1e-5;

    private final NetworkModel model;
    private final Connectivity connectivity;
    private final Controls controls;
    private final Values heldKpa;
    private final Lines lines;
    private final Outlets outlets;
    private final Dispatch dispatch;
    private @Nullable Controllers controllers;

    /** A building that wants no water wants none in any round. */
    ControlledSolver(Connectivity connectivity, PipeSizes sizes, OperatingPoint point) {
        this.connectivity = connectivity;
        model = connectivity.model();
        controls = point.requireControls();
        heldKpa = point.differentialKpa();
        lines = new Lines(connectivity, sizes);
        outlets = new Outlets(connectivity, controls.intakes(), point.draws().reachedBy(connectivity));
        dispatch = new Dispatch(connectivity, controls.sources());
    }

    HydraulicState solve(
            BuildingFlows wanted, Temperatures.Held water, PumpWater pumped, @Nullable HydraulicState start) {
        if (controllers == null) {
            HydraulicState apart = apart(wanted, water, pumped, start);
            if (holds(apart)) {
                return apart;
            }
            ControlledCircuit circuit = new ControlledCircuit(connectivity, lines, outlets, controls, apart);
            controllers = new Controllers(circuit, connectivity, outlets, controls, heldKpa, dispatch);
        }
        return controllers.solve(wanted, water, pumped);
    }

    /** Each building takes all that it may, each source feeds all that it is allowed, and no device counts. */
    private HydraulicState apart(
            BuildingFlows wanted, Temperatures.Held water, PumpWater pumped, @Nullable HydraulicState start) {
        Outlets.Taken taken = outlets.whole(wanted);
        BuildingFlows draws = taken.draws();
        SourceShares.Feeds feeds = outlets.feeds(
                draws, dispatch.allowedKgS(outlets.drawnKgS(draws), pumped.limitKgS(), s -> Double.POSITIVE_INFINITY));
        Function<Line, LineFlows> alone = line -> lines.solve(
                lines.inflowKgS(line, draws, feeds, outlets.added),
                water.of(line),
                start == null ? null : start.line(line).flowsKgS());
        LineFlows supply = alone.apply(Line.SUPPLY);
        LineFlows back = alone.apply(Line.RETURN);
        double[] spareKpa = outlets.spareKpa(
                node -> (supply.pressuresPa().get(node) - back.pressuresPa().get(node)) / 1000);
        Values differentialKpa = Values.of(connectivity.partCount(), part -> {
            int holder = connectivity.holder(part);
            double ableKpa = Math.min(
                    heldKpa.get(holder), curveKpa(holder, feeds.fedKgS().get(holder), pumped));
            return controls.sources().get(holder).followsWorstBuilding()
                    ? Math.min(ableKpa, Math.max(0, -spareKpa[part]))
                    : ableKpa;
        });
        Running running = new Running(
                differentialKpa, Values.filled(model.devices().size(), Double.NaN), taken.passedKgS(), pumped);
        return new HydraulicState(
                wanted,
                draws,
                water,
                feeds.fedKgS(),
                feeds.takenBackKgS(),
                supply,
                back,
                HydraulicState.Coupling.NONE,
                running);
    }

    private double curveKpa(int source, double flowKgS, PumpWater pumped) {
        return controls.sources()
                .get(source)
                .curve(model.rules().plantLossKpa(), pumped.sourceKgM3(source))
                .riseKpa(flowKgS);
    }

    private boolean holds(HydraulicState apart) {
        Running running = apart.requireRunning();
        IntToDoubleFunction differentialKpa =
                node -> running.differentialKpa().get(connectivity.topology().part(node)) - apart.lostKpa(node);
        double[] drawnKgS = outlets.drawnKgS(apart.draws());
        return model.devices().isEmpty()
                && !outlets.anyPassing()
                && outlets.fedBy(differentialKpa)
                && IntStream.range(0, model.sourceCount())
                        .filter(connectivity::runs)
                        .allMatch(s -> {
                            double fedKgS = apart.fedKgS().get(s);
                            if (connectivity.holdsPressure(s)) {
                                return !controls.holdersKeepLimits()
                                        || fedKgS
                                                <= running.water().limitKgS().get(s)
                                                        + LIMIT_SLACK * drawnKgS[connectivity.partOfSource(s)];
                            }
                            double ableKpa = Math.min(
                                    controls.sources().get(s).mostDifferentialKpa(),
                                    curveKpa(s, fedKgS, running.water()));
                            return !controls.allHold()
                                    && (fedKgS == 0 || differentialKpa.applyAsDouble(model.sourceNode(s)) <= ableKpa);
                        });
    }
}
