package teplo.intake.gis;

import static teplo.text.Quantity.LENGTH_M;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;
import teplo.contracts.input.Problems;
import teplo.text.Message;

/**
 * Finds where drawn pipes fail to meet.
 *
 * @param laid each pipe's course, with the id of its first node as its user data
 * @param neighbours for each node's id, those of the nodes one pipe away
 */
record Gaps(List<Geometry> laid, Map<String, List<String>> neighbours) {
    /** Names, for each part that has buildings and no source, where it comes nearest to a fed pipe. */
    void find(JsonNode project, Function<Coordinate, String> where, Problems problems) {
        Set<String> seen = part(project.path("sources")
                .valueStream()
                .map(row -> row.path("node").asText())
                .toList());
        ShapeIndex fed = new ShapeIndex(laid.stream()
                .filter(course -> seen.contains((String) course.getUserData()))
                .toList());
        Map<String, List<Geometry>> courses = laid.stream()
                .filter(course -> !course.isEmpty())
                .collect(Collectors.groupingBy(course -> (String) course.getUserData()));
        for (JsonNode building : project.path("buildings")) {
            if (building.has("node") && !seen.contains(building.get("node").asText())) {
                Set<String> island = part(List.of(building.get("node").asText()));
                seen.addAll(island);
                island.stream()
                        .flatMap(node -> courses.getOrDefault(node, List.of()).stream())
                        .flatMap(course -> fed.nearest(course).stream().map(other -> new DistanceOp(course, other)))
                        .min(Comparator.comparingDouble(DistanceOp::distance))
                        .ifPresent(gap -> problems.add(
                                "network.pipes",
                                building.path("id").asText(),
                                Message.of("gis.gap")
                                        .quantity("gap", LENGTH_M, gap.distance())
                                        .name("coordinates", where.apply(gap.nearestPoints()[0]))));
            }
        }
    }

    private Set<String> part(List<String> starts) {
        Set<String> part = new LinkedHashSet<>(starts);
        Deque<String> open = new ArrayDeque<>(starts);
        for (String at = open.poll(); at != null; at = open.poll()) {
            neighbours.getOrDefault(at, List.of()).stream().filter(part::add).forEach(open::add);
        }
        return part;
    }
}
