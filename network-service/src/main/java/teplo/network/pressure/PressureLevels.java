package teplo.network.pressure;

import java.util.List;
import teplo.contracts.stage.Consumer;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.solver.Topology;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.network.state.Running;
import teplo.physics.Water;

/**
 * The pressures that the sources hold, running and at standstill, and the gauge pressures that follow in any state in
 * which the same sources hold them. A state with controls has its own differentials, and may have its own levels. A node that is cut off has 0. Immutable.
 */
public final class PressureLevels {
    private final NetworkModel model;
    private final PipeSizes sizes;
    private final Connectivity drawn;
    private final Values differentialKpa;
    private final Values heldKpa;
    private final Values standstillKpa;

    /** Each by connected part of the model as drawn, at the source that holds it. */
    PressureLevels(NetworkModel model, PipeSizes sizes, Values differentialKpa, Values heldKpa, Values standstillKpa) {
        this.model = model;
        this.sizes = sizes;
        this.differentialKpa = differentialKpa;
        this.heldKpa = heldKpa;
        this.standstillKpa = standstillKpa;
        drawn = model.asDrawn();
    }

    /** Those that the sources are given, else the lowest that meet the rules in all these states. */
    public static PressureLevels choose(NetworkModel model, PipeSizes sizes, List<NetworkState> states) {
        return new LevelChoice(model, sizes, states).levels();
    }

    public NetworkModel model() {
        return model;
    }

    PipeSizes sizes() {
        return sizes;
    }

    public double supplyKpa(NetworkState state, int node) {
        int part = state.connectivity().topology().part(node);
        if (part == Topology.NONE) {
            return 0;
        }
        Running running = state.hydraulics().running();
        return levelKpa(state, node)
                + (running == null
                        ? differentialKpa.get(heldPart(state, node))
                        : running.differentialKpa().get(part))
                + state.hydraulics().supply().pressuresPa().get(node) / 1000;
    }

    public double returnKpa(NetworkState state, int node) {
        return state.connectivity().topology().isCutOff(node)
                ? 0
                : levelKpa(state, node)
                        + state.hydraulics().back().pressuresPa().get(node) / 1000;
    }

    /** The return pressure at the source that holds a node: the state's own, if its controls have one. */
    private double levelKpa(NetworkState state, int node) {
        double setKpa = state.setReturnKpa(state.connectivity().topology().part(node));
        return Double.isNaN(setKpa) ? heldKpa.get(heldPart(state, node)) : setKpa;
    }

    /** In one line of a pipe, at one of its ends: that of the node, unless a device stands between them. */
    public double endKpa(NetworkState state, Line line, int pipe, int node) {
        int device = model.deviceIn(line, pipe);
        if (device == Topology.NONE
                || state.hydraulics().running() == null
                || model.devices().get(device).node() != node) {
            return kpa(state, line, node);
        }
        double riseKpa = new Duties(state).riseKpa(device);
        return kpa(state, line, node) + (model.devices().get(device).fromNode() ? riseKpa : -riseKpa);
    }

    public double inletKpa(NetworkState state, int device) {
        LaidDevice laid = model.devices().get(device);
        return laid.fromNode()
                ? kpa(state, laid.line(), laid.node())
                : endKpa(state, laid.line(), laid.pipe(), laid.node());
    }

    public double outletKpa(NetworkState state, int device) {
        return inletKpa(state, device) + new Duties(state).riseKpa(device);
    }

    public double differentialKpa(NetworkState state, int node) {
        return supplyKpa(state, node) - returnKpa(state, node);
    }

