package teplo.network.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** All the footprints of a project, and which of them stands in a pipe's way. */
final class Footprints {
    /** A leg is tried in pieces of this length, so that a long one which is soon blocked costs little. */
    private static final double STEP_M = 25;
    /** A leg whose end is allowed to lie near a wall keeps this share of that end's distance from it. */
    private static final double EASED_SHARE = 0.9;

    private final STRtree shapes = new STRtree();
    private final STRtree walls = new STRtree();

    record Wall(Footprint of, LineSegment line) {}

    /** An end of a leg, with its distances from the footprints that were asked about. */
    private record End(Coordinate at, Map<Footprint, Double> distancesM) {
        /** A leg may touch only a wall that its end lies on. */
        boolean keeps(double apartM, Wall wall) {
            return apartM >= EASED_SHARE * wall.line.distance(at)
                    || (apartM > 2 * Plane.SAME_M && apartM >= EASED_SHARE * distanceM(wall.of));
        }

        private double distanceM(Footprint footprint) {
            return distancesM.computeIfAbsent(
                    footprint, unused -> footprint.shape.distance(Plane.FACTORY.createPoint(at)));
        }
    }

    Footprints(List<Footprint> footprints) {
        for (Footprint footprint : footprints) {
            shapes.insert(footprint.shape.getEnvelopeInternal(), footprint);
            Plane.segments(footprint.shape).forEach(line -> walls.insert(Plane.box(line), new Wall(footprint, line)));
        }
    }

    boolean isEmpty() {
        return walls.isEmpty();
    }

    /** Those whose boxes come within a distance of this one. */
    List<Footprint> near(Envelope box, double withinM) {
        return Plane.near(shapes, Footprint.class, box, withinM);
    }

    /** Those that a line or a point lies in, and not just on a wall of. */
    List<Footprint> enteredBy(Geometry other) {
        return near(other.getEnvelopeInternal(), 0).stream()
                .filter(footprint -> footprint.isEnteredBy(other))
                .toList();
    }

    /**
     * The first wall that a straight leg crosses or comes too near; none if the leg is clear.
     *
     * @param easedStart the footprints that the leg may start beside, as it does its own
     * @param easedEnd whether it may end beside any, as it must where a street runs along a wall
     */
    @Nullable
    Wall blocking(
            LineSegment leg, double keepM, Predicate<Footprint> easedStart, boolean easedEnd, Set<Footprint> ignored) {
        if (isEmpty()) {
            return null;
        }
        End start = new End(leg.p0, new HashMap<>());
        End end = new End(leg.p1, new HashMap<>());
        int steps = (int) (leg.getLength() / STEP_M) + 1;
        for (int step = 0; step < steps; step++) {
            Envelope piece = new Envelope(leg.pointAlong((double) step / steps), leg.pointAlong((step + 1.0) / steps));
            Wall first = null;
            double firstM = Double.POSITIVE_INFINITY;
            for (Wall wall : Plane.near(walls, Wall.class, piece, keepM)) {
                double apartM = leg.distance(wall.line) + Plane.SAME_M;
                if (apartM < keepM
                        && !ignored.contains(wall.of)
                        && !(easedStart.test(wall.of) && start.keeps(apartM, wall))
                        && !(easedEnd && end.keeps(apartM, wall))) {
                    double wayM = leg.closestPoints(wall.line)[0].distance(leg.p0);
                    if (wayM < firstM) {
                        first = wall;
                        firstM = wayM;
                    }
                }
            }
            if (first != null) {
                return first;
            }
        }
        return null;
    }
}
