package teplo.network.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.Orifice;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Pressures;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Worked;
import teplo.contracts.project.Node;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Inlet;
import teplo.contracts.stage.NetworkStage;
import teplo.network.hydraulics.MassFlow;
import teplo.network.hydraulics.OrificePlate;
import teplo.network.hydraulics.PipeHydraulics;
import teplo.network.solver.LineSolution;
import teplo.text.Text;

/** The network stage: sizes the pipes, solves both states, chooses the pressures and reports what falls short. */
public final class NetworkDesign {
    private static final double COOL_K = 10;
    private static final double UNDELIVERED_SHARE = 0.005;

    private final Solved solved;
    private final Grid grid;
    private final Winter winter;
    private final Levels levels;
    private final Worksheet sheet;
    private final Findings.Builder findings = new Findings.Builder();

    private NetworkDesign(Solved solved, Worksheet sheet) {
        this.solved = solved;
        this.sheet = sheet;
        grid = solved.grid();
        winter = solved.winter();
        levels = solved.levels();
    }

    public static NetworkStage.Answer answer(NetworkStage.Request request) {
        Worksheet sheet = new Worksheet(Overrides.of(request.catalogues()), false);
        return new NetworkDesign(Solved.of(new Grid(request, sheet)), sheet).answer();
    }

    private NetworkStage.Answer answer() {
        Hydraulics.Route route = solved.worstRoute();
        SourceDesigns sources = new SourceDesigns(solved, findings);
        List<SourceDesign> plants = IntStream.range(0, grid.sourceNodes.length)
                .mapToObj(sources::design)
                .toList();
        List<PipeDesign> pipes = PipeDesigns.of(solved, route == null ? List.of() : route.pipes(), findings, sheet);
        List<LineSolution> lines = solved.states().stream()
                .flatMap(state -> Stream.of(state.supply, state.back))
                .toList();
        Hydraulics hydraulics = new Hydraulics(
                converged(lines),
                winter.rounds(),
                lines.stream().mapToDouble(LineSolution::residualPa).max().orElseThrow() / 1000,
                Arrays.stream(sources.volumeM3).sum(),
                levels.boilingKpa,
                route,
                PressureRules.check(solved, findings));
        boolean heights = grid.request.network().nodes().stream()
                .anyMatch(node -> Objects.requireNonNullElse(node.elevationM(), 0.0) != 0);
        List<NodeDesign> nodes = IntStream.range(0, grid.nodes)
                .mapToObj(node -> node(node, heights))
                .toList();
        List<Inlet> inlets =
                IntStream.range(0, grid.consumers.length).mapToObj(this::inlet).toList();
        double meanLossKw = IntStream.range(0, grid.pipes)
                        .filter(p -> winter.flows().supply.flowsKgS()[p] != 0)
                        .mapToDouble(p -> grid.build(p).meanLossWM * grid.lengthM[p])
                        .sum()
                / 1000;
        return new NetworkStage.Answer(
                nodes,
                pipes,
                plants,
                sources.duties(),
                inlets,
                hydraulics,
                meanLossKw,
                findings.take(sheet, Worked.Kind.SOURCE, "", "").build());
    }

    private boolean converged(List<LineSolution> lines) {
        for (LineSolution line : lines) {
            for (int pipe : line.worstPipes()) {
                findings.fail(
                        Rules.NO_CONVERGENCE,
                        grid.nodeId(grid.from[pipe]),
                        line.residualPa(),
                        () -> Text.fill(
                                "The ring through pipe {} fails to close by {} Pa; flows in rings and all pressures are in doubt.",
                                grid.pipeId(pipe),
                                line.residualPa()));
            }
        }
        if (!winter.settled()) {
            String id = grid.nodeId(winter.restlessNode());
            findings.fail(
                    Rules.NO_CONVERGENCE,
                    id,
                    0,
                    () -> Text.fill("The temperature at node {} still moves after {} rounds.", id, winter.rounds()));
        }
        return winter.settled() && lines.stream().allMatch(LineSolution::converged);
    }

    private NodeDesign node(int n, boolean heights) {
        Node node = grid.request.network().nodes().get(n);
        if (node.elevationM() == null) {
            findings.assume("Nodes with no elevationM are at 0 m.");
            if (heights) {
                findings.fail(
                        Rules.NO_ELEVATION,
                        node.id(),
                        0,
                        () -> "Node " + node.id()
                                + " has no elevationM and is taken at 0 m, while others have theirs.");
            }
        }
        if (grid.topology.isCutOff(n)) {
            findings.fail(
                    Rules.UNCONNECTED,
                    node.id(),
                    0,
                    () -> "No open pipe joins node " + node.id() + " to a source; it is shown with no pressure.");
        } else if (winter.supply.frozen.get(n) || winter.back.frozen.get(n)) {
            findings.fail(
                    Rules.FREEZING,
                    node.id(),
                    0,
                    () -> "Water freezes on its way to node " + node.id() + "; it is shown at no less than 0 °C.");
        }
        return new NodeDesign(
                node.id(),
                node.xM(),
                node.yM(),
                grid.elevationM[n],
                levels.supplyKpa(winter.flows(), n),
                levels.returnKpa(winter.flows(), n),
                winter.supply.nodeC[n],
                winter.back.nodeC[n],
                levels.staticKpa(n),
                new NodeDesign.Peak(levels.supplyKpa(solved.peak(), n), levels.returnKpa(solved.peak(), n)));
    }

