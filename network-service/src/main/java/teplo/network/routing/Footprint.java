package teplo.network.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import teplo.contracts.project.Point;

/** The ground that a building or a source covers. */
final class Footprint {
    /** Outlines are drawn no better than this, so a street that cuts no deeper into one only touches it. */
    private static final double TOUCH_M = 0.05;
    /** Details of an outline under this share of the clearance get no bend of their own. */
    private static final double DETAIL_SHARE = 0.2;

    private static final BufferParameters MITRED =
            new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2);

    final String id;
    final Geometry shape;
    private final Map<Double, Geometry> margins = new HashMap<>();
    private final Map<Double, List<Coordinate>> corners = new HashMap<>();
    private @Nullable Geometry core;

    /** An outline that crosses itself is mended; one with no area covers nothing. */
    Footprint(String id, List<Point> outline) {
        this.id = id;
        Polygon drawn = Plane.FACTORY.createPolygon(Plane.ring(outline));
        shape = drawn.isValid() ? drawn : GeometryFixer.fix(drawn);
    }

    /** The shape with a clearance round it. */
    Geometry margin(double clearanceM) {
        return margins.computeIfAbsent(clearanceM, unused -> {
            Geometry plain = DouglasPeuckerSimplifier.simplify(shape, DETAIL_SHARE * clearanceM);
            return BufferOp.bufferOp(plain.isEmpty() ? shape : plain, clearanceM, MITRED);
        });
    }

    /** Where a pipe may turn round it: the convex corners of its margin. */
    List<Coordinate> corners(double clearanceM) {
        return corners.computeIfAbsent(clearanceM, unused -> {
            List<Coordinate> convex = new ArrayList<>();
            // A normal polygon has its inside to the right of each of its rings.
            for (Coordinate[] ring : Plane.lines(margin(clearanceM).norm())) {
                for (int i = 1; i < ring.length; i++) {
                    Coordinate next = ring[i + 1 < ring.length ? i + 1 : 1];
                    if (Orientation.index(ring[i - 1], ring[i], next) == Orientation.CLOCKWISE) {
                        convex.add(ring[i]);
                    }
                }
            }
            return convex;
        });
    }

    /** Whether a line or a point lies in it, and not just on a wall. */
    boolean isEnteredBy(Geometry other) {
        if (!shape.intersects(other)) {
            return false;
        }
        if (core == null) {
            core = BufferOp.bufferOp(shape, -TOUCH_M, MITRED);
        }
        return core.intersects(other);
    }
}
