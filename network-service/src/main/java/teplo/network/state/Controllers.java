package teplo.network.state;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.circuit.Branch;
import teplo.network.control.Controls;
import teplo.network.control.Crossing;
import teplo.network.control.Dispatch;
import teplo.network.control.Settling;
import teplo.network.control.SourceSetting;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.plant.Curve;
import teplo.network.plant.PumpSet;
import teplo.network.solver.Topology;

/**
 * Sets a {@link ControlledCircuit} as its controllers would. For given differentials at the holders, the throttling of valves,
 * the rise of boosters and the flows allowed to other sources are settled together. A holder's differential is then lowered
 * to what the worst building needs, and to what its heat allows. It belongs to one solve.
 */
final class Controllers {
    /** Of the typical differential, and of a part's draw. */
    private static final double TOLERANCE = 1e-6;

    private static final int MOST_TRIALS = 80;

    private final NetworkModel model;
    private final Connectivity connectivity;
    private final ControlledCircuit circuit;
    private final Outlets outlets;
    private final Controls controls;
    private final Values heldKpa;
    private final Dispatch dispatch;
    /** By device, whether it is a booster that does not run. */
    private final boolean[] resting;
    /** The devices that work to a setting, and the sources that are dispatched; their settings come in this order. */
    private final int[] devices;

    private final int[] others;
    private final double[] scales;
    private final double[] settings;
    private final double[] differentialKpa;
    /** By source, the differential that it falls back on once its flow has found no way; infinite until then. */
    private final double[] blockedKpa;

    private int unsettledNode = Topology.NONE;
    /** A holder that no differential suits, as where a sustaining valve holds the same pressure. */
    private int jumped = Topology.NONE;

    Controllers(
            ControlledCircuit circuit,
            Connectivity connectivity,
            Outlets outlets,
            Controls controls,
            Values heldKpa,
            Dispatch dispatch) {
        this.circuit = circuit;
        this.connectivity = connectivity;
        this.outlets = outlets;
        this.controls = controls;
        this.heldKpa = heldKpa;
        this.dispatch = dispatch;
        model = connectivity.model();
        resting = resting();
        devices = IntStream.range(0, resting.length)
                .filter(d -> !resting[d] && worksToSetting(model.devices().get(d)))
                .toArray();
        others = IntStream.range(0, model.sourceCount())
                .filter(s -> connectivity.runs(s) && !connectivity.holdsPressure(s) && !controls.allHold())
                .toArray();
        double[] drawnKgS = circuit.drawnKgS();
        double[] fedKgS = circuit.fedKgS();
        scales = DoubleStream.concat(
                        Arrays.stream(devices).mapToDouble(d -> circuit.typicalKpa),
                        Arrays.stream(others).mapToDouble(s -> Math.max(1e-3, drawnKgS[connectivity.partOfSource(s)])))
                .toArray();
        settings = new double[scales.length];
        Arrays.setAll(settings, i -> i < devices.length ? 0 : fedKgS[others[i - devices.length]] / scales[i]);
        differentialKpa = new double[connectivity.partCount()];
        blockedKpa =
                Values.filled(model.sourceCount(), Double.POSITIVE_INFINITY).toArray();
    }

    /** A booster also rests where nothing lies beyond it that takes or gives water. */
    private boolean[] resting() {
        Topology topology = connectivity.topology();
        boolean[] drawing = new boolean[model.tapCount()];
        outlets.taps().forEach(tap -> drawing[tap] = true);
        double[] users =
                connectivity.beyond(tap -> drawing[tap] ? 1 : 0, s -> connectivity.runs(s) ? 1 : 0, Double::sum);
        if (outlets.added != null) {
            for (int node = outlets.added.node(); node != Topology.NONE; node = topology.parentNode(node)) {
                users[node]++;
            }
        }
        boolean[] rests = new boolean[model.devices().size()];
        for (int d = 0; d < rests.length; d++) {
            LaidDevice device = model.devices().get(d);
            int pipe = device.pipe();
            boolean idle = topology.isBridge(pipe) && Math.min(users[model.from(pipe)], users[model.to(pipe)]) == 0;
            rests[d] =
                    device.pumps() != null && (idle || controls.stoppedDevices().contains(d));
        }
        return rests;
    }

    private boolean worksToSetting(LaidDevice device) {
        return device.holdsSetting()
                && connectivity.topology().isLive(device.pipe())
                && !Double.isNaN(levelKpa(device));
    }

