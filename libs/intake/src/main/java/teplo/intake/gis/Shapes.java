package teplo.intake.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Writes a feature's geometry into the fields of a project. */
public final class Shapes {
    private static final double STOREY_M = 3;

    private Shapes() {}

    /** A point gives coordinates and any height; a polygon a footprint and, for a building with a height, its volume. */
    public static void place(ObjectNode row, Geometry geometry, boolean building) {
        if (geometry.isEmpty()) {
            return;
        }
        if (geometry.getDimension() < 2 || !building) {
            Coordinate at = geometry.getNumPoints() == 1
                    ? geometry.getCoordinate()
                    : geometry.getCentroid().getCoordinate();
            row.put("xM", at.x).put("yM", at.y);
            if (!row.has("elevationM") && hasHeight(at)) {
                row.put("elevationM", at.getZ());
            }
            return;
        }
        Geometry whole = geometry.isValid() ? geometry : GeometryFixer.fix(geometry);
        parts(whole)
                .filter(Polygon.class::isInstance)
                .max(Comparator.comparingDouble(Geometry::getArea))
                .filter(part -> !part.isEmpty())
                .ifPresent(largest -> {
                    Coordinate[] ring = ((Polygon) largest).getExteriorRing().getCoordinates();
                    row.set("footprint", points(Arrays.asList(ring).subList(1, ring.length)));
                });
        double heightM =
                row.path("heightM").asDouble(STOREY_M * row.path("storeys").asDouble());
        if (!row.has("volumeM3") && heightM > 0) {
            row.put("volumeM3", whole.getArea() * heightM);
        }
    }

    /** Exports that have no heights write zeros. */
    static boolean hasHeight(Coordinate at) {
        return Double.isFinite(at.getZ()) && at.getZ() != 0;
    }

    private static Stream<Geometry> parts(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN);
    }

    /** The lines of a geometry that have any length; a polygon gives its outline. */
    public static List<LineString> lines(Geometry geometry) {
        List<?> lines = LinearComponentExtracter.getLines(geometry);
        return lines.stream()
                .map(LineString.class::cast)
                .filter(line -> line.getLength() > 0)
                .toList();
    }

    public static ArrayNode points(List<Coordinate> points) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        points.forEach(at -> list.addObject().put("xM", at.x).put("yM", at.y));
        return list;
    }

    /** The footprint or the point of a building, a source or a node; empty if it has neither. */
    static Geometry of(JsonNode row) {
        Function<JsonNode, Coordinate> at = point ->
                new Coordinate(point.path("xM").asDouble(), point.path("yM").asDouble());
        JsonNode corners = row.path("footprint");
        if (corners.isArray() && corners.size() > 2) {
            return Layer.PLANE.createPolygon(Stream.concat(corners.valueStream(), Stream.of(corners.get(0)))
                    .map(at)
                    .toArray(Coordinate[]::new));
        }
        return row.path("xM").isNumber() && row.path("yM").isNumber()
                ? Layer.PLANE.createPoint(at.apply(row))
                : Layer.PLANE.createPoint();
    }
}
