package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static teplo.testkit.ProjectFiles.drawn;
import static teplo.testkit.ProjectFiles.layer;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Design;
import teplo.contracts.json.Json;
import teplo.documents.export.Download;
import teplo.testkit.ProjectFiles;

class GisTest {
    private static final String SETTINGS = "{climate: {city: tambov}, regime: {supplyC: 95, returnC: 70}}";

    private static Design design(Object... files) {
        Design design = DirectRun.design(DirectRun.read(ProjectFiles.zip(files)).project());
        Audit.sound(design);
        return design;
    }

    @Test
    void drawnLinesAreSnappedAndTeesSplit() {
        Design design = design(drawn("[80 0.3, 80 50]"));
        assertThat(design.pipes())
                .extracting(pipe -> pipe.id() + " " + Math.round(pipe.lengthM()))
                .containsExactly("main/1 80", "main/2 40", "main/3 80", "branch 50");
        assertThat(design.buildings().get(1).heatingKw())
                .isCloseTo(0.4536 * 1.08 * 20 * 10 * 6 * (16 + 25) / 1000, withinPercentage(0.1));
    }

    @Test
    void degreesAreMeasuredInMetresAndComeBackAsDegrees() throws IOException {
        String point =
                "{\"type\": \"Feature\", \"properties\": %s, \"geometry\": {\"type\": \"%s\", \"coordinates\": %s}}";
        Design design = design(
                "project.yaml",
                SETTINGS,
                "sources.geojson",
                point.formatted("{\"id\": 1}", "Point", "[41.4, 52.7]"),
                "buildings.geojson",
                point.formatted("{\"id\": 1, \"heatingKw\": 90}", "Point", "[41.4, 52.701]"),
                "pipes.geojson",
                point.formatted("{}", "LineString", "[[41.4, 52.7], [41.4, 52.701]]"));
        // A thousandth of a degree of latitude is 111.28 m there.
        assertThat(design.summary().routeLengthM()).isCloseTo(111.28, within(0.1));
        assertThat(Json.TEXT
                        .readTree(ExamplesTest.file(Download.NETWORK_GEOJSON, design, null))
                        .at("/features/0/geometry/coordinates/1/1")
                        .asDouble())
                .isCloseTo(52.701, within(1e-7));
    }

    @Test
    void routingBearsRawStreetsAndUsesOnlyWhatItNeeds() {
        Design design = design(
                "project.yaml",
                SETTINGS,
                "sources.geojson",
                layer("{id: s} | Point | 0 -10"),
                "streets.geojson",
                layer(
                        "{} | LineString | [0 0, 300 0]",
                        "{} | LineString | [300 0, 0 0]",
                        "{} | LineString | [100 -50, 100 200]",
                        "{} | LineString | [118 96, 122 96]",
                        "{} | LineString | [200 0.3, 200 80]"),
                "buildings.geojson",
                layer(
                        "{id: a, heatingKw: 50} | Polygon | [[110 100, 170 100, 170 110, 110 100]]",
                        "{id: b, heatingKw: 50} | Polygon | [[200 60, 220 50, 220 70, 200 60]]"));
        assertThat(design.pipes())
                .filteredOn(pipe -> pipe.id().startsWith("service"))
                .extracting(pipe -> Math.round(pipe.lengthM()))
                .containsExactly(10L, 1L);
        assertThat(design.summary().routeLengthM()).isCloseTo(10 + 200 + 100 + 60 + 10 + 1, within(0.5));
    }

    @Test
    void twoThousandBuildingsAreRoutedAsATree() {
        Random random = new Random(7);
        String[] streets = IntStream.rangeClosed(0, 20)
                .boxed()
                .flatMap(i -> Stream.of("[0 N, 2000 N]", "[N 0, N 2000]")
                        .map(line -> "{} | LineString | " + line.replace("N", String.valueOf(100 * i))))
                .toArray(String[]::new);
        String[] houses = IntStream.range(0, 2000)
                .mapToObj(i -> "{id: h" + i + ", heatingKw: 40} | Point | " + random.nextInt(2000) + " "
                        + random.nextInt(2000))
                .toArray(String[]::new);
        Design design = design(
                "project.yaml",
                SETTINGS,
                "sources.geojson",
                layer("{id: s} | Point | 1000 990"),
                "streets.geojson",
                layer(streets),
                "buildings.geojson",
                layer(houses));
        assertThat(design.pipes())
                .hasSize(design.nodes().size() - 1)
                .allMatch(pipe -> pipe.supply().flowKgS() > 0);
        assertThat(Audit.errors(design)).isEmpty();
    }
}
