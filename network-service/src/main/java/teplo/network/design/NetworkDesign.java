package teplo.network.design;

import static teplo.text.Quantity.LENGTH_M;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Pressures;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Node;
import teplo.contracts.stage.Costing;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Inlet;
import teplo.contracts.stage.NetworkStage;
import teplo.network.cost.Objective;
import teplo.network.cure.Cures;
import teplo.network.leastcost.LeastCost;
import teplo.network.model.Conduction;
import teplo.network.model.NetworkModel;
import teplo.network.pressure.Orifices;
import teplo.network.pressure.PossiblePressures;
import teplo.network.pressure.PressureLevels;
import teplo.network.pressure.PressureLimits;
import teplo.network.pressure.PressureRules;
import teplo.network.pressure.WorstRoute;
import teplo.network.sizing.SizedNetwork;
import teplo.network.sizing.SizingLoop;
import teplo.network.state.NetworkState;
import teplo.network.state.StateChecks;
import teplo.network.state.ThermalState;
import teplo.text.Message;

/** The network stage: sizes the pipes, chooses the pressures, and reports the design and what falls short in it. */
public final class NetworkDesign {
    private static final Findings.Rule NO_ELEVATION =
            Findings.Rule.warning("missing-elevation", Message.of("network.remedy.missing-elevation"));
    private static final Message USUAL_ELEVATION =
            Message.of("network.default.elevation").quantity("elevation", LENGTH_M, 0);

    private static final Message PINNED_UNDER_PEAK = Message.of("network.pinned-under-peak");

    private final SizedNetwork network;
    private final NetworkModel model;
    private final NetworkState winter;
    private final NetworkState peak;
    private final PressureLevels levels;
    private final Worksheet sheet;
    private final Findings.Builder findings = new Findings.Builder();
    private final StateChecks winterChecks;
    private final Orifices orifices;
    private final Cures cures;
    private final PossiblePressures possible;

    private NetworkDesign(SizedNetwork network, Worksheet sheet) {
        this.network = network;
        this.sheet = sheet;
        network.assumptions().forEach(sheet::assume);
        model = network.model();
        winter = network.winter();
        peak = network.peak();
        levels = PressureLevels.choose(model, network.sizes(), network.states());
        winterChecks = new StateChecks(winter, findings);
        orifices = new Orifices(levels, network.states(), findings);
        cures = new Cures(network, sheet.overrides());
        possible = new PossiblePressures(levels, network.states());
    }

    public static NetworkStage.Answer answer(NetworkStage.Request request) {
        Worksheet sheet = new Worksheet(Overrides.of(request.catalogues()), false);
        if (request.network().leastCost()) {
            LeastCost.Result cheapest = LeastCost.size(request, sheet.overrides());
            cheapest.assumptions().forEach(sheet::assume);
            return new NetworkDesign(cheapest.network(), sheet).reported(cheapest.optimum(), objective(request, sheet));
        }
        SizedNetwork network = SizingLoop.size(NetworkModel.of(request, sheet), sheet.overrides());
        return new NetworkDesign(network, sheet).reported(null, objective(request, sheet));
    }

    private static @Nullable Objective objective(NetworkStage.Request request, Worksheet sheet) {
        Costing costing = request.costing();
        return costing == null
                ? null
                : new Objective(costing, request.site(), request.network().rules(), request.sources(), sheet);
    }

