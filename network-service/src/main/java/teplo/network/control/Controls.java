package teplo.network.control;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * How a network is run at one operating point. Immutable.
 *
 * @param stoppedDevices boosters, which then act as check valves
 * @param allHold whether every source gives what a holder would, with no flows, shares or order; one in each part still
 *     fixes the return pressure
 */
public record Controls(
        List<SourceSetting> sources,
        Set<Integer> stoppedSources,
        Set<Integer> stoppedDevices,
        Intakes intakes,
        boolean allHold) {

    public Controls {
        sources = List.copyOf(sources);
        stoppedSources = Set.copyOf(stoppedSources);
        stoppedDevices = Set.copyOf(stoppedDevices);
    }

    public static Controls running(List<SourceSetting> sources) {
        return new Controls(sources, Set.of(), Set.of(), Intakes.REGULATED, false);
    }

    public Controls withSources(UnaryOperator<SourceSetting> change) {
        return new Controls(sources.stream().map(change).toList(), stoppedSources, stoppedDevices, intakes, allHold);
    }

    public Controls withIntakes(Intakes other) {
        return new Controls(sources, stoppedSources, stoppedDevices, other, allHold);
    }

    /** Whether a holder lowers its differential to stay within its limit. With a load added, the caller judges that limit. */
    public boolean holdersKeepLimits() {
        return intakes.added() == null;
    }

    /** With one more source stopped. */
    public Controls stopping(int source) {
        Set<Integer> stopped = new HashSet<>(stoppedSources);
        stopped.add(source);
        return new Controls(sources, stopped, stoppedDevices, intakes, allHold);
    }

    /** As in an emergency: every source gives what it can. */
    public Controls allHolding() {
        return new Controls(sources, stoppedSources, stoppedDevices, intakes, true)
                .withSources(source -> source.followingWorstBuilding(false));
    }

    /** With each {@code maxHeatKw} as a flow, for water that takes so much heat. */
    public Controls limitedAt(double heatKjKg) {
        return withSources(
                source -> source.withLimitKgS(heatKjKg > 0 ? source.maxHeatKw() / heatKjKg : Double.POSITIVE_INFINITY));
    }
}
