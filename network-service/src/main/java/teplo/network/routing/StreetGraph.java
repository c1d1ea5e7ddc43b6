package teplo.network.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import teplo.contracts.project.Network;

/** Streets as a graph of straight edges: joined where they cross or nearly meet, and with duplicates merged. */
final class StreetGraph {
    final List<Coordinate> points = new ArrayList<>();
    private final List<Map<Integer, Edge>> edgesAt = new ArrayList<>();
    private final Map<Coordinate, Integer> index = new HashMap<>();
    private final int drawnCount;
    private boolean factorsDiffer;

    enum Kind {
        OPEN,
        /** Inside a footprint. */
        THROUGH,
        /** No street: it would join two that nearly meet. */
        GAP
    }

    /** The straight stretch between two vertices, the lower first. */
    record Edge(int a, int b, Kind kind, @Nullable Double priceFactor) {
        int other(int vertex) {
            return vertex == a ? b : a;
        }
    }

    /** The way along the edges, gaps included, from some places to the vertices within reach of them. */
    final class Distances {
        private final Map<Integer, Double> waysM = new HashMap<>();
        private final double reachM;

        private record Step(double wayM, int vertex) {}

        Distances(double reachM) {
            this.reachM = reachM;
        }

        /** Adds a place on an edge. */
        void spread(Edge on, Coordinate from) {
            spread(List.of(
                    new Step(from.distance(points.get(on.a)), on.a), new Step(from.distance(points.get(on.b)), on.b)));
        }

        void spread(int from) {
            spread(List.of(new Step(0, from)));
        }

        private void spread(List<Step> first) {
            PriorityQueue<Step> frontier = new PriorityQueue<>(Comparator.comparingDouble(Step::wayM));
            frontier.addAll(first);
            for (Step step = frontier.poll(); step != null && step.wayM <= reachM; step = frontier.poll()) {
                if (step.wayM < toM(step.vertex)) {
                    waysM.put(step.vertex, step.wayM);
                    for (Edge edge : edgesAt(step.vertex)) {
                        frontier.add(new Step(step.wayM + lengthM(edge), edge.other(step.vertex)));
                    }
                }
            }
        }

        /** By way of either end of the edge; infinite beyond reach. */
        double toM(Edge on, Coordinate at) {
            return Math.min(toM(on.a) + at.distance(points.get(on.a)), toM(on.b) + at.distance(points.get(on.b)));
        }

        double toM(int vertex) {
            return waysM.getOrDefault(vertex, Double.POSITIVE_INFINITY);
        }
    }

    StreetGraph(List<Network.Street> streets, double toleranceM) {
        List<SegmentString> lines = new ArrayList<>();
        for (Network.Street street : streets) {
            lines.add(new NodedSegmentString(
                    street.points().stream().map(Plane::at).toArray(Coordinate[]::new), street.priceFactor()));
        }
        SnappingNoder noder = new SnappingNoder(toleranceM);
        noder.computeNodes(lines);
        for (Object noded : noder.getNodedSubstrings()) {
            Coordinate[] line = ((SegmentString) noded).getCoordinates();
            for (int i = 1; i < line.length; i++) {
                join(vertex(line[i - 1]), vertex(line[i]), Kind.OPEN, (Double) ((SegmentString) noded).getData());
            }
        }
        drawnCount = points.size();
    }

    private int vertex(Coordinate at) {
        return index.computeIfAbsent(at, unused -> {
            points.add(at);
            edgesAt.add(new TreeMap<>());
            return points.size() - 1;
        });
    }

    /** Where streets overlap, a factor that is given holds; of two, the lower. */
    void join(int a, int b, Kind kind, @Nullable Double priceFactor) {
        if (a == b) {
            return;
        }
        Edge twin = edgesAt.get(a).get(b);
        Double factor = priceFactor;
        if (twin != null && twin.priceFactor != null) {
            factor = priceFactor == null ? twin.priceFactor : Math.min(priceFactor, twin.priceFactor);
        }
        factorsDiffer |= twin != null && !Objects.equals(twin.priceFactor, priceFactor);
        Edge edge = new Edge(Math.min(a, b), Math.max(a, b), kind, factor);
        edgesAt.get(a).put(b, edge);
        edgesAt.get(b).put(a, edge);
    }

    void remove(Edge edge) {
        edgesAt.get(edge.a).remove(edge.b);
        edgesAt.get(edge.b).remove(edge.a);
    }

    /** Puts vertices on an edge, and gives the one for each point. */
    Map<Coordinate, Integer> split(Edge edge, Collection<Coordinate> on) {
        remove(edge);
        Map<Coordinate, Integer> vertices = new HashMap<>();
        int last = edge.a;
        for (Coordinate point : on.stream()
                .sorted(Comparator.comparingDouble(points.get(edge.a)::distance))
                .toList()) {
            int next = point.distance(points.get(last)) <= Plane.SAME_M
                    ? last
                    : point.distance(points.get(edge.b)) <= Plane.SAME_M ? edge.b : vertex(point);
            join(last, next, edge.kind, edge.priceFactor);
            vertices.put(point, next);
            last = next;
        }
        join(last, edge.b, edge.kind, edge.priceFactor);
        return vertices;
    }

    /** Whether streets with different price factors overlap anywhere. */
    boolean factorsDiffer() {
        return factorsDiffer;
    }

    /** Whether it is a point or a crossing of the streets as given, and not one that was put on a straight edge. */
    boolean isDrawn(int vertex) {
        return vertex < drawnCount;
    }

    Collection<Edge> edgesAt(int vertex) {
        return edgesAt.get(vertex).values();
    }

    List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (int vertex = 0; vertex < points.size(); vertex++) {
            for (Edge edge : edgesAt(vertex)) {
                if (edge.a == vertex) {
                    edges.add(edge);
                }
            }
        }
        return edges;
    }

    LineSegment line(Edge edge) {
        return new LineSegment(points.get(edge.a), points.get(edge.b));
    }

    double lengthM(Edge edge) {
        return points.get(edge.a).distance(points.get(edge.b));
    }

    /** For each vertex, the lowest one of its connected part. */
    int[] parts(Predicate<Edge> passable) {
        int[] parts = new int[points.size()];
        Arrays.fill(parts, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int start = 0; start < parts.length; start++) {
            for (Integer at = start; at != null; at = open.poll()) {
                if (parts[at] < 0) {
                    parts[at] = start;
                    for (Edge edge : edgesAt(at)) {
                        if (passable.test(edge)) {
                            open.add(edge.other(at));
                        }
                    }
                }
            }
        }
        return parts;
    }
}