    private NetworkStage.Answer reported(NetworkStage.@Nullable Optimum optimum, @Nullable Objective objective) {
        Optional<Hydraulics.Route> route = WorstRoute.of(levels, network.states(), peak);
        SourceDesigns sources = new SourceDesigns(network, levels, findings);
        List<SourceDesign> plants = IntStream.range(0, model.sourceCount())
                .mapToObj(sources::design)
                .toList();
        List<DeviceDesign> devices = new DeviceDesigns(network, levels, findings).all();
        PipeDesigns laid = new PipeDesigns(network, levels, objective, findings, sheet);
        List<PipeDesign> pipes = laid.all(route.map(Hydraulics.Route::pipes).orElse(List.of()));
        Hydraulics hydraulics = new Hydraulics(
                StateChecks.converged(network.states(), findings),
                winter.convergence().rounds(),
                Math.max(winter.convergence().residualPa(), peak.convergence().residualPa()) / 1000,
                sources.volumeM3(),
                PressureLimits.of(model, network.states()).boilingKpa(),
                route.orElse(null),
                PressureRules.check(levels, network.states(), findings));
        boolean heights = IntStream.range(0, model.nodeCount()).anyMatch(node -> model.elevationM(node) != 0)
                || pipes.stream()
                        .flatMap(pipe -> Stream.ofNullable(pipe.bends()).flatMap(List::stream))
                        .anyMatch(bend -> bend.elevationM() != null && bend.elevationM() != 0);
        List<NodeDesign> nodes = IntStream.range(0, model.nodeCount())
                .mapToObj(node -> node(node, heights))
                .toList();
        List<Inlet> inlets =
                IntStream.range(0, model.tapCount()).mapToObj(this::inlet).toList();
        sheet.assumptions().forEach(findings::assume);
        return new NetworkStage.Answer(
                nodes,
                pipes,
                devices,
                laid.construction(),
                plants,
                sources.duties(),
                inlets,
                hydraulics,
                meanLossKw(),
                optimum,
                objective == null ? null : new Takeoffs(model, network.sizes(), findings).of(pipes, plants),
                findings.build());
    }

    /** A pipe whose water has cooled, or stands, loses in the year as much less as it does in winter. */
    private double meanLossKw() {
        ThermalState heat = winter.requireHeat();
        List<Conduction> conduction = network.sizes().conduction(winter.point().weather());
        double lossW = 0;
        for (int p = 0; p < model.pipeCount(); p++) {
            double winterW = heat.supply().lossW().get(p) + heat.back().lossW().get(p);
            double keptHotW = conduction.get(p).designLossWM() * model.lengthM(p);
            double share = winterW <= 0 ? 0 : winterW < keptHotW ? winterW / keptHotW : 1;
            lossW += share * network.sizes().pair(p).meanLossWM() * model.lengthM(p);
        }
        return lossW / 1000;
    }

    private NodeDesign node(int n, boolean othersHaveHeights) {
        Node node = model.node(n);
        if (node.elevationM() == null) {
            findings.assume(USUAL_ELEVATION);
            if (othersHaveHeights) {
                findings.fail(
                        NO_ELEVATION,
                        ElementKind.NODE,
                        node.id(),
                        0,
                        Message.of("network.no-elevation")
                                .name("node", node.id())
                                .quantity("elevation", LENGTH_M, model.elevationM(n)));
            }
        }
        winterChecks.node(n);
        return new NodeDesign(
                node.id(),
                node.xM(),
                node.yM(),
                model.elevationM(n),
                levels.supplyKpa(winter, n),
                levels.returnKpa(winter, n),
                winter.requireHeat().supply().nodeC().get(n),
                winter.requireHeat().back().nodeC().get(n),
                levels.staticKpa(n),
                new NodeDesign.Peak(levels.supplyKpa(peak, n), levels.returnKpa(peak, n)));
    }

    private Inlet inlet(int tap) {
        if (model.consumer(tap).ownPeakKgS() < model.consumer(tap).substationPeakKgS()) {
            findings.assume(PINNED_UNDER_PEAK);
        }
        winterChecks.building(tap, shortfall -> cures.of(tap, shortfall));
        return Inlet.of(
                winter.building(tap),
                winter.requireHeat().uptakes().get(tap),
                model.asDrawn().reaches(tap) ? pressures(tap) : null,
                possible.at(model.tapNode(tap)) ? orifices.of(tap, sheet).orElse(null) : null);
    }

    private Pressures pressures(int tap) {
        int node = model.tapNode(tap);
        return new Pressures(
                levels.supplyKpa(winter, node),
                levels.returnKpa(winter, node),
                levels.supplyKpa(peak, node),
                levels.returnKpa(peak, node),
                levels.staticKpa(node),
                peak.hydraulics().draws().flowKgS().get(tap),
                model.consumer(tap).ownPeakKgS(),
                levels.leastDifferentialKpa(network.states(), tap),
                possible.at(node));
    }
}
