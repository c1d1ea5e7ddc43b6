package teplo.network.state;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.DIFFERENTIAL_PA;
import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.HEAT_W;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Source;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Cure;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.HeatChecks;
import teplo.contracts.stage.Shortfall;
import teplo.contracts.stage.Uptake;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PressureHolders;
import teplo.network.model.Values;
import teplo.physics.Water;
import teplo.text.Message;

/** What falls short in a state, whatever pressures its sources hold. Solving reports nothing; its caller asks for these. */
public final class StateChecks {
    public static final Findings.Rule STARVED = Findings.Rule.error("starved", Message.of("network.remedy.starved"));
    public static final Findings.Rule SOURCE_SETTING =
            Findings.Rule.warning("source-setting", Message.of("network.remedy.source-setting"));
    private static final Findings.Rule NO_CONVERGENCE =
            Findings.Rule.error("no-convergence", Message.of("network.remedy.no-convergence"));
    private static final Findings.Rule FREEZING =
            Findings.Rule.error("freezing", Message.of("network.remedy.freezing"));
    private static final Findings.Rule CUT_OFF = Findings.Rule.error("cut-off", Message.of("network.remedy.cut-off"));
    private static final Findings.Rule COOL_SUPPLY =
            Findings.Rule.warning("cool-supply", Message.of("network.remedy.cool-supply"));
    private static final Findings.Rule UNCONNECTED =
            Findings.Rule.warning("unconnected", Message.of("network.remedy.unconnected"));
    private static final Findings.Rule UNSTEADY =
            Findings.Rule.warning("unsteady-ring", Message.of("network.remedy.unsteady-ring"));
    private static final double DOUBT_KPA = 0.5;
    private static final double COOL_K = 10;

    private final NetworkModel model;
    private final NetworkState state;
    private final Findings.Builder findings;

    public StateChecks(NetworkState state, Findings.Builder findings) {
        this.state = state;
        this.findings = findings;
        model = state.connectivity().model();
    }

    /** Reports every way in which these states did not converge, and says whether they all did. */
    public static boolean converged(List<NetworkState> states, Findings.Builder findings) {
        states.forEach(state -> new StateChecks(state, findings).flows());
        states.forEach(state -> new StateChecks(state, findings).temperatures());
        return states.stream().allMatch(state -> state.convergence().converged());
    }

    private void flows() {
        for (Line line : Line.values()) {
            LineFlows flows = state.hydraulics().line(line);
            for (int pipe : flows.worstPipes()) {
                findings.fail(
                        NO_CONVERGENCE,
                        ElementKind.NODE,
                        model.nodeId(model.from(pipe)),
                        flows.residualPa(),
                        Message.of("network.ring-open")
                                .name("pipe", model.pipeId(pipe))
                                .quantity("residual", DIFFERENTIAL_PA, flows.residualPa()));
            }
        }
        HydraulicState.Coupling coupling = state.hydraulics().coupling();
        if (!coupling.settled()) {
            String id = model.nodeId(coupling.unsettledNode());
            findings.fail(
                    NO_CONVERGENCE,
                    ElementKind.NODE,
                    id,
                    0,
                    Message.of("network.draws-unsettled").name("node", id));
        }
    }

    private void temperatures() {
        Convergence convergence = state.convergence();
        if (convergence.rounds() > HeatRounds.FREE_WEIGHT_ROUNDS) {
            IntStream.range(0, model.pipeCount())
                    .filter(state.connectivity().topology()::isInRing)
                    .forEach(this::heldWeight);
        }
        if (!convergence.drift().settled()) {
            String id = model.nodeId(convergence.drift().node());
            findings.fail(
                    NO_CONVERGENCE,
                    ElementKind.NODE,
                    id,
                    0,
                    Message.of("network.temperature-moves").name("node", id).count("rounds", convergence.rounds()));
        }
        for (Convergence.Circulation circulation : convergence.circulations()) {
            String id = model.nodeId(circulation.node());
            findings.fail(
                    NO_CONVERGENCE,
                    ElementKind.NODE,
                    id,
                    0,
                    Message.of("network.circulation-unsettled")
                            .term("line", circulation.line())
                            .name("node", id)
                            .quantity("moved", HEAT_W, circulation.movedW())
                            .count("passes", LineHeat.MOST_PASSES));
        }
    }

