package teplo.network.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.RoutingStage;
import teplo.network.tree.TreeChoice;
import teplo.network.tree.Ways;

/** The tree that was chosen on a map of ways. */
final class Route {
    final Reach reach;
    final WayMap map;
    final Ways ways;
    /** Each vertex's edge towards its source. */
    final int[] parents;
    /** The vertices in use, each after its parent. */
    final List<Integer> outwards = new ArrayList<>();

    private final List<List<Integer>> usedAt;
    private final double[] waysM;

    Route(RoutingStage.Request request, Town town, Reach reach, Findings.Builder findings) {
        this.reach = reach;
        map = new WayMap(request, town, reach);
        ways = map.ways;
        parents = TreeChoice.parentEdges(request, ways, findings);
        usedAt = Stream.<List<Integer>>generate(() -> new ArrayList<>(2))
                .limit(parents.length)
                .toList();
        for (int edge : parents) {
            if (edge != Ways.NONE) {
                usedAt.get(ways.edge(edge).a()).add(edge);
                usedAt.get(ways.edge(edge).b()).add(edge);
            }
        }
        waysM = new double[parents.length];
        town.sources.stream()
                .map(this::vertex)
                .filter(vertex -> parents[vertex] == Ways.NONE)
                .forEach(outwards::add);
        for (int i = 0; i < outwards.size(); i++) {
            int at = outwards.get(i);
            for (int edge : usedAt(at)) {
                if (edge != parents[at]) {
                    waysM[ways.edge(edge).other(at)] =
                            waysM[at] + ways.edge(edge).lengthM();
                    outwards.add(ways.edge(edge).other(at));
                }
            }
        }
    }

    int vertex(Terminal terminal) {
        return terminal.isSource() ? ways.sourceVertex(terminal.index) : ways.buildingVertex(terminal.index);
    }

    /** The edges of the tree that meet at a vertex. */
    List<Integer> usedAt(int vertex) {
        return usedAt.get(vertex);
    }

    WayMap.Service service(Terminal terminal) {
        return Objects.requireNonNull(map.services.get(usedAt(vertex(terminal)).get(0)));
    }

    /** From its source, along the pipes. */
    double wayM(Terminal terminal) {
        return waysM[vertex(terminal)];
    }

    double lengthM() {
        return Arrays.stream(parents)
                .filter(edge -> edge != Ways.NONE)
                .mapToDouble(edge -> ways.edge(edge).lengthM())
                .sum();
    }
}
