package teplo.network.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import teplo.contracts.project.Network;

/** Streets as a graph of straight edges: joined where they cross or nearly meet, and with duplicates merged. */
final class StreetGraph {
    final List<Coordinate> points = new ArrayList<>();
    final List<Set<Integer>> neighbours = new ArrayList<>();
    private final Map<Coordinate, Integer> index = new HashMap<>();

    /** The straight stretch between two vertices. */
    record Edge(int a, int b) {}

    StreetGraph(List<Network.Street> streets, double toleranceM) {
        List<SegmentString> lines = new ArrayList<>();
        for (Network.Street street : streets) {
            lines.add(new NodedSegmentString(
                    street.points().stream()
                            .map(point -> new Coordinate(point.xM(), point.yM()))
                            .toArray(Coordinate[]::new),
                    null));
        }
        SnappingNoder noder = new SnappingNoder(toleranceM);
        noder.computeNodes(lines);
        for (Object noded : noder.getNodedSubstrings()) {
            Coordinate[] line = ((SegmentString) noded).getCoordinates();
            for (int i = 1; i < line.length; i++) {
                join(vertex(line[i - 1]), vertex(line[i]));
            }
        }
    }

    int vertex(Coordinate at) {
        return index.computeIfAbsent(at, unused -> {
            points.add(at);
            neighbours.add(new TreeSet<>());
            return points.size() - 1;
        });
    }

    private void join(int a, int b) {
        if (a != b) {
            neighbours.get(a).add(b);
            neighbours.get(b).add(a);
        }
    }

    double lengthM(int a, int b) {
        return points.get(a).distance(points.get(b));
    }

    /** The edges of each connected part. */
    List<List<Edge>> parts() {
        List<List<Edge>> parts = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int start = 0; start < points.size(); start = seen.nextClearBit(start)) {
            List<Edge> edges = new ArrayList<>();
            Deque<Integer> open = new ArrayDeque<>(List.of(start));
            seen.set(start);
            for (Integer at = open.poll(); at != null; at = open.poll()) {
                for (int next : neighbours.get(at)) {
                    if (at < next) {
                        edges.add(new Edge(at, next));
                    }
                    if (!seen.get(next)) {
                        open.add(next);
                    }
                    seen.set(next);
                }
            }
            if (!edges.isEmpty()) {
                parts.add(edges);
            }
        }
        return parts;
    }

    /** Puts vertices on an edge and gives the one for each point; points within {@code mergeM} share one. */
    Map<Coordinate, Integer> split(Edge edge, List<Coordinate> on, double mergeM) {
        neighbours.get(edge.a).remove(edge.b);
        neighbours.get(edge.b).remove(edge.a);
        Map<Coordinate, Integer> vertices = new HashMap<>();
        int last = edge.a;
        for (Coordinate point : on.stream()
                .sorted(Comparator.comparingDouble(points.get(edge.a)::distance))
                .toList()) {
            int next = point.distance(points.get(last)) <= mergeM
                    ? last
                    : point.distance(points.get(edge.b)) <= mergeM ? edge.b : vertex(point);
            join(last, next);
            vertices.put(point, next);
            last = next;
        }
        join(last, edge.b);
        return vertices;
    }
}