    private void heldWeight(int pipe) {
        double doubtKpa = Math.max(
                WaterWeights.doubtKpa(state, Line.SUPPLY, pipe), WaterWeights.doubtKpa(state, Line.RETURN, pipe));
        if (doubtKpa > DOUBT_KPA) {
            String id = model.pipeId(pipe);
            findings.fail(
                    UNSTEADY,
                    ElementKind.PIPE,
                    id,
                    doubtKpa,
                    Message.of("network.unsteady-ring").name("pipe", id).quantity("doubt", DIFFERENTIAL_KPA, doubtKpa));
        }
    }

    public void node(int node) {
        String id = model.nodeId(node);
        ThermalState heat = state.heat();
        if (state.connectivity().topology().isCutOff(node)) {
            findings.fail(
                    UNCONNECTED,
                    ElementKind.NODE,
                    id,
                    0,
                    Message.of("network.unconnected").name("node", id));
        } else if (heat != null
                && (heat.supply().frozenNodes().contains(node)
                        || heat.back().frozenNodes().contains(node))) {
            findings.fail(
                    FREEZING,
                    ElementKind.NODE,
                    id,
                    0,
                    Message.of("network.freezes").name("node", id).quantity("least", TEMPERATURE_C, Water.MIN_C));
        }
    }

    /** The cures are what the remedies name, if the building falls short. */
    public void building(int tap, Function<Shortfall, Cure> cures) {
        if (state.heat() == null) {
            connection(tap, 0);
            return;
        }
        BuildingModel building = state.building(tap);
        Uptake uptake = state.heat().uptakes().get(tap);
        connection(tap, building.loadKw() - uptake.heatKw());
        new HeatChecks(model.tapId(tap), building, uptake, findings).report(cures);
        coolSupply(tap);
    }

    /** For a state that is known to carry heat. */
    public void coolSupply(int tap) {
        BuildingModel building = state.building(tap);
        Uptake uptake = state.requireHeat().uptakes().get(tap);
        if (uptake.flowKgS() > 0 && uptake.supplyC() < building.scheduleC() - COOL_K) {
            String id = model.tapId(tap);
            findings.fail(
                    COOL_SUPPLY,
                    ElementKind.BUILDING,
                    id,
                    -uptake.supplyC(),
                    Message.of("network.cool-supply")
                            .name("building", id)
                            .quantity("arrives", TEMPERATURE_C, uptake.supplyC())
                            .quantity("leaves", TEMPERATURE_C, building.scheduleC()));
        }
    }

    /** Names a building that no open way joins to a running source. */
    public void cutOff(int tap, double shortKw) {
        if (!state.connectivity().reaches(tap)) {
            String id = model.tapId(tap);
            findings.fail(
                    CUT_OFF,
                    ElementKind.BUILDING,
                    id,
                    shortKw,
                    Message.of("network.cut-off").name("building", id));
        }
    }

    private void connection(int tap, double shortKw) {
        cutOff(tap, shortKw);
        if (!state.connectivity().reaches(tap)) {
            String id = model.tapId(tap);
            findings.fail(
                    STARVED,
                    ElementKind.BUILDING,
                    id,
                    0,
                    Message.of("network.no-pressure").name("building", id));
        }
    }

    /** Whether a source feeds the flow or the share that it is set to. */
    public void source(int s) {
        Source source = model.source(s);
        if (!PressureHolders.hasSetFlow(source)) {
            return;
        }
        Connectivity connectivity = state.connectivity();
        Values fedKgS = state.hydraulics().fedKgS();
        double wholeKgS = IntStream.range(0, model.sourceCount())
                .filter(other -> connectivity.partOfSource(other) == connectivity.partOfSource(s))
                .mapToDouble(fedKgS::get)
                .sum();
        double setKgS = PressureHolders.setFlowKgS(source, wholeKgS);
        if (Math.abs(fedKgS.get(s) - setKgS) > 0.01 * setKgS + 1e-9) {
            findings.fail(
                    SOURCE_SETTING,
                    ElementKind.SOURCE,
                    source.id(),
                    0,
                    Message.of("network.flow-not-kept")
                            .name("source", source.id())
                            .quantity("feeds", FLOW_KG_S, fedKgS.get(s))
                            .quantity("set", FLOW_KG_S, setKgS)
                            .quantity("whole", FLOW_KG_S, wholeKgS));
        }
    }
}
