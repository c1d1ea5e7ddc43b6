package teplo.network.design;

import static teplo.text.Quantity.FLOW_KG_S;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Construction;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Worked;
import teplo.contracts.project.Pipe;
import teplo.contracts.stage.Findings;
import teplo.network.construction.Pipework;
import teplo.network.construction.Stock;
import teplo.network.cost.Objective;
import teplo.network.hydraulics.PipeHydraulics;
import teplo.network.model.InsulatedPair;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.pipe.Tube;
import teplo.network.pressure.PressureLevels;
import teplo.network.sizing.SizedNetwork;
import teplo.network.solver.Topology;
import teplo.network.state.HydraulicState;
import teplo.network.state.NetworkState;
import teplo.network.state.ThermalState;
import teplo.text.Message;
import teplo.text.Text;

/** Each pipe as the design shows it, with its checks, its materials and, on the main line, its worked steps. */
final class PipeDesigns {
    private static final Findings.Rule INSULATION =
            Findings.Rule.warning("insulation", Message.of("network.remedy.insulation"));
    private static final Findings.Rule NO_FIT =
            Findings.Rule.warning("pipe-fit", Message.of("network.remedy.pipe-fit"));
    private static final int EXPLAINED_PIPES = 12;

    /** Less than this is what a solve leaves in a pipe whose water stands. */
    private static final double STANDING_KG_S = 1e-6;

    private final SizedNetwork network;
    private final NetworkModel model;
    private final PipeSizes sizes;
    private final PressureLevels levels;
    private final Findings.Builder findings;
    private final Worksheet sheet;
    private final PipeLines lines;
    private final Pipework pipework;
    private final double[] ownPeakKgS;
    private final @Nullable Objective objective;

    /** Without an objective, the pipes are not costed. */
    PipeDesigns(
            SizedNetwork network,
            PressureLevels levels,
            @Nullable Objective objective,
            Findings.Builder findings,
            Worksheet sheet) {
        this.objective = objective;
        this.network = network;
        this.levels = levels;
        this.findings = findings;
        this.sheet = sheet;
        model = network.model();
        sizes = network.sizes();
        lines = new PipeLines(model, sizes, network.roles(), findings, sheet);
        List<Stock.Highest> pressures = IntStream.range(0, model.pipeCount())
                .mapToObj(this::highestPressures)
                .toList();
        pipework = new Pipework(new Stock(model, sizes, network.roles(), pressures), findings, sheet);
        ownPeakKgS = ownPeaksKgS();
    }

