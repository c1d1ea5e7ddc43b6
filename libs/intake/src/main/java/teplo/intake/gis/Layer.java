package teplo.intake.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import teplo.contracts.input.Refusal;
import teplo.projection.Projection;

/** The features of a GeoJSON file, in its own coordinate system. */
public record Layer(String file, Projection projection, List<Feature> features) {
    static final GeometryFactory PLANE = new GeometryFactory();

    /** A feature; its geometry is empty if it has none. */
    public record Feature(JsonNode id, JsonNode properties, Geometry geometry) {}

    /** A file that names no system is in degrees; if its numbers cannot be, it is in the project's system. */
    public static Layer read(String file, JsonNode json, @Nullable Projection projects) {
        JsonNode list = json.path("type").asText().equals("Feature")
                ? JsonNodeFactory.instance.arrayNode().add(json)
                : json.path("features");
        if (!list.isArray()) {
            throw Refusal.of("", "is not a GeoJSON FeatureCollection");
        }
        List<Feature> features = new ArrayList<>();
        Envelope extent = new Envelope();
        for (JsonNode feature : list) {
            try {
                Geometry geometry = geometry(feature.path("geometry"));
                extent.expandToInclude(geometry.getEnvelopeInternal());
                features.add(new Feature(feature.path("id"), feature.path("properties"), geometry));
            } catch (IllegalArgumentException e) {
                throw Refusal.of(
                        "",
                        "feature {} has a broken geometry: {}",
                        features.size() + 1,
                        String.valueOf(e.getMessage()));
            }
        }
        boolean degrees = extent.isNull() || new Envelope(-180, 180, -90, 90).covers(extent);
        JsonNode named = json.at("/crs/properties");
        Projection projection = named.has("name")
                ? Projection.named("", named.get("name").asText())
                : named.has("code")
                        ? Projection.named("", "EPSG:" + named.get("code").asText())
                        : degrees ? Projection.DEGREES : projects;
        if (projection == null) {
            throw Refusal.of(
                    "",
                    "its coordinates are not degrees, and it names no coordinate system; give its crs, or network.crs in the project");
        }
        if (!extent.isNull() && projection.geographic() != degrees) {
            throw Refusal.of(
                    "",
                    degrees
                            ? "it is said to be in {}, but its coordinates look like degrees"
                            : "it is said to be in {}, but its coordinates are not degrees",
                    projection.name());
        }
        if (degrees && Math.max(extent.getWidth(), extent.getHeight()) > 3) {
            throw Refusal.of(
                    "",
                    "read as degrees, it is hundreds of kilometres across; if it is in metres, name its coordinate system");
        }
        return new Layer(file, projection, features);
    }

    private static Geometry geometry(JsonNode json) {
        JsonNode coordinates = json.path("coordinates");
        return switch (json.path("type").asText()) {
            case "" -> PLANE.createGeometryCollection();
            case "Point" -> PLANE.createPoint(position(coordinates));
            case "MultiPoint" -> PLANE.createMultiPointFromCoords(positions(coordinates));
            case "LineString" -> PLANE.createLineString(positions(coordinates));
            case "MultiLineString" ->
                PLANE.buildGeometry(coordinates
                        .valueStream()
                        .map(line -> PLANE.createLineString(positions(line)))
                        .toList());
            case "Polygon" -> polygon(coordinates);
            case "MultiPolygon" ->
                PLANE.buildGeometry(
                        coordinates.valueStream().map(Layer::polygon).toList());
            case "GeometryCollection" ->
                PLANE.buildGeometry(json.path("geometries")
                        .valueStream()
                        .map(Layer::geometry)
                        .toList());
            default ->
                throw new IllegalArgumentException(
                        "unknown type " + json.path("type").asText());
        };
    }

    private static Polygon polygon(JsonNode rings) {
        LinearRing[] all = rings.valueStream()
                .map(ring -> PLANE.createLinearRing(positions(ring)))
                .toArray(LinearRing[]::new);
        return all.length == 0
                ? PLANE.createPolygon()
                : PLANE.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
    }

    private static Coordinate[] positions(JsonNode list) {
        return list.valueStream().map(Layer::position).toArray(Coordinate[]::new);
    }

    private static Coordinate position(JsonNode json) {
        if (!json.path(0).isNumber()
                || !json.path(1).isNumber()
                || !Double.isFinite(json.get(0).doubleValue() + json.get(1).doubleValue())) {
            throw new IllegalArgumentException("a position must be two or three numbers");
        }
        return new Coordinate(
                json.get(0).doubleValue(),
                json.get(1).doubleValue(),
                json.path(2).isNumber() ? json.get(2).doubleValue() : Double.NaN);
    }

    /** The system in which to work: the layer's own if it is true to scale, else the UTM zone there. */
    public Optional<Projection> plan() {
        return features.stream()
                .map(feature -> feature.geometry.getCoordinate())
                .filter(Objects::nonNull)
                .findFirst()
                .map(at -> !projection.geographic() && projection.trueToScale(at)
                        ? projection
                        : Projection.zoneOf(projection.to(Projection.DEGREES).apply(at)));
    }

    /** The geometries in another system, to the millimetre. */
    public List<Geometry> geometries(Projection plan) {
        UnaryOperator<Coordinate> move = projection.to(plan);
        return features.stream()
                .map(feature -> {
                    Geometry moved = feature.geometry.copy();
                    moved.apply((org.locationtech.jts.geom.CoordinateFilter) at -> {
                        Coordinate there = move.apply(at);
                        at.setCoordinate(new Coordinate(
                                Math.rint(there.x * 1000) / 1000, Math.rint(there.y * 1000) / 1000, at.getZ()));
                    });
                    moved.geometryChanged();
                    return moved;
                })
                .toList();
    }
}
