package teplo.network.routing;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Place;
import teplo.contracts.project.Point;
import teplo.contracts.stage.RoutingStage;

/** A source or a building on the plan. */
final class Terminal {
    final ElementKind kind;
    /** Its place in the project's list. */
    final int index;

    final String id;
    final @Nullable Double groundM;
    /** Where its pipe may end: its outline, or a point. */
    final Geometry walls;

    final @Nullable Footprint footprint;

    Terminal(ElementKind kind, int index, RoutingStage.Stop stop) {
        this.kind = kind;
        this.index = index;
        id = stop.id();
        Place place = stop.place();
        groundM = place.groundM();
        List<Point> corners = place.footprint();
        walls = corners == null
                ? Plane.FACTORY.createPoint(
                        new Coordinate(Objects.requireNonNull(place.xM()), Objects.requireNonNull(place.yM())))
                : Plane.FACTORY.createLineString(Plane.ring(corners));
        footprint = stop.outline() == null ? null : new Footprint(id, stop.outline());
    }

    boolean isSource() {
        return kind == ElementKind.SOURCE;
    }

    boolean isPoint() {
        return walls.getDimension() == 0;
    }

    /** Its walls one by one; a point is a wall of no length. */
    List<LineSegment> sides() {
        return isPoint()
                ? List.of(new LineSegment(walls.getCoordinate(), walls.getCoordinate()))
                : Plane.segments(walls);
    }
}
