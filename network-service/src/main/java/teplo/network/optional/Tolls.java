package teplo.network.optional;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shares the cost of each pipe among those who draw its water, by their flows. Where flows meet, their costs mix. */
final class Tolls {
    private Tolls() {}

    /** A pipe that carries water from one node to another. */
    record Run(int from, int to, double flowKgS, double cost) {}

    /** What each kg/s that is drawn at a node bears; {@code fedKgS} is what the sources give at each. */
    static double[] perKgS(List<Run> runs, double[] fedKgS) {
        int nodes = fedKgS.length;
        List<List<Run>> leaving =
                Stream.<List<Run>>generate(ArrayList::new).limit(nodes).toList();
        int[] awaited = new int[nodes];
        double[] arrivingKgS = fedKgS.clone();
        for (Run run : runs) {
            leaving.get(run.from).add(run);
            awaited[run.to]++;
            arrivingKgS[run.to] += run.flowKgS;
        }
        double[] toll = new double[nodes];
        Deque<Integer> ready = new ArrayDeque<>();
        IntStream.range(0, nodes).filter(node -> awaited[node] == 0).forEach(ready::add);
        for (int done = 0; done < nodes; done++) {
            if (ready.isEmpty()) {
                // Water that circles a ring has no first node, so the ring is opened at one that has been reached.
                int circling = reachedAndWaiting(awaited, toll);
                awaited[circling] = 0;
                ready.add(circling);
            }
            int node = ready.remove();
            for (Run run : leaving.get(node)) {
                toll[run.to] += (run.flowKgS * toll[node] + run.cost) / arrivingKgS[run.to];
                if (--awaited[run.to] == 0) {
                    ready.add(run.to);
                }
            }
        }
        return toll;
    }

    private static int reachedAndWaiting(int[] awaited, double[] toll) {
        int[] waiting = IntStream.range(0, awaited.length)
                .filter(node -> awaited[node] > 0)
                .toArray();
        return IntStream.of(waiting).filter(node -> toll[node] > 0).findFirst().orElse(waiting[0]);
    }
}
