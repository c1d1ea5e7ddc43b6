package teplo.projection;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** A coordinate system of the EPSG registry. The first coordinate is always the eastward one, as in GeoJSON. */
public record Projection(String name, CoordinateReferenceSystem system) {
    private static final Pattern CODE = Pattern.compile("(?i).*EPSG(?:[:/][\\d.]*)?[:/](\\d{4,6})");
    private static final Map<String, Projection> KNOWN = new ConcurrentHashMap<>();
    public static final Projection DEGREES = named("", "EPSG:4326");
    /** The length of a degree of latitude is within 0.6 % of this everywhere. */
    public static final double DEGREE_M = 111_130;

    /** Takes {@code EPSG:25832} and the URN and URL forms of it; refuses {@code field} otherwise. */
    public static Projection named(String field, String name) {
        Matcher code =
                CODE.matcher(name.strip().toUpperCase(Locale.ROOT).endsWith("CRS84") ? "EPSG:4326" : name.strip());
        try {
            if (code.matches()) {
                return KNOWN.computeIfAbsent(
                        "EPSG:" + code.group(1), epsg -> new Projection(epsg, new CRSFactory().createFromName(epsg)));
            }
        } catch (Proj4jException | IllegalStateException e) {
            throw Refusal.of(field, Message.of("gis.unknown-system").name("system", name));
        }
        throw Refusal.of(field, Message.of("gis.not-a-system").name("given", name));
    }

    /** The UTM zone of a longitude and latitude. */
    public static Projection zoneOf(Coordinate degrees) {
        return named(
                "",
                "EPSG:" + ((degrees.y >= 0 ? 32_601 : 32_701) + Math.min(59, (int) Math.floor((degrees.x + 180) / 6))));
    }

    public boolean geographic() {
        return system.isGeographic();
    }

    /** Whether lengths on the plan are true to 2 % at this point of it, as they are not in Web Mercator or in feet. */
    public boolean trueToScale(Coordinate at) {
        UnaryOperator<Coordinate> toDegrees = to(DEGREES);
        Coordinate here = toDegrees.apply(at);
        return !geographic()
                && Stream.of(new Coordinate(at.x + 100, at.y), new Coordinate(at.x, at.y + 100))
                        .map(toDegrees)
                        .allMatch(near -> Math.abs(DEGREE_M
                                                * Math.hypot(
                                                        near.y - here.y,
                                                        (near.x - here.x) * Math.cos(Math.toRadians(here.y)))
                                        - 100)
                                < 2);
    }

    /** For one thread. */
    public UnaryOperator<Coordinate> to(Projection target) {
        if (name.equals(target.name)) {
            return UnaryOperator.identity();
        }
        CoordinateTransform transform = new BasicCoordinateTransform(system, target.system);
        return at -> {
            try {
                ProjCoordinate moved = transform.transform(new ProjCoordinate(at.x, at.y), new ProjCoordinate());
                if (Double.isFinite(moved.x + moved.y)) {
                    return new Coordinate(moved.x, moved.y, at.getZ());
                }
                throw new Proj4jException("not finite");
            } catch (Proj4jException | IllegalStateException e) {
                throw Refusal.of(
                        "network.crs",
                        Message.of("gis.point-outside-system")
                                .number("x", at.x)
                                .number("y", at.y)
                                .name("from", name)
                                .name("to", target.name));
            }
        };
    }
}
