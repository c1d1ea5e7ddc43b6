package teplo.network.study;

import java.util.stream.IntStream;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.state.Duties;
import teplo.network.state.HydraulicState;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.PumpWater;
import teplo.network.state.Running;
import teplo.network.state.StateSolver;

/**
 * Solves the design weather with nothing switched. A design without controls is solved by its own rule, by which a source
 * with no flow or share feeds the buildings nearest to it. Its share of the whole would give the same flows, but not
 * stably: the least trickle through the still pipe between two sources cools a building, which then draws more of it.
 */
final class PlainState {
    private PlainState() {}

    static NetworkState of(NetworkModel model, PipeSizes sizes, OperatingPoint point) {
        if (model.isControlled()) {
            // The design starts from the same state, and so settles the same way.
            NetworkState fed =
                    StateSolver.solve(model, sizes, OperatingPoint.winter(model).unlimited(), null);
            return StateSolver.solve(model, sizes, point, fed);
        }
        NetworkState winter = at(point, StateSolver.solve(model, sizes, OperatingPoint.winter(model), null));
        return keepsDifferentials(winter) ? winter : StateSolver.solve(model, sizes, point, winter);
    }

    /** The same state, as one that was solved with this point's controls. */
    private static NetworkState at(OperatingPoint point, NetworkState winter) {
        Connectivity drawn = winter.connectivity();
        NetworkModel model = drawn.model();
        HydraulicState flows = winter.hydraulics();
        Values none = Values.filled(0, 0);
        Running running = new Running(
                Values.of(drawn.partCount(), part -> point.differentialKpa().get(drawn.holder(part))),
                none,
                Values.filled(model.tapCount(), 0),
                new PumpWater(
                        Values.of(
                                model.sourceCount(),
                                s -> winter.requireHeat().back().nodeC().get(model.sourceNode(s))),
                        none,
                        Values.filled(model.sourceCount(), Double.POSITIVE_INFINITY)));
        return new NetworkState(
                point,
                drawn,
                new HydraulicState(
                        flows.wanted(),
                        flows.draws(),
                        flows.water(),
                        flows.fedKgS(),
                        flows.takenBackKgS(),
                        flows.supply(),
                        flows.back(),
                        flows.coupling(),
                        running),
                winter.ownPeakLoss(),
                winter.heat(),
                winter.convergence());
    }

    /** The design only warns of a second source that needs more than its own differential; a study keeps it to that. */
    private static boolean keepsDifferentials(NetworkState state) {
        NetworkModel model = state.connectivity().model();
        return IntStream.range(0, model.sourceCount())
                .filter(s -> !state.connectivity().holdsPressure(s)
                        && state.hydraulics().fedKgS().get(s) > 0)
                .allMatch(s -> new Duties(state).differentialKpa(model.sourceNode(s))
                        <= state.point().requireControls().sources().get(s).mostDifferentialKpa());
    }
}
