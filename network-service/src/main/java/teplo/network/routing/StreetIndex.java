package teplo.network.routing;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.GeometryItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.DistanceOp;
import teplo.network.routing.StreetGraph.Edge;

/** Finds some of the streets' edges by their place. */
final class StreetIndex {
    private final StreetGraph graph;
    private final STRtree lines = new STRtree();

    StreetIndex(StreetGraph graph, List<Edge> edges) {
        this.graph = graph;
        for (Edge edge : edges) {
            Geometry line = graph.line(edge).toGeometry(Plane.FACTORY);
            line.setUserData(edge);
            lines.insert(line.getEnvelopeInternal(), line);
        }
    }

    /** The shortest straight line to any of them, whatever lies between. */
    Offer nearest(Geometry walls) {
        Geometry street =
                (Geometry) lines.nearestNeighbour(walls.getEnvelopeInternal(), walls, new GeometryItemDistance());
        return new Offer(List.of(DistanceOp.nearestPoints(walls, street)), (Edge) street.getUserData());
    }

    /** Those whose boxes come within a distance of this one. */
    List<Edge> near(Envelope box, double withinM) {
        return Plane.near(lines, Geometry.class, box, withinM).stream()
                .map(line -> (Edge) line.getUserData())
                .toList();
    }

    /** Whether a course meets any of them before its end. */
    boolean isCrossedBy(List<Coordinate> course) {
        Coordinate end = course.get(course.size() - 1);
        for (LineSegment leg : Plane.segments(course)) {
            for (Edge edge : near(Plane.box(leg), 0)) {
                Coordinate at = leg.intersection(graph.line(edge));
                if (at != null && at.distance(end) > Plane.SAME_M) {
                    return true;
                }
            }
        }
        return false;
    }
}
