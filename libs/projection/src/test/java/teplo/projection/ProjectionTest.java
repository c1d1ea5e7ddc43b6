package teplo.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import teplo.contracts.input.Refusal;

class ProjectionTest {
    /** The examples of PROJ's manual for utm, north and south. */
    @ParameterizedTest
    @CsvSource({"12, 56, EPSG:32632, 687071.44, 6210141.33", "174, -44, EPSG:32759, 740526.32, 5123750.87"})
    void givesPublishedCoordinatesBothWays(
            double longitude, double latitude, String system, double eastM, double northM) {
        Projection plan = Projection.named("", system);
        Coordinate metres = Projection.DEGREES.to(plan).apply(new Coordinate(longitude, latitude));
        assertThat(metres.x).isCloseTo(eastM, within(0.01));
        assertThat(metres.y).isCloseTo(northM, within(0.01));
        Coordinate degrees = plan.to(Projection.DEGREES).apply(new Coordinate(eastM, northM));
        assertThat(degrees.x).isCloseTo(longitude, within(1e-6));
        assertThat(degrees.y).isCloseTo(latitude, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"41.4, 52.7, EPSG:32637", "-79.4, 43.6, EPSG:32617", "151.2, -33.9, EPSG:32756", "180, 65, EPSG:32660"})
    void findsTheUtmZone(double longitude, double latitude, String zone) {
        assertThat(Projection.zoneOf(new Coordinate(longitude, latitude)).name())
                .isEqualTo(zone);
    }

    @Test
    void webMercatorIsNotTrueToScaleAwayFromTheEquator() {
        assertThat(Projection.named("", "EPSG:3857").trueToScale(new Coordinate(4_600_000, 6_900_000)))
                .isFalse();
        assertThat(Projection.named("", "EPSG:32637").trueToScale(new Coordinate(660_000, 5_840_000)))
                .isTrue();
    }

    @Test
    void takesEachFormOfANameAndRefusesOthers() {
        assertThat(Stream.of(
                        "epsg:25832", "urn:ogc:def:crs:EPSG::25832", "http://www.opengis.net/def/crs/EPSG/0/25832"))
                .allMatch(name -> Projection.named("crs", name).name().equals("EPSG:25832"));
        assertThatThrownBy(() -> Projection.named("crs", "UTM 32"))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("crs: 'UTM 32' names no");
        assertThatThrownBy(() -> Projection.named("crs", "EPSG:999999"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("unknown");
    }
}
