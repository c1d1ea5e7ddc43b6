package teplo.network.state;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.control.Controls;
import teplo.network.control.Dispatch;
import teplo.network.control.Settling;
import teplo.network.control.SourceSetting;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.plant.PumpSet;
import teplo.network.solver.Topology;

/**
 * A point with controls on the premise that every building takes all that it may and each source feeds all that it is
 * allowed. The lines are then apart, and a device only steps the pressure in its pipe. It belongs to one solve.
 */
final class FedLines {
    /** Settings are in these. */
    private static final double SCALE_KPA = 100;

    private static final double TOLERANCE = 1e-6;

    private final NetworkModel model;
    private final Connectivity connectivity;
    private final Lines lines;
    private final Outlets outlets;
    private final Controls controls;
    private final Values heldKpa;
    private final Dispatch dispatch;
    private final List<LaidDevice> devices;
    /** By device, its throttling or its rise; then by part, the holder's differential. */
    private final double[] settings;

    private @Nullable HydraulicState last;
    private boolean settled;

    FedLines(Connectivity connectivity, Lines lines, Outlets outlets, OperatingPoint point, Dispatch dispatch) {
        this.connectivity = connectivity;
        this.lines = lines;
        this.outlets = outlets;
        this.dispatch = dispatch;
        model = connectivity.model();
        controls = point.requireControls();
        heldKpa = point.differentialKpa();
        devices = model.devices();
        settings = new double[devices.size() + connectivity.partCount()];
    }

    /** Whether the premise holds is for {@link #holds} to say. */
    HydraulicState solve(
            BuildingFlows wanted, Temperatures.Held water, PumpWater pumped, @Nullable HydraulicState start) {
        Outlets.Taken taken = outlets.whole(wanted);
        BuildingFlows draws = taken.draws();
        SourceShares.Feeds feeds = outlets.feeds(
                draws, dispatch.allowedKgS(outlets.drawnKgS(draws), pumped.limitKgS(), s -> Double.POSITIVE_INFINITY));
        double[] tops = new double[settings.length];
        Arrays.setAll(tops, i -> {
            int holder = i < devices.size() ? Topology.NONE : connectivity.holder(i - devices.size());
            return (holder == Topology.NONE
                            ? DeviceLaws.MOST_KPA
                            : Math.min(
                                    heldKpa.get(holder),
                                    curveKpa(holder, feeds.fedKgS().get(holder), pumped)))
                    / SCALE_KPA;
        });
        IntStream.range(devices.size(), tops.length)
                .filter(i -> last == null || !follows(i - devices.size()) || tops[i] < Math.max(0, settings[i]))
                .forEach(i -> settings[i] = tops[i]);
        last = start;
        Lines.Filled supply =
                lines.filled(Line.SUPPLY, lines.inflowKgS(Line.SUPPLY, draws, feeds, outlets.added), water);
        Lines.Filled back = lines.filled(Line.RETURN, lines.inflowKgS(Line.RETURN, draws, feeds, outlets.added), water);
        Supplier<HydraulicState> asSet = () -> {
            LineFlows out = supply.solve(
                    this::riseKpa, last == null ? null : last.supply().flowsKgS());
            LineFlows home =
                    back.solve(this::riseKpa, last == null ? null : last.back().flowsKgS());
            Running running = new Running(
                    Values.of(connectivity.partCount(), part -> SCALE_KPA * settings[devices.size() + part]),
                    Values.of(devices.size(), d -> pipeEndPa(d, devices.get(d).line() == Line.SUPPLY ? out : home)),
                    taken.passedKgS(),
                    pumped);
            last = new HydraulicState(
                    wanted,
                    draws,
                    water,
                    feeds.fedKgS(),
                    feeds.takenBackKgS(),
                    out,
                    home,
                    HydraulicState.Coupling.NONE,
                    running);
            return last;
        };
        boolean pumpsLift = Arrays.stream(tops).allMatch(top -> top >= 0);
        if (!pumpsLift || outlets.anyPassing()) {
            settled = false;
            return asSet.get();
        }
        settled = Settling.settle(tried -> calledFor(asSet.get(), tops), settings, tops, TOLERANCE)
                .isEmpty();
        return Objects.requireNonNull(last);
    }

    private SourceSetting holder(int part) {
        return controls.sources().get(connectivity.holder(part));
    }

