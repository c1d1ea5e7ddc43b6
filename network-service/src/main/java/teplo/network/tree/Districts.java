package teplo.network.tree;

import static teplo.network.tree.Ways.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Divides the ways among the sources so that each has about its share. All spread along the streets at once, and a
 * vertex goes to the first that reaches it; one that gets too much is slowed down. So each district is connected.
 */
final class Districts {
    private static final int MOST_ROUNDS = 24;
    /** The first and greatest change in the logarithm of a source's slowness. */
    private static final double FIRST_STEP = 1;

    private final Graph graph;
    private final Plants plants;
    private final IntFunction<Load> endLoads;
    private final double[] logSlowness;

    private Districts(Graph graph, Plants plants, IntFunction<Load> endLoads) {
        this.graph = graph;
        this.plants = plants;
        this.endLoads = endLoads;
        logSlowness = new double[plants.sources.size()];
    }

    /** Each vertex's source, for up to so many divisions; the nearest to the shares comes first. */
    static List<int[]> of(Graph graph, Plants plants, Shares shares, IntFunction<Load> endLoads, int most) {
        return new Districts(graph, plants, endLoads).balanced(shares, most);
    }

    private List<int[]> balanced(Shares shares, int most) {
        double[] steps = new double[logSlowness.length];
        TreeMap<Double, int[]> byMissKgS = new TreeMap<>();
        for (int round = 0; round < MOST_ROUNDS && !byMissKgS.containsKey(0.0); round++) {
            int[] owners = spread();
            double[] flowsKgS = new double[logSlowness.length];
            for (int at = 0; at < owners.length; at++) {
                if (owners[at] != NONE) {
                    flowsKgS[owners[at]] += endLoads.apply(at).winterKgS();
                }
            }
            double allMissKgS = 0;
            for (int s : plants.roots().toArray()) {
                // A source that had to be slowed for its limit is to come up to that limit.
                double missKgS = !shares.isSet(s) && logSlowness[s] > 0
                        ? flowsKgS[s] - shares.mostKgS(s)
                        : shares.missKgS(s, flowsKgS[s]);
                allMissKgS += Math.abs(missKgS);
                double sign = Math.signum(missKgS);
                if (sign != 0) {
                    double size =
                            steps[s] == 0 ? FIRST_STEP / 2 : Math.abs(steps[s]) * (sign * steps[s] > 0 ? 1.2 : 0.5);
                    steps[s] = sign * Math.min(FIRST_STEP, size);
                    logSlowness[s] += steps[s];
                }
            }
            byMissKgS.putIfAbsent(allMissKgS, owners);
            if (byMissKgS.size() > most) {
                byMissKgS.pollLastEntry();
            }
        }
        return List.copyOf(byMissKgS.values());
    }

    private int[] spread() {
        double[] slowness = Arrays.stream(logSlowness).map(Math::exp).toArray();
        int[] owners = graph.blank();
        double[] times = graph.unreached();
        PriorityQueue<Graph.Reach> frontier = new PriorityQueue<>();
        plants.roots().forEach(s -> {
            owners[plants.street(s)] = s;
            times[plants.street(s)] = 0;
            frontier.add(new Graph.Reach(0, plants.street(s)));
        });
        for (Graph.Reach next = frontier.poll(); next != null; next = frontier.poll()) {
            int at = next.vertex();
            if (next.cost() > times[at]) {
                continue;
            }
            for (int edge : graph.edgesAt(at)) {
                int other = graph.other(edge, at);
                double time = times[at] + slowness[owners[at]] * graph.trench(edge);
                if (time < times[other]) {
                    times[other] = time;
                    owners[other] = owners[at];
                    if (!graph.isEnd(other)) {
                        frontier.add(new Graph.Reach(time, other));
                    }
                }
            }
        }
        return owners;
    }
}
