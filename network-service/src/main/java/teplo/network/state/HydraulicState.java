package teplo.network.state;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;

/**
 * Both lines solved for one set of draws.
 *
 * @param wanted what the buildings would draw with their required differentials
 * @param water the temperatures for which the water's weight and viscosity were taken
 * @param fedKgS by source, as is {@code takenBackKgS}
 * @param running absent if the point has no controls
 */
public record HydraulicState(
        BuildingFlows wanted,
        BuildingFlows draws,
        Temperatures.Held water,
        Values fedKgS,
        Values takenBackKgS,
        LineFlows supply,
        LineFlows back,
        Coupling coupling,
        @Nullable Running running) {
    /**
     * How the solve of both lines together ended.
     *
     * @param iterations its linear systems; none if every building had its differential
     * @param unsettledNode where the draws and the differentials still disagree, or {@link Topology#NONE}
     */
    public record Coupling(int iterations, int unsettledNode) {
        static final Coupling NONE = new Coupling(0, Topology.NONE);

        boolean settled() {
            return unsettledNode == Topology.NONE;
        }
    }

    /** For a state that is known to have been solved with controls. */
    public Running requireRunning() {
        return Objects.requireNonNull(running, "this state was solved with no controls");
    }

    public LineFlows line(Line line) {
        return line == Line.SUPPLY ? supply : back;
    }

    /** The greater of a pipe's two flows, whichever way they run. */
    public double carriedKgS(int pipe) {
        return Math.max(
                Math.abs(supply.flowsKgS().get(pipe)), Math.abs(back.flowsKgS().get(pipe)));
    }

    /** Whether these differentials, by source, leave every building that wants water its required one. */
    boolean feedsAll(Connectivity connectivity, Values differentialKpa) {
        NetworkModel model = connectivity.model();
        return IntStream.range(0, model.tapCount())
                .filter(tap -> wanted.flowKgS().get(tap) > 0)
                .allMatch(tap -> differentialKpa.get(connectivity.holder(connectivity.partOfTap(tap)))
                                - lostKpa(model.tapNode(tap))
                        >= model.consumer(tap).requiredDifferentialKpa());
    }

    int iterations() {
        return supply.iterations() + back.iterations() + coupling.iterations;
    }

    /** How much less the differential is at a node than at the source that holds it. */
    public double lostKpa(int node) {
        return (back.pressuresPa().get(node) - supply.pressuresPa().get(node)) / 1000;
    }
}