    private double levelKpa(LaidDevice device) {
        return holder(connectivity.topology().part(device.node())).returnKpa();
    }

    private SourceSetting holder(int part) {
        return controls.sources().get(connectivity.holder(part));
    }

    HydraulicState solve(BuildingFlows wanted, Temperatures.Held water, PumpWater pumped) {
        circuit.fill(wanted, water);
        jumped = Topology.NONE;
        Arrays.setAll(differentialKpa, part -> heldKpa.get(connectivity.holder(part)));
        settle(pumped);
        if (!controls.allHold()) {
            followWorstBuildings(pumped);
            if (controls.holdersKeepLimits()) {
                keepWithinLimits(pumped);
            }
        }
        return circuit.result(water, pumped, jumped == Topology.NONE ? unsettledNode : jumped);
    }

    private void followWorstBuildings(PumpWater pumped) {
        lower(part -> holder(part).followsWorstBuilding(), () -> outlets.spareKpa(circuit::differentialKpa), pumped);
    }

    /** A holder that is over its limit even with no differential keeps its own, as lowering it would only starve buildings. */
    private void keepWithinLimits(PumpWater pumped) {
        double[] drawnKgS = circuit.drawnKgS();
        // In kPa, by about how much the differential is too high.
        Supplier<double[]> excess = () -> {
            double[] fedKgS = circuit.fedKgS();
            return IntStream.range(0, drawnKgS.length)
                    .mapToDouble(part -> {
                        int holder = connectivity.holder(part);
                        return 2
                                * circuit.typicalKpa
                                * (fedKgS[holder] - pumped.limitKgS().get(holder))
                                / Math.max(1e-3, drawnKgS[part]);
                    })
                    .toArray();
        };
        double slackKpa = 2 * circuit.typicalKpa * ControlledSolver.LIMIT_SLACK;
        double[] firstKpa = excess.get();
        double[] keptKpa = differentialKpa.clone();
        lower(part -> firstKpa[part] > slackKpa, excess, pumped);
        double[] lastKpa = excess.get();
        IntPredicate inVain = part -> differentialKpa[part] == 0 && lastKpa[part] > slackKpa;
        if (IntStream.range(0, keptKpa.length).anyMatch(inVain)) {
            Arrays.setAll(differentialKpa, part -> inVain.test(part) ? keptKpa[part] : differentialKpa[part]);
            settle(pumped);
        }
    }

    /**
     * Lowers the differentials of some parts, each until its excess is gone.
     *
     * @param excessKpa by part; it must not fall as the differential rises
     */
    private void lower(IntPredicate parts, Supplier<double[]> excessKpa, PumpWater pumped) {
        double[] firstKpa = excessKpa.get();
        Map<Integer, Crossing> searches = new LinkedHashMap<>();
        for (int part = 0; part < firstKpa.length; part++) {
            double givenKpa = circuit.differentialKpa(connectivity.topology().fixedNode(part));
            if (parts.test(part) && firstKpa[part] > 0 && givenKpa > 0) {
                differentialKpa[part] = givenKpa;
                searches.put(part, new Crossing(0, givenKpa, 10 * TOLERANCE * circuit.typicalKpa));
            }
        }
        for (int trial = 0; !searches.isEmpty(); trial++) {
            double[] nowKpa = excessKpa.get();
            searches.forEach((part, search) -> differentialKpa[part] = search.next(
                    differentialKpa[part],
                    nowKpa[part],
                    Math.max(differentialKpa[part] - nowKpa[part], differentialKpa[part] / 10)));
            searches.forEach((part, search) ->
                    jumped = search.jumped() ? connectivity.topology().fixedNode(part) : jumped);
            searches.values().removeIf(Crossing::found);
            if (!searches.isEmpty()) {
                settle(pumped);
                if (trial == MOST_TRIALS) {
                    unsettledNode = connectivity
                            .topology()
                            .fixedNode(searches.keySet().iterator().next());
                    return;
                }
            }
        }
    }