    private boolean follows(int part) {
        return holder(part).followsWorstBuilding();
    }

    private double riseKpa(int device) {
        return SCALE_KPA * (devices.get(device).pumps() == null ? -settings[device] : settings[device]);
    }

    private double pipeEndPa(int device, LineFlows line) {
        LaidDevice laid = devices.get(device);
        return connectivity.topology().isLive(laid.pipe())
                ? line.pressuresPa().get(laid.node()) + 1000 * (laid.fromNode() ? riseKpa(device) : -riseKpa(device))
                : Double.NaN;
    }

    private double curveKpa(int source, double flowKgS, PumpWater pumped) {
        return controls.sources()
                .get(source)
                .curve(model.rules().plantLossKpa(), pumped.sourceKgM3(source))
                .riseKpa(flowKgS);
    }

    private double[] calledFor(HydraulicState state, double[] tops) {
        double[] called = tops.clone();
        for (int d = 0; d < devices.size(); d++) {
            called[d] = connectivity.topology().isLive(devices.get(d).pipe()) ? calledForKpa(state, d) / SCALE_KPA : 0;
        }
        if (IntStream.range(0, connectivity.partCount()).anyMatch(this::follows)) {
            double[] spareKpa = outlets.spareKpa(node -> differentialKpa(state, node));
            IntStream.range(0, spareKpa.length)
                    .filter(this::follows)
                    .forEach(part -> called[devices.size() + part] =
                            settings[devices.size() + part] - spareKpa[part] / SCALE_KPA);
        }
        return called;
    }

    private double calledForKpa(HydraulicState state, int d) {
        LaidDevice device = devices.get(d);
        Running running = state.requireRunning();
        int part = connectivity.topology().part(device.node());
        double levelKpa = holder(part).returnKpa()
                + (device.line() == Line.SUPPLY ? running.differentialKpa().get(part) : 0);
        double nodeKpa = levelKpa + state.line(device.line()).pressuresPa().get(device.node()) / 1000;
        double pipeKpa = levelKpa + running.pipeEndPa().get(d) / 1000;
        boolean set = device.holdsSetting() && !Double.isNaN(levelKpa);
        PumpSet pumps = device.pumps();
        if (pumps == null) {
            return set ? DeviceLaws.calledForKpa(device, nodeKpa, pipeKpa) : 0;
        }
        double curveKpa = pumps.curve(0, running.water().deviceKgM3(d)).riseKpa(flowKgS(state, device));
        return controls.stoppedDevices().contains(d)
                ? 0
                : Math.min(curveKpa, set ? DeviceLaws.calledForKpa(device, nodeKpa, pipeKpa) : curveKpa);
    }

    private static double flowKgS(HydraulicState state, LaidDevice device) {
        return device.direction() * state.line(device.line()).flowsKgS().get(device.pipe());
    }

    private double differentialKpa(HydraulicState state, int node) {
        return state.requireRunning()
                        .differentialKpa()
                        .get(connectivity.topology().part(node))
                - state.lostKpa(node);
    }

    /** Whether the state that was last solved feeds every building, through open devices and within every limit. */
    boolean holds(HydraulicState state) {
        double[] drawnKgS = outlets.drawnKgS(state.draws());
        return settled
                && devices.stream()
                        .allMatch(
                                device -> !connectivity.topology().isLive(device.pipe()) || flowKgS(state, device) > 0)
                && outlets.fedBy(node -> differentialKpa(state, node) + 2 * TOLERANCE * SCALE_KPA)
                && IntStream.range(0, model.sourceCount())
                        .filter(connectivity::runs)
                        .allMatch(s -> withinLimits(state, s, drawnKgS[connectivity.partOfSource(s)]));
    }

    private boolean withinLimits(HydraulicState state, int s, double drawnKgS) {
        PumpWater pumped = state.requireRunning().water();
        double fedKgS = state.fedKgS().get(s);
        if (connectivity.holdsPressure(s)) {
            return !controls.holdersKeepLimits()
                    || fedKgS <= pumped.limitKgS().get(s) + ControlledSolver.LIMIT_SLACK * drawnKgS;
        }
        double ableKpa = Math.min(controls.sources().get(s).mostDifferentialKpa(), curveKpa(s, fedKgS, pumped));
        return !controls.allHold() && (fedKgS == 0 || differentialKpa(state, model.sourceNode(s)) <= ableKpa);
    }
}