    /** By pipe, the largest own peak of the buildings that have no other way to a source. */
    private double[] ownPeaksKgS() {
        Topology topology = model.asDrawn().topology();
        double[] peakKgS = model.asDrawn().beyond(tap -> model.consumer(tap).ownPeakKgS(), s -> 0, Math::max);
        double[] plants =
                model.asDrawn().beyond(tap -> 0, network.peak().hydraulics().fedKgS()::get, Math::max);
        double[] byPipeKgS = new double[model.pipeCount()];
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            int pipe = topology.parentPipe(node);
            if (pipe != Topology.NONE && topology.isBridge(pipe) && plants[node] == 0) {
                byPipeKgS[pipe] = peakKgS[node];
            }
        }
        return byPipeKgS;
    }

    /** Explains the first pipe of each size on the main line, which is given by its pipes' ids. */
    List<PipeDesign> all(List<String> mainLine) {
        List<PipeDesign> pipes =
                IntStream.range(0, model.pipeCount()).mapToObj(this::design).toList();
        Map<String, Integer> numbers =
                IntStream.range(0, model.pipeCount()).boxed().collect(Collectors.toMap(model::pipeId, p -> p));
        Set<InsulatedPair> shown = new HashSet<>();
        mainLine.stream()
                .map(id -> Objects.requireNonNull(numbers.get(id)))
                .filter(p -> !model.isLink(p) && shown.add(sizes.pair(p)))
                .limit(EXPLAINED_PIPES)
                .forEach(this::explain);
        return pipes;
    }

    Construction construction() {
        return pipework.construction();
    }

    private PipeDesign design(int p) {
        Pipe pipe = model.pipe(p);
        InsulatedPair pair = sizes.pair(p);
        if (!model.isLink(p)) {
            pair.insulationFault(pipe.id())
                    .ifPresent(fault -> findings.fail(INSULATION, ElementKind.PIPE, pipe.id(), 0, fault));
            pair.fitFault(pipe.id()).ifPresent(fault -> findings.fail(NO_FIT, ElementKind.PIPE, pipe.id(), 0, fault));
        }
        if (ownPeakKgS[p]
                > Math.abs(network.peak().hydraulics().supply().flowsKgS().get(p))) {
            lines.checked(
                    p,
                    model.law(p)
                            .at(
                                    pair.tube(),
                                    model.lengthM(p),
                                    ownPeakKgS[p],
                                    model.site().supplyC(),
                                    sheet));
        }
        Pipework.Parts parts = pipework.of(p);
        Tube tube = pair.tube();
        Double knownWM = pair.spec().heatLossWM();
        return new PipeDesign(
                pipe.id(),
                pipe.from(),
                pipe.to(),
                model.lengthM(p),
                pipe.bends(),
                pipe.closed(),
                network.roles().get(p),
                pair.spec().laying(),
                tube.series() == null ? null : Text.name(tube.series()),
                tube.nominalDiameterMm(),
                tube.outerMm(),
                tube.wallMm(),
                tube.boreMm(),
                pair.spec().law().roughnessMm(),
                network.sizingFlowKgS().get(p),
                lines.line(network.winter(), p, Line.SUPPLY),
                lines.line(network.winter(), p, Line.RETURN),
                new PipeDesign.Peak(
                        lines.peakLine(network.peak(), p, Line.SUPPLY), lines.peakLine(network.peak(), p, Line.RETURN)),
                knownWM == null ? pair.insulation() : null,
                knownWM,
                pipe.settings().priceFactor(),
                parts.supports(),
                parts.compensators(),
                parts.anchors(),
                knownWM == null || tube.preInsulated() ? parts.casingDiameterMm() : null,
                parts.profile(),
                objective == null ? null : model.lengthM(p) * objective.capitalPerM(pair),
                objective == null ? null : carriesWater(p) ? model.lengthM(p) * objective.lossMwhPerM(pair) : 0.0);
    }

    private boolean carriesWater(int p) {
        HydraulicState winter = network.winter().hydraulics();
        return Math.abs(winter.supply().flowsKgS().get(p)) > STANDING_KG_S
                || Math.abs(winter.back().flowsKgS().get(p)) > STANDING_KG_S;
    }

    private Stock.Highest highestPressures(int p) {
        double supplyKpa = levels.highestStaticKpa(p);
        double returnKpa = supplyKpa;
        for (NetworkState state : network.states()) {
            supplyKpa = Math.max(supplyKpa, levels.highestKpa(state, Line.SUPPLY, p));
            returnKpa = Math.max(returnKpa, levels.highestKpa(state, Line.RETURN, p));
        }
        return new Stock.Highest(supplyKpa, returnKpa);
    }

    private void explain(int p) {
        Worksheet steps = new Worksheet(sheet.overrides(), true);
        InsulatedPair pair = sizes.pair(p);
        NetworkState winter = network.winter();
        steps.section("Supply line in winter", PipeHydraulics.NORM);
        Message tube = pair.tube().name();
        double flowKgS = network.sizingFlowKgS().get(p);
        steps.note(
                "Size",
                pair.spec().name().pinned()
                        ? Message.of("network.size-given").message("tube", tube).quantity("flow", FLOW_KG_S, flowKgS)
                        : Message.of("network.size-chosen")
                                .message("tube", tube)
                                .quantity("flow", FLOW_KG_S, flowKgS));
        lines.loss(p, winter, Line.SUPPLY, steps);
        ThermalState heat = winter.requireHeat();
        pair.explain(
                heat.supply().pipeC().get(p),
                heat.back().pipeC().get(p),
                winter.point().weather(),
                steps);
        pipework.explain(p, steps);
        findings.take(
                steps,
                Worked.Kind.PIPE,
                model.pipeId(p),
                Message.of("network.worked-pipe").name("pipe", model.pipeId(p)));
    }
}
