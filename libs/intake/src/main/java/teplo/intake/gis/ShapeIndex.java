package teplo.intake.gis;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.GeometryItemDistance;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the nearest of many geometries. */
final class ShapeIndex {
    private final STRtree tree = new STRtree();

    ShapeIndex(List<? extends Geometry> geometries) {
        geometries.forEach(geometry -> tree.insert(geometry.getEnvelopeInternal(), geometry));
    }

    Optional<Geometry> nearest(Geometry to) {
        return Optional.ofNullable(
                (Geometry) tree.nearestNeighbour(to.getEnvelopeInternal(), to, new GeometryItemDistance()));
    }
}
