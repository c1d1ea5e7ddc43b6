package teplo.network.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import teplo.network.routing.Footprints.Wall;
import teplo.network.routing.StreetGraph.Edge;

/**
 * One search for the shortest way from some walls to some streets, round the footprints between. It is A* over the
 * footprints' corners, where a footprint comes into the search only once it has blocked a leg.
 */
final class WayRound {
    /** A leg keeps this share of the clearance at which its bends stand. */
    static final double KEPT_SHARE = 0.75;
    /** The legs to each corner or street are tried from this many of the nearest walls. */
    private static final int MOST_WALLS = 4;
    /** Ends a search among outlines of thousands of corners. */
    private static final int MOST_LEGS = 50_000;
    /** Two bends become one where that adds no more than this. */
    private static final double BEND_WORTH_M = 0.3;

    private final Footprints footprints;
    private final Set<Footprint> ignored;
    private final double clearanceM;
    private final List<LineSegment> walls;
    private final List<Street> streets;
    private final double mostM;
    private final PriorityQueue<Leg> open =
            new PriorityQueue<>(Comparator.comparingDouble(Leg::leastM).thenComparingInt(Leg::order));
    private final Map<Coordinate, Double> reachedM = new HashMap<>();
    private final Map<Coordinate, Double> remainingM = new HashMap<>();
    private int legs;

    /** An edge that a pipe may end on. */
    record Street(Edge edge, LineSegment line) {}

    /**
     * A corner that was reached by a leg, or with no leg the walls.
     *
     * @param tried the footprints to whose corners legs from it were opened
     * @param met the walls that have blocked legs from it, and mostly block the next ones
     */
    private record Stand(@Nullable Leg by, Set<Footprint> tried, List<LineSegment> met) {
        Stand(@Nullable Leg by) {
            this(by, new HashSet<>(), new ArrayList<>());
        }

        boolean isWalledFrom(LineSegment leg) {
            return met.stream().anyMatch(wall -> Plane.cross(wall, leg));
        }
    }

    /** A straight leg to a corner or a street, not yet known to be clear; no whole way by it is under {@code leastM}. */
    private record Leg(
            Stand from, LineSegment line, @Nullable Edge street, double wayM, double leastM, int order) {}

    WayRound(
            Footprints footprints,
            Set<Footprint> ignored,
            double clearanceM,
            List<LineSegment> walls,
            List<Street> streets,
            double mostM) {
        this.footprints = footprints;
        this.ignored = ignored;
        this.clearanceM = clearanceM;
        this.walls = walls;
        this.streets = streets;
        this.mostM = mostM;
    }

    Optional<Offer> find() {
        toStreets(new Stand(null));
        for (Leg leg = open.poll(); leg != null && legs < MOST_LEGS; leg = open.poll()) {
            if ((leg.street == null && !improves(leg.line.p1, leg.wayM)) || leg.from.isWalledFrom(leg.line)) {
                continue;
            }
            Wall blocking = blocking(leg.line, leg.street != null);
            if (blocking != null) {
                leg.from.met.add(blocking.line());
                toCorners(leg.from, blocking.of());
            } else if (leg.street != null) {
                return Optional.of(new Offer(eased(course(leg)), leg.street));
            } else {
                reachedM.put(leg.line.p1, leg.wayM);
                toStreets(new Stand(leg));
            }
        }
        return Optional.empty();
    }

    private boolean improves(Coordinate corner, double wayM) {
        return wayM < reachedM.getOrDefault(corner, Double.POSITIVE_INFINITY) - Plane.SAME_M;
    }

    private @Nullable Wall blocking(LineSegment leg, boolean toStreet) {
        return footprints.blocking(leg, KEPT_SHARE * clearanceM, any -> true, toStreet, ignored);
    }

    private void toStreets(Stand from) {
        streets.forEach(street -> add(from, street.line, street.edge, 0));
    }

    /** The stands before this one try the corners too, as they may see them. */
    private void toCorners(Stand last, Footprint footprint) {
        Stand from = last;
        while (from != null && from.tried.add(footprint)) {
            for (Coordinate corner : footprint.corners(clearanceM)) {
                add(from, new LineSegment(corner, corner), null, remainingM.computeIfAbsent(corner, this::toStreetM));
            }
            from = from.by == null ? null : from.by.from;
        }
    }

    private double toStreetM(Coordinate corner) {
        double leastM = Double.POSITIVE_INFINITY;
        for (Street street : streets) {
            leastM = Math.min(leastM, street.line.distance(corner));
        }
        return leastM;
    }

    private void add(Stand from, LineSegment to, @Nullable Edge street, double restM) {
        Leg by = from.by;
        List<LineSegment> lines = by != null
                ? List.of(new LineSegment(by.line.p1, to.closestPoint(by.line.p1)))
                : walls.stream()
                        .map(wall -> Plane.between(wall, to))
                        .sorted(Comparator.comparingDouble(LineSegment::getLength))
                        .limit(MOST_WALLS)
                        .toList();
        for (LineSegment line : lines) {
            double wayM = (by == null ? 0 : by.wayM) + line.getLength();
            if (wayM + restM <= mostM && (street != null || improves(line.p1, wayM))) {
                open.add(new Leg(from, line, street, wayM, wayM + restM, legs++));
            }
        }
    }

    private static List<Coordinate> course(Leg last) {
        List<Coordinate> course = new ArrayList<>(List.of(last.line.p1));
        for (Leg leg = last; leg != null; leg = leg.from.by) {
            course.add(leg.line.p0);
        }
        Collections.reverse(course);
        return course;
    }

    /** Without the bends that the clearance can spare, and with those round a curved wall drawn together. */
    private List<Coordinate> eased(List<Coordinate> course) {
        int bend = 1;
        while (bend < course.size() - 1) {
            Coordinate before = course.get(bend - 1);
            if (blocking(new LineSegment(before, course.get(bend + 1)), bend + 2 == course.size()) == null) {
                course.remove(bend);
                continue;
            }
            Coordinate both = bend + 2 < course.size() ? meeting(course.subList(bend - 1, bend + 3)) : null;
            if (both != null
                    && blocking(new LineSegment(before, both), false) == null
                    && blocking(new LineSegment(both, course.get(bend + 2)), bend + 3 == course.size()) == null) {
                course.remove(bend);
                course.set(bend, both);
            } else {
                bend++;
            }
        }
        return course;
    }

    /** Where the outer two of three legs meet, if the way by there is hardly longer. */
    private static @Nullable Coordinate meeting(List<Coordinate> four) {
        Coordinate at =
                new LineSegment(four.get(0), four.get(1)).lineIntersection(new LineSegment(four.get(2), four.get(3)));
        return at != null && Plane.lengthM(List.of(four.get(0), at, four.get(3))) <= Plane.lengthM(four) + BEND_WORTH_M
                ? at
                : null;
    }
}