    /**
     * A building's differential in a state, less what its own pipes lose more at its own peak. Where that starves it, it
     * draws less than that peak, by the root of the differential that it then has.
     */
    public double leastDifferentialKpa(NetworkState state, int tap) {
        double solvedKpa = differentialKpa(state, model.tapNode(tap));
        // Behind a shut valve the lines are equal but for the solver's rounding.
        double stateKpa = solvedKpa < 0 && solvedKpa > -0.01 ? 0 : solvedKpa;
        double moreKpa = state.ownPeakLoss().tapKpa().get(tap);
        Consumer consumer = model.consumer(tap);
        if (moreKpa == 0 || stateKpa - moreKpa >= consumer.requiredDifferentialKpa()) {
            return stateKpa - moreKpa;
        }
        double drawnShare = state.hydraulics().draws().flowKgS().get(tap) / consumer.ownPeakKgS();
        double wholeKpa = moreKpa / (1 - drawnShare * drawnShare);
        double attainedKpa = (stateKpa + wholeKpa - moreKpa) / (1 + wholeKpa / consumer.requiredDifferentialKpa());
        return Math.min(stateKpa, attainedKpa);
    }

    /** The least in all these states. */
    public double leastDifferentialKpa(List<NetworkState> states, int tap) {
        return states.stream()
                .mapToDouble(state -> leastDifferentialKpa(state, tap))
                .min()
                .orElseThrow();
    }

    /** With the pumps stopped the water has cooled, and weighs 1000 kg/m³. */
    public double staticKpa(int node) {
        int part = drawn.topology().part(node);
        return part == Topology.NONE
                ? 0
                : standstillKpa.get(part)
                        + Water.GRAVITY_MS2
                                * (model.elevationM(drawn.topology().fixedNode(part)) - model.elevationM(node));
    }

    /** The highest in one line of a pipe: at an end, or in a valley if the pipe is open. */
    public double highestKpa(NetworkState state, Line line, int pipe) {
        double highestKpa =
                Math.max(endKpa(state, line, pipe, model.from(pipe)), endKpa(state, line, pipe, model.to(pipe)));
        if (state.connectivity().topology().isLive(pipe)) {
            for (Bend bend : Bend.of(model, pipe)) {
                highestKpa = Math.max(highestKpa, kpa(state, line, bend));
            }
        }
        return highestKpa;
    }

    public double highestStaticKpa(int pipe) {
        double highestKpa = Math.max(staticKpa(model.from(pipe)), staticKpa(model.to(pipe)));
        if (drawn.topology().isLive(pipe)) {
            for (Bend bend : Bend.of(model, pipe)) {
                highestKpa = Math.max(highestKpa, staticKpa(bend));
            }
        }
        return highestKpa;
    }

    private double kpa(NetworkState state, Line line, int node) {
        return line == Line.SUPPLY ? supplyKpa(state, node) : returnKpa(state, node);
    }

    /** The pipe loses its pressure evenly, and its water weighs what it did in the solve. */
    double kpa(NetworkState state, Line line, Bend bend) {
        int pipe = bend.pipe();
        double densityKgM3 =
                Water.densityKgM3(state.hydraulics().water().of(line).get(pipe));
        return bend.ground()
                        .between(endKpa(state, line, pipe, model.from(pipe)), endKpa(state, line, pipe, model.to(pipe)))
                - densityKgM3 * Water.GRAVITY_MS2 * bend.riseM() / 1000;
    }

    double staticKpa(Bend bend) {
        int from = model.from(bend.pipe());
        return staticKpa(from)
                + Water.GRAVITY_MS2 * (model.elevationM(from) - bend.ground().elevationM());
    }

    /**
     * The part, as drawn, of the source that holds a node's pressure in a state; none if the node is cut off.
     *
     * @throws IllegalArgumentException if that source holds none in the design and is set none, so that its level is not known
     */
    static int heldPart(NetworkState state, int node) {
        Connectivity now = state.connectivity();
        int part = now.topology().part(node);
        if (part == Topology.NONE) {
            return part;
        }
        Connectivity design = now.model().asDrawn();
        int holder = now.holder(part);
        if (!design.holdsPressure(holder) && Double.isNaN(state.setReturnKpa(part))) {
            throw new IllegalArgumentException(
                    "Source " + now.model().source(holder).id() + " holds a pressure in this state, but has no level");
        }
        return design.partOfSource(holder);
    }
}
