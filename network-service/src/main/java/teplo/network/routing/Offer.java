package teplo.network.routing;

import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/**
 * A way that a service pipe or a source's outlet may take.
 *
 * @param course from the wall, through any bends, to its foot on the street
 */
record Offer(List<Coordinate> course, StreetGraph.Edge edge, double lengthM) {
    Offer(List<Coordinate> course, StreetGraph.Edge edge) {
        this(course, edge, Plane.lengthM(course));
    }

    Coordinate wall() {
        return course.get(0);
    }

    Coordinate foot() {
        return course.get(course.size() - 1);
    }

    /** The angle between the directions in which the two reach their streets. */
    double degreesTo(Offer other) {
        return Math.toDegrees(Angle.diff(Angle.angle(wall(), foot()), Angle.angle(other.wall(), other.foot())));
    }
}
