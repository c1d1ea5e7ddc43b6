package teplo.network.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import teplo.contracts.design.Site;
import teplo.contracts.study.CapacityRequest;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.circuit.Resistance;
import teplo.network.control.Controls;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.pressure.PressureLevels;
import teplo.network.solver.Topology;
import teplo.network.state.LinePipes;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.PeakLoads;
import teplo.network.state.Temperatures;
import teplo.network.study.Hour;
import teplo.network.study.Studied;
import teplo.physics.Water;

/** One state in which a load is added: every building draws its whole flow, and only the hydraulics are solved. Immutable. */
final class LoadCase {
    /** Margins of pressure count in this unit, beside those of flow as shares of their limits. */
    private static final double MARGIN_PA = 100_000;

    final boolean peak;
    /** What a kW of design heating load draws. */
    final double kgSPerKw;
    /** With nothing added. */
    final NetworkState base;

    final NetworkModel model;
    final Connectivity connectivity;
    final Bounds bounds;

    private final Studied studied;
    private final PressureLevels levels;
    private final OperatingPoint point;
    private final double supplyC;
    private final double returnC;

    private LoadCase(
            Studied studied,
            CapacityRequest request,
            NetworkState hourState,
            OperatingPoint held,
            Warmth warmth,
            boolean peak) {
        this.studied = studied;
        this.peak = peak;
        kgSPerKw = warmth.kgSPerKw;
        supplyC = warmth.supplyC;
        returnC = warmth.returnC;
        model = studied.model();
        levels = studied.levels();
        Controls controls = held.requireControls();
        point = held.controlled(controls.withSources(source -> source.followingWorstBuilding(false))
                .withIntakes(controls.intakes().unconditionalAt(tap -> true)));
        base = studied.solve(adding(0, 0), hourState);
        connectivity = base.connectivity();
        bounds = new Bounds(base, studied.sizes(), supplyC, returnC, request);
    }

    private record Warmth(double supplyC, double returnC, double kgSPerKw) {}

    /** That of a solved hour and, if the request names no weather, the design's peak. */
    static List<LoadCase> of(Studied studied, CapacityRequest request, Hour hour, NetworkState state) {
        NetworkModel model = studied.model();
        Site site = model.site();
        OperatingPoint held = Studied.hydraulicsOnly(state, hour);
        double share = Math.max(0, (site.indoorC() - hour.outdoorC()) / (site.indoorC() - site.designOutdoorC()));
        double kgSPerKw = share == 0 ? 0 : share * nominalKgSPerKw(hour.scheduleC(), hour.returnC());
        if (kgSPerKw > 0 && state.hydraulics().fedKgS().stream().sum() == 0) {
            // With no building to feed, only the new load takes heat from the water.
            held = held.controlled(held.requireControls().limitedAt(share / kgSPerKw));
        }
        List<LoadCase> cases = new ArrayList<>();
        cases.add(new LoadCase(
                studied, request, state, held, new Warmth(hour.supplyC(), hour.returnC(), kgSPerKw), false));
        if (request.conditions().outdoorC() == null) {
            // As in the design, heating keeps its winter flow at the peak.
            Warmth warmth =
                    new Warmth(site.breakPoint().supplyC(), site.breakPoint().returnC(), kgSPerKw);
            cases.add(new LoadCase(studied, request, state, atPeak(held, state.connectivity()), warmth, true));
        }
        return cases;
    }

    private static double nominalKgSPerKw(double supplyC, double returnC) {
        return 1000 / (Water.heatCapacityJKgK((supplyC + returnC) / 2) * (supplyC - returnC));
    }

    /** Its water takes less heat than in winter, so a source's limit of heat is another flow. */
    private static OperatingPoint atPeak(OperatingPoint held, Connectivity connectivity) {
        NetworkModel model = connectivity.model();
        OperatingPoint peak = OperatingPoint.peak(model);
        PeakLoads loads = PeakLoads.of(model);
        double loadKw = 0;
        double flowKgS = 0;
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (connectivity.reaches(tap)) {
                loadKw += loads.wholeKw(tap);
                flowKgS += peak.draws().flowKgS().get(tap);
            }
        }
        return held.holding((Temperatures.Held) peak.temperatures(), peak.draws())
                .controlled(held.requireControls().limitedAt(loadKw / flowKgS));
    }

    private OperatingPoint adding(int node, double kgS) {
        Controls controls = point.requireControls();
        return point.controlled(controls.withIntakes(controls.intakes().adding(node, kgS)));
    }

    NetworkState solve(int node, double kgS, NetworkState start) {
        return studied.solve(adding(node, kgS), start);
    }

    /** Gauge. */
    double pressurePa(NetworkState state, Line line, int node) {
        return 1000 * (line == Line.SUPPLY ? levels.supplyKpa(state, node) : levels.returnKpa(state, node));
    }

    double addedMarginPa(NetworkState state, int node) {
        return bounds.addedMarginPa(pressurePa(state, Line.SUPPLY, node), pressurePa(state, Line.RETURN, node));
    }

    /** With nothing added. */
    double marginPa(PressureRule rule, int node) {
        return bounds.marginPa(rule, node, pressurePa(base, Line.SUPPLY, node), pressurePa(base, Line.RETURN, node));
    }

    double leastDifferentialMarginPa() {
        return IntStream.range(0, model.nodeCount())
                .mapToDouble(node -> marginPa(PressureRule.DIFFERENTIAL, node))
                .min()
                .orElseThrow();
    }

    /** As {@link #margins} counts it. */
    Pinch addedMargin(NetworkState state, int node) {
        return new Pinch(addedMarginPa(state, node) / MARGIN_PA, Limit.DIFFERENTIAL, node);
    }

    /** Gives every margin of a state but the added load's own. One that is under zero is passed. */
    void margins(NetworkState state, Consumer<Pinch> each) {
        Topology topology = connectivity.topology();
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            double supplyPa = pressurePa(state, Line.SUPPLY, node);
            double returnPa = pressurePa(state, Line.RETURN, node);
            for (PressureRule rule : PressureRule.ALL) {
                each.accept(new Pinch(bounds.marginPa(rule, node, supplyPa, returnPa) / MARGIN_PA, rule.limit, node));
            }
        }
        for (Line line : Line.values()) {
            for (int pipe = 0; pipe < model.pipeCount(); pipe++) {
                Pinch most = bounds.pipeKgS(line, pipe);
                double kgS = state.hydraulics().line(line).flowsKgS().get(pipe);
                each.accept(most.withRoom(1 - Math.abs(kgS) / most.room()));
            }
        }
        for (int part = 0; part < connectivity.partCount(); part++) {
            int holder = connectivity.holder(part);
            double kgS = state.hydraulics().fedKgS().get(holder);
            each.accept(new Pinch(1 - kgS / bounds.sourceKgS(holder), Limit.SOURCE_HEAT, holder));
        }
    }

    /** By pipe. */
    Resistance[] resistances(Line line) {
        return LinePipes.resistances(model, studied.sizes(), line == Line.SUPPLY ? supplyC : returnC);
    }
}
