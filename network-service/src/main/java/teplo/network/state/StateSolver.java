package teplo.network.state;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teplo.network.control.Controls;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;

/** The one way to solve a network. It changes none of its arguments and keeps nothing, so threads may share them all. */
public final class StateSolver {
    private StateSolver() {}

    /**
     * Solves an operating point. Equal arguments give equal states, to the last bit. A state that did not converge is
     * returned too, and says so.
     *
     * @param start a state of this model to start from, at any point and sizes; it moves the result only within tolerance
     * @throws IllegalArgumentException if the sizes, the point or the start were made for another model
     * @throws Refusal if the point has no controls, and its open pipes join two sources that are each given a return pressure
     */
    public static NetworkState solve(
            NetworkModel model, PipeSizes sizes, OperatingPoint point, @Nullable NetworkState start) {
        require(sizes.belongTo(model), "the sizes");
        require(fits(point, model), "the operating point");
        require(start == null || start.connectivity().model().equals(model), "the start");
        Connectivity connectivity = connectivity(model, point, start);
        if (point.temperatures() instanceof Temperatures.Carried carried) {
            return new HeatRounds(connectivity, sizes, point, carried, start).solve();
        }
        BuildingFlows wanted = point.draws().reachedBy(connectivity);
        Temperatures.Held water = (Temperatures.Held) point.temperatures();
        HydraulicState before = start == null ? null : start.hydraulics();
        HydraulicState flows = point.controls() == null
                ? new HydraulicSolver(connectivity, sizes, point.differentialKpa()).solve(wanted, water, before)
                : new ControlledSolver(connectivity, sizes, point)
                        .solve(wanted, water, PumpWater.held(connectivity, water, point.controls()), before);
        return new NetworkState(
                point,
                connectivity,
                flows,
                point.name() == OperatingPoint.Name.PEAK
                        ? OwnPeakLoss.of(connectivity, sizes, flows)
                        : OwnPeakLoss.none(model),
                null,
                Convergence.of(flows, 1, flows.iterations(), Convergence.Drift.NONE, List.of()));
    }

    private static Connectivity connectivity(NetworkModel model, OperatingPoint point, @Nullable NetworkState start) {
        Controls controls = point.controls();
        Set<Integer> stopped = controls == null ? Set.of() : controls.stoppedSources();
        if (start != null
                && (start.point().controls() == null) == (controls == null)
                && start.connectivity().isSwitched(point.closedPipes(), stopped)) {
            return start.connectivity();
        }
        return controls == null ? model.withClosed(point.closedPipes()) : model.switched(point.closedPipes(), stopped);
    }

    private static boolean fits(OperatingPoint point, NetworkModel model) {
        boolean temperatures = point.temperatures() instanceof Temperatures.Held held
                ? held.supplyC().size() == model.pipeCount() && held.returnC().size() == model.pipeCount()
                : point.temperatures() instanceof Temperatures.Carried carried
                        && carried.buildings().size() == model.tapCount()
                        && carried.sourceC().size() == model.sourceCount();
        return temperatures
                && point.differentialKpa().size() == model.sourceCount()
                && point.draws().flowKgS().size() == model.tapCount()
                && point.draws().keptKgS().size() == model.tapCount()
                && point.closedPipes().stream().allMatch(pipe -> pipe >= 0 && pipe < model.pipeCount());
    }

    private static void require(boolean belongs, String what) {
        if (!belongs) {
            throw new IllegalArgumentException("Not made for this model: " + what);
        }
    }
}
