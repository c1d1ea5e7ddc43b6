package teplo.network.tree;

import static teplo.network.tree.Ways.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teplo.contracts.project.Source;
import teplo.network.model.PressureHolders;

/**
 * Which sources are the roots of trees, and by which offers they start. The others are leaves: one that is set to feed
 * nothing, and one that meets the street just where another does. Immutable.
 */
final class Plants {
    final List<Source> sources;
    private final Graph graph;
    /** By source; none for a leaf. */
    private final int[] outlets;
    /** By source, the root whose tree it helps to feed; none if it stands by. */
    private final int[] hosts;

    Plants(Graph graph, List<Source> sources) {
        this.graph = graph;
        this.sources = sources;
        outlets = new int[sources.size()];
        hosts = new int[sources.size()];
        Arrays.fill(outlets, NONE);
        Arrays.fill(hosts, NONE);
        Map<Integer, Integer> taken = new HashMap<>();
        int[] working = all().filter(s -> !isOff(s)).toArray();
        Arrays.stream(working).forEach(s -> start(s, taken));
        BitSet fed = graph.connectedTo(taken.keySet().stream().mapToInt(Integer::intValue));
        all().filter(s -> isOff(s) && !(fed.get(street(s, offers(s).get(0))) && mayStandBy(s, working)))
                .forEach(s -> start(s, taken));
    }

    private void start(int source, Map<Integer, Integer> taken) {
        for (int offer : offers(source)) {
            if (taken.putIfAbsent(street(source, offer), source) == null) {
                outlets[source] = offer;
                hosts[source] = source;
                return;
            }
        }
        hosts[source] = taken.getOrDefault(street(source, offers(source).get(0)), NONE);
    }

    /** In another's tree it must not take over the pressure, or it would feed what the other's setting leaves. */
    private boolean mayStandBy(int source, int[] working) {
        Source own = sources.get(source);
        boolean alone = working.length == 1 && sources.get(working[0]).flowKgS() == null;
        return !givesPressure(own)
                && (alone
                        || Arrays.stream(working)
                                .allMatch(other -> other < source
                                        || givesPressure(sources.get(other))
                                        || !PressureHolders.hasSetFlow(sources.get(other))));
    }

    static boolean givesPressure(Source source) {
        return source.returnPressureKpa() != null || source.differentialKpa() != null;
    }

    /** The cheapest first. */
    private List<Integer> offers(int source) {
        return Arrays.stream(graph.edgesAt(vertex(source)))
                .boxed()
                .sorted(Comparator.comparingDouble(graph::trench))
                .toList();
    }

    private int street(int source, int offer) {
        return graph.other(offer, vertex(source));
    }

    private boolean isOff(int source) {
        return PressureHolders.isSwitchedOff(sources.get(source));
    }

    IntStream all() {
        return IntStream.range(0, sources.size());
    }

    IntStream roots() {
        return all().filter(s -> outlets[s] != NONE);
    }

    IntStream leaves() {
        return all().filter(s -> outlets[s] == NONE);
    }

    /** The sources that feed a root's tree. */
    List<Source> feeding(int root) {
        return all().filter(s -> hosts[s] == root).mapToObj(sources::get).toList();
    }

    boolean standsBy(int source) {
        return hosts[source] == NONE;
    }

    int vertex(int source) {
        return graph.ways.sourceVertex(source);
    }

    int outlet(int root) {
        return outlets[root];
    }

    /** Where a root's first outlet meets the street. */
    int street(int root) {
        return street(root, outlets[root]);
    }
}