    private Inlet inlet(int tap) {
        int node = grid.tapNodes[tap];
        String id = grid.tapId(tap);
        Draws draws = winter.flows().draws;
        double arrivingC = winter.supply.nodeC[node];
        double shortKw = winter.loadKw(tap) - winter.heatKw[tap];
        if (!grid.reached(tap)) {
            findings.fail(Rules.CUT_OFF, id, shortKw, () -> "A closed pipe cuts " + id + " off from every source.");
            findings.fail(Rules.STARVED, id, 0, () -> id + " is cut off, and has no pressure.");
        }
        if (shortKw > UNDELIVERED_SHARE * winter.loadKw(tap) && winter.loadKw(tap) > 0) {
            findings.fail(
                    Rules.UNDERHEATED,
                    id,
                    shortKw,
                    () -> Text.fill(
                            "{} gets {} of its {} kW, from {} kg/s at {} °C.",
                            id,
                            winter.heatKw[tap],
                            winter.loadKw(tap),
                            draws.flowKgS()[tap],
                            arrivingC));
        }
        if (draws.flowKgS()[tap] > 0 && arrivingC < grid.site.supplyC() - COOL_K) {
            findings.fail(
                    Rules.COOL_SUPPLY,
                    id,
                    -arrivingC,
                    () -> Text.fill(
                            "Water reaches {} at {} °C, from {} at the source.", id, arrivingC, grid.site.supplyC()));
        }
        Pressures pressures = !grid.reached(tap)
                ? null
                : new Pressures(
                        levels.supplyKpa(winter.flows(), node),
                        levels.returnKpa(winter.flows(), node),
                        levels.supplyKpa(solved.peak(), node),
                        levels.returnKpa(solved.peak(), node),
                        levels.staticKpa(node),
                        solved.peak().draws.flowKgS()[tap]);
        return new Inlet(
                draws.flowKgS()[tap],
                draws.flowKgS()[tap] - draws.keptKgS()[tap],
                winter.heatKw[tap],
                arrivingC,
                winter.returnC[tap],
                pressures,
                orifice(tap));
    }

    /** The plate is drilled for the peak, but never so small that it starves the building in winter. */
    private @Nullable Orifice orifice(int tap) {
        int node = grid.tapNodes[tap];
        Consumer consumer = grid.consumers[tap];
        if (solved.peak().draws.flowKgS()[tap] == 0 || winter.flows().draws.flowKgS()[tap] == 0) {
            return null;
        }
        ToDoubleFunction<Flows> excessKpa =
                state -> levels.differentialKpa(state, node) - consumer.requiredDifferentialKpa();
        Flows state = Collections.min(
                solved.states(),
                Comparator.comparingDouble(
                        one -> excessKpa.applyAsDouble(one) / Math.pow(one.draws.flowKgS()[tap], 2)));
        double burntKpa = excessKpa.applyAsDouble(state);
        if (burntKpa <= PipeHydraulics.BALANCED_PERCENT / 100 * levels.differentialKpa(state, node)) {
            return null;
        }
        double flowKgS = state.draws.flowKgS()[tap];
        OrificePlate.Result plate = OrificePlate.compute(
                new OrificePlate.Input(
                        new MassFlow(flowKgS, null),
                        burntKpa,
                        null,
                        OrificePlate.Method.THIN_PLATE,
                        grid.rules().minOrificeMm(),
                        null,
                        3,
                        100),
                sheet);
        double returnKpa = levels.returnKpa(state, node);
        boolean inReturn =
                (consumer.connection().dependent() && returnKpa < consumer.fullKpa() + levels.fillMarginKpa())
                        || returnKpa + consumer.requiredDifferentialKpa() < levels.boilingKpa;
        if (plate.needsRegulator()) {
            findings.fail(
                    Rules.REGULATOR,
                    grid.tapId(tap),
                    plate.residualKpa(),
                    () -> Text.fill(
                            "At {}, two orifices of the least bore leave {} of {} kPa unburnt.",
                            grid.tapId(tap),
                            plate.residualKpa(),
                            burntKpa));
        }
        return new Orifice(
                plate.plateCount(),
                plate.drillMm(),
                flowKgS,
                plate.absorbedKpa(),
                inReturn ? "return" : "supply",
                plate.needsRegulator());
    }
}
