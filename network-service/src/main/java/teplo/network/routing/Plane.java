package teplo.network.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.SpatialIndex;
import teplo.contracts.project.Point;

/** Small conversions to and between the shapes of JTS. */
final class Plane {
    static final GeometryFactory FACTORY = new GeometryFactory();
    /** Places nearer than this are the same, but for rounding. */
    static final double SAME_M = 1e-6;

    private Plane() {}

    static Coordinate at(Point point) {
        return new Coordinate(point.xM(), point.yM());
    }

    static Coordinate[] ring(List<Point> corners) {
        return Stream.concat(corners.stream(), corners.stream().limit(1))
                .map(Plane::at)
                .toArray(Coordinate[]::new);
    }

    static LineString line(List<Coordinate> course) {
        return FACTORY.createLineString(course.toArray(Coordinate[]::new));
    }

    /** The lines and rings of a geometry. */
    static List<Coordinate[]> lines(Geometry geometry) {
        List<?> lines = LinearComponentExtracter.getLines(geometry);
        return lines.stream().map(line -> ((LineString) line).getCoordinates()).toList();
    }

    static List<LineSegment> segments(Geometry geometry) {
        List<LineSegment> segments = new ArrayList<>();
        lines(geometry).forEach(line -> segments.addAll(segments(List.of(line))));
        return segments;
    }

    static List<LineSegment> segments(List<Coordinate> course) {
        List<LineSegment> segments = new ArrayList<>();
        for (int i = 1; i < course.size(); i++) {
            segments.add(new LineSegment(course.get(i - 1), course.get(i)));
        }
        return segments;
    }

    static double lengthM(List<Coordinate> course) {
        double lengthM = 0;
        for (int i = 1; i < course.size(); i++) {
            lengthM += course.get(i - 1).distance(course.get(i));
        }
        return lengthM;
    }

    /** The shortest line from one segment to another; either may be a point. */
    static LineSegment between(LineSegment from, LineSegment to) {
        if (from.p0.equals2D(from.p1)) {
            return new LineSegment(from.p0, to.closestPoint(from.p0));
        }
        if (to.p0.equals2D(to.p1)) {
            return new LineSegment(from.closestPoint(to.p0), to.p0);
        }
        Coordinate[] ends = from.closestPoints(to);
        return new LineSegment(ends[0], ends[1]);
    }

    static Envelope box(LineSegment segment) {
        return new Envelope(segment.p0, segment.p1);
    }

    /** The items whose boxes come within a distance of this one. */
    static <T> List<T> near(SpatialIndex index, Class<T> type, Envelope box, double withinM) {
        Envelope around = box.copy();
        around.expandBy(withinM);
        List<T> found = new ArrayList<>();
        index.query(around, item -> found.add(type.cast(item)));
        return found;
    }

    /** Whether two segments cross, away from the ends of both. */
    static boolean cross(LineSegment one, LineSegment other) {
        return parts(one, other) && parts(other, one);
    }

    private static boolean parts(LineSegment line, LineSegment other) {
        double first = leftM(line, other.p0);
        double second = leftM(line, other.p1);
        return Math.min(first, second) < -SAME_M && Math.max(first, second) > SAME_M;
    }

    /** How far a point lies to the left of a line; not a number if the line has no length. */
    private static double leftM(LineSegment line, Coordinate at) {
        double dx = line.p1.x - line.p0.x;
        double dy = line.p1.y - line.p0.y;
        return (dx * (at.y - line.p0.y) - dy * (at.x - line.p0.x)) / Math.sqrt(dx * dx + dy * dy);
    }
}
