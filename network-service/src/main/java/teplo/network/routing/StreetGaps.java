package teplo.network.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import teplo.network.routing.StreetGraph.Edge;
import teplo.network.routing.StreetGraph.Kind;

/** Finds where a street nearly meets another to which the way round is long, or missing. */
final class StreetGaps {
    /** The widest gap after a dead end: to a street that is not joined to it at all, and to one that is. */
    private static final double APART_M = 20;

    private static final double DEAD_END_M = 10;
    /** The widest gap beside any other point of a street. */
    private static final double CORNER_M = 2;
    /** A gap matters only if the way round is this much longer. */
    private static final double DETOUR_M = 30;

    private final StreetGraph graph;
    private final Footprints footprints;
    private final StreetIndex streets;
    private final int[] parts;

    private record Gap(int end, Edge edge, Coordinate foot, double widthM) {}

    private StreetGaps(StreetGraph graph, Footprints footprints) {
        this.graph = graph;
        this.footprints = footprints;
        streets = new StreetIndex(graph, graph.edges());
        parts = graph.parts(edge -> true);
    }

    /** Adds an edge of the kind {@code GAP} across each. */
    static void mark(StreetGraph graph, Footprints footprints) {
        StreetGaps finder = new StreetGaps(graph, footprints);
        List<Gap> gaps = new ArrayList<>();
        for (int vertex = 0; vertex < graph.points.size(); vertex++) {
            gaps.addAll(finder.from(vertex));
        }
        gaps.sort(Comparator.comparingDouble(Gap::widthM));
        Map<Edge, Map<Coordinate, Integer>> feet = new HashMap<>();
        gaps.stream()
                .collect(Collectors.groupingBy(
                        Gap::edge, LinkedHashMap::new, Collectors.mapping(Gap::foot, Collectors.toList())))
                .forEach((edge, points) -> feet.put(edge, graph.split(edge, points)));
        for (Gap gap : gaps) {
            int foot = Objects.requireNonNull(
                    Objects.requireNonNull(feet.get(gap.edge)).get(gap.foot));
            // A gap is often found from both its sides; the narrowest line across it stands for all.
            StreetGraph.Distances round = graph.new Distances(gap.widthM + DETOUR_M);
            round.spread(gap.end);
            if (Double.isInfinite(round.toM(foot))) {
                graph.join(gap.end, foot, Kind.GAP, gap.edge.priceFactor());
            }
        }
    }

    private List<Gap> from(int vertex) {
        Coordinate end = graph.points.get(vertex);
        boolean dead = graph.edgesAt(vertex).size() == 1;
        List<Gap> near = new ArrayList<>();
        for (Edge edge : streets.near(new Envelope(end), dead ? APART_M : CORNER_M)) {
            Coordinate foot = graph.line(edge).closestPoint(end);
            double widestM = !dead ? CORNER_M : parts[edge.a()] == parts[vertex] ? DEAD_END_M : APART_M;
            if (edge.a() != vertex && edge.b() != vertex && foot.distance(end) <= widestM) {
                near.add(new Gap(vertex, edge, foot, foot.distance(end)));
            }
        }
        if (near.isEmpty() || graph.edgesAt(vertex).isEmpty()) {
            return List.of();
        }
        near.sort(Comparator.comparingDouble(Gap::widthM));
        StreetGraph.Distances round = graph.new Distances(APART_M + DETOUR_M);
        round.spread(vertex);
        List<Gap> gaps = new ArrayList<>();
        for (Gap gap : near) {
            if (round.toM(gap.edge, gap.foot) > gap.widthM + DETOUR_M
                    && footprints.enteredBy(Plane.line(List.of(end, gap.foot))).isEmpty()) {
                gaps.add(gap);
                round.spread(gap.edge, gap.foot);
            }
        }
        return gaps;
    }
}
