package teplo.network.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import teplo.network.model.UnionFind;
import teplo.network.routing.StreetGraph.Edge;
import teplo.network.routing.StreetGraph.Kind;

/** The stretches of street that run through a footprint. Only those stay that no other streets can stand in for. */
final class Archways {
    private Archways() {}

    /** Takes the others out of the graph, and gives the ids of the buildings that they ran through. */
    static List<String> close(StreetGraph graph, Footprints footprints) {
        for (Edge edge : graph.edges()) {
            LineSegment line = graph.line(edge);
            List<Coordinate> atWalls = entered(line, footprints).stream()
                    .flatMap(footprint -> Plane.segments(footprint.shape).stream())
                    .flatMap(wall -> Stream.ofNullable(line.intersection(wall)))
                    .toList();
            if (!atWalls.isEmpty()) {
                graph.split(edge, atWalls);
            }
        }
        Map<Edge, String> inside = new LinkedHashMap<>();
        graph.edges().stream()
                .sorted(Comparator.comparingDouble(graph::lengthM))
                .forEach(edge -> entered(graph.line(edge), footprints).stream()
                        .findFirst()
                        .ifPresent(footprint -> inside.put(edge, footprint.id)));
        if (inside.isEmpty()) {
            return List.of();
        }
        inside.keySet().forEach(graph::remove);
        // Kruskal's choice: the shortest of them that join the parts again.
        int[] parts = graph.parts(edge -> edge.kind() == Kind.OPEN);
        List<String> avoided = new ArrayList<>();
        inside.forEach((edge, id) -> {
            int one = UnionFind.root(parts, edge.a());
            int other = UnionFind.root(parts, edge.b());
            if (one == other) {
                avoided.add(id);
            } else {
                parts[one] = other;
                graph.join(edge.a(), edge.b(), Kind.THROUGH, edge.priceFactor());
            }
        });
        return avoided.stream().distinct().toList();
    }

    private static List<Footprint> entered(LineSegment line, Footprints footprints) {
        return footprints.enteredBy(line.toGeometry(Plane.FACTORY));
    }
}