    private void settle(PumpWater pumped) {
        double[] tops = new double[settings.length];
        Arrays.setAll(tops, i -> {
            Curve booster = i < devices.length ? curve(devices[i], pumped) : null;
            double topKpa = booster == null ? DeviceLaws.MOST_KPA : booster.shutOffKpa();
            return i < devices.length ? topKpa / scales[i] : 100;
        });
        OptionalInt restless = Settling.settle(tried -> calledFor(pumped), settings, tops, TOLERANCE);
        if (anyNewlyBlocked()) {
            settle(pumped);
        } else if (restless.isPresent()) {
            int i = restless.getAsInt();
            unsettledNode = i < devices.length
                    ? model.devices().get(devices[i]).node()
                    : model.sourceNode(others[i - devices.length]);
        } else {
            unsettledNode = circuit.converged()
                    ? Topology.NONE
                    : connectivity.topology().fixedNode(0);
        }
    }

    /** A source with no limit of its own would press for ever against a shut device or a hair of a pipe; it gives the holder's differential. */
    private boolean anyNewlyBlocked() {
        int[] blocked = Arrays.stream(others)
                .filter(s -> Double.isInfinite(blockedKpa[s])
                        && circuit.differentialKpa(model.sourceNode(s)) > DeviceLaws.MOST_KPA - 1)
                .toArray();
        for (int s : blocked) {
            double holderKpa = circuit.differentialKpa(connectivity.topology().fixedNode(connectivity.partOfSource(s)));
            blockedKpa[s] = Math.max(holderKpa, circuit.typicalKpa);
        }
        return blocked.length > 0;
    }

    private @Nullable Curve curve(int device, PumpWater pumped) {
        PumpSet pumps = model.devices().get(device).pumps();
        return pumps == null ? null : pumps.curve(0, pumped.deviceKgM3(device));
    }

    /** Solves the circuit as it is set, and gives the settings that its pressures and flows call for. */
    private double[] calledFor(PumpWater pumped) {
        circuit.solve(d -> deviceLaw(d, pumped), s -> sourceLaw(s, pumped), s -> mostKgS(s, pumped));
        double[] called = new double[settings.length];
        for (int i = 0; i < devices.length; i++) {
            called[i] = calledFor(i);
        }
        double[] fedKgS = circuit.fedKgS();
        double[] allowedKgS = dispatch.allowedKgS(
                circuit.drawnKgS(),
                pumped.limitKgS(),
                s -> fedKgS[s] < (1 - 1e-9) * mostKgS(s, pumped) ? fedKgS[s] : Double.POSITIVE_INFINITY);
        for (int i = devices.length; i < called.length; i++) {
            called[i] = allowedKgS[others[i - devices.length]] / scales[i];
        }
        return called;
    }

    /** A shut valve closes no further, which would only drag an idle zone along; but a reducing one keeps its supply down. */
    private double calledFor(int i) {
        LaidDevice device = model.devices().get(devices[i]);
        double nodeKpa = levelKpa(device) + circuit.kpa(device.line(), device.node());
        double pipeKpa = levelKpa(device) + circuit.pipeEndKpa(device);
        double calledKpa = DeviceLaws.calledForKpa(device, nodeKpa, pipeKpa);
        return !device.guardsSupply() && device.pumps() == null && circuit.isShut(device.line(), device.pipe())
                ? Math.min(settings[i], calledKpa / scales[i])
                : calledKpa / scales[i];
    }

    private Branch.Law deviceLaw(int d, PumpWater pumped) {
        int i = Arrays.binarySearch(devices, d);
        Curve booster = resting[d] ? null : curve(d, pumped);
        if (booster == null) {
            return DeviceLaws.throttle(i < 0 ? 0 : settings[i] * scales[i]);
        }
        return DeviceLaws.booster(booster, i < 0 ? Double.POSITIVE_INFINITY : settings[i] * scales[i]);
    }

    private Branch.Law sourceLaw(int s, PumpWater pumped) {
        SourceSetting setting = controls.sources().get(s);
        double mostKpa = controls.allHold() ? heldKpa.get(s) : Math.min(setting.mostDifferentialKpa(), blockedKpa[s]);
        return DeviceLaws.source(
                setting.curve(model.rules().plantLossKpa(), pumped.sourceKgM3(s)),
                connectivity.holdsPressure(s) ? differentialKpa[connectivity.partOfSource(s)] : mostKpa);
    }

    private double mostKgS(int s, PumpWater pumped) {
        if (controls.allHold()) {
            return pumped.limitKgS().get(s);
        }
        int i = Arrays.binarySearch(others, s);
        return i < 0 ? Double.POSITIVE_INFINITY : settings[devices.length + i] * scales[devices.length + i];
    }
}
