package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static teplo.design.Plans.box;
import static teplo.design.Plans.house;
import static teplo.design.Plans.outline;
import static teplo.design.Plans.pipe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.json.Json;
import teplo.contracts.project.Point;
import teplo.contracts.project.Project;
import teplo.testkit.ProjectFiles;

/** Routed pipes among footprints. Lengths are worked out by hand, with bends a metre from the walls. */
class ServicePipesTest {
    private static final List<String> STREET = List.of("0 0, 200 0");
    private static final String FRONT = box("front", 45, 8, 57, 20);
    private static final String BACK = box("back", 47, 30, 55, 40);
    private static final double ROUND_FRONT_M = 21 + Math.hypot(3, 9);

    private static Design sound(String text) {
        return sound(DirectRun.read(text.getBytes(StandardCharsets.UTF_8)).project());
    }

    private static Design sound(Project project) {
        Design design = DirectRun.design(project);
        Plans.sound(project, design);
        return design;
    }

    private static Design among(String... buildings) {
        return sound(Plans.project(STREET, buildings));
    }

    private static Check through(List<String> streets, String... buildings) {
        return Designs.check(DirectRun.design(Plans.project(streets, buildings)), "through-building");
    }

    @Test
    void aHouseInTheSecondRowIsReachedRoundTheFirst() {
        PipeDesign back = pipe(sound(Faults.read("real-through-house").project()), "service-back");
        assertThat(back.lengthM()).isCloseTo(ROUND_FRONT_M, within(0.1));
        assertThat(back.bends()).hasSize(1);
    }

    @Test
    void anUnheatedShedAndABuildingOnANodeAreInTheWayToo() {
        Design shed = among(FRONT.replace("heatingKw: 100", "heatingKw: 0"), BACK);
        assertThat(pipe(shed, "service-back").lengthM()).isCloseTo(ROUND_FRONT_M, within(0.1));
        Design onNode = sound(Plans.project(STREET, FRONT.replace("id: front", "id: front, node: n"), BACK)
                .replace("network: {", "network: {nodes: [{id: n, xM: 50, yM: 8}], "));
        assertThat(pipe(onNode, "service-back").lengthM()).isCloseTo(ROUND_FRONT_M, within(0.1));
    }

    @Test
    void anOutletGoesRoundAHouseAndAServiceRoundThePlant() {
        String project = Plans.project(STREET, FRONT, house("far", 150, 10));
        PipeDesign outlet = pipe(sound(project.replace("xM: 0, yM: -5", "xM: 47, yM: 30")), "outlet-plant");
        assertThat(outlet.lengthM()).isCloseTo(ROUND_FRONT_M, within(0.01));
        assertThat(outlet.bends()).containsExactly(new Point(44, 21));
        Design behind = sound(Plans.project(STREET, BACK)
                .replace("xM: 0, yM: -5", "footprint: " + Plans.points("45 8, 57 8, 57 20, 45 20")));
        assertThat(pipe(behind, "service-back").lengthM()).isCloseTo(ROUND_FRONT_M, within(0.1));
    }

    @Test
    void housesBehindATerraceShareOnePipeRoundItsEnd() {
        Design design = among(
                box("t1", 40, 8, 50, 20),
                box("t2", 50, 8, 60, 20),
                box("t3", 60, 8, 120, 20),
                house("a", 43, 24),
                house("b", 51, 26));
        assertThat(design.pipes())
                .filteredOn(pipe -> pipe.id().startsWith("branch-"))
                .extracting(PipeDesign::lengthM)
                .containsExactly(21.0);
        assertThat(pipe(design, "service-a").lengthM()).isCloseTo(5, within(1e-6));
        assertThat(pipe(design, "service-b").lengthM()).isCloseTo(13, within(1e-6));
        assertThat(pipe(design, "service-t2").lengthM()).isCloseTo(8, within(0.1));
    }

    @Test
    void aNarrowPassageIsTakenAndAHairlineIsNot() {
        Design passage = among(box("west", 10, 8, 99.5, 20), box("east", 100.5, 8, 190, 20), house("a", 104, 30));
        assertThat(pipe(passage, "service-a").lengthM()).isBetween(30.0, 31.5);
        Design hairline = among(box("west", 70, 8, 99.95, 20), box("east", 100.05, 8, 190, 20), house("a", 100, 30));
        assertThat(pipe(hairline, "service-a").lengthM()).isCloseTo(21 + Math.hypot(31, 9), within(0.01));
    }

    @Test
    void aYardThatOpensAwayFromTheStreetIsLeftByItsMouth() {
        Design design =
                among(outline("u", "40 8, 80 8, 80 40, 70 40, 70 18, 50 18, 50 40, 40 40"), house("yard", 55, 33));
        assertThat(pipe(design, "service-yard").lengthM()).isCloseTo(Math.hypot(4, 8) + 12 + 41, within(0.01));
    }

    @Test
    void aRoundTowerTakesFewBends() {
        String ring = IntStream.range(0, 360)
                .mapToObj(i -> (100 + 10 * Math.cos(Math.toRadians(i))) + " " + (20 + 10 * Math.sin(Math.toRadians(i))))
                .collect(Collectors.joining(", "));
        PipeDesign behind = pipe(among(outline("tower", ring), house("a", 100, 33)), "service-a");
        // A tangent, an arc and a straight to the street, on a circle of 11 m.
        double leastM = Math.sqrt(13 * 13 - 11 * 11) + 11 * Math.asin(11 / 13.0) + 20;
        assertThat(behind.lengthM()).isCloseTo(leastM, within(1.0));
        assertThat(behind.bends()).hasSizeLessThanOrEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "45 8, 57 20, 57 8, 45 20",
                "45 8, 45 8, 57 8, 57 20, 70 20, 57 20, 45 20, 45 8",
                "45 8, 50 8, 57 8",
                "45 8, 45 8, 45 8"
            })
    void anOutlineThatCrossesItselfOrHasNoAreaIsBorne(String corners) {
        assertThat(pipe(among(outline("odd", corners), BACK), "service-back").lengthM())
                .isBetween(30.0, 31.0);
    }

    @Test
    void overlappingFootprintsAreReachedAtAFreeWall() {
        Design design = among(FRONT, box("annex", 47, 15, 55, 30), box("twin", 45, 8, 57, 20));
        assertThat(pipe(design, "service-annex").lengthM()).isCloseTo(21 + 3, within(0.01));
        assertThat(pipe(design, "service-twin").lengthM()).isCloseTo(8, within(0.1));
    }

    @Test
    void aPointBesideAWallIsNotLedThroughIt() {
        assertThat(pipe(among(FRONT, house("a", 47, 20.1)), "service-a").lengthM())
                .isCloseTo(Math.hypot(3, 0.9) + 21, within(0.01));
    }

    @Test
    void whereNoWayExistsBothBuildingsAreNamed() {
        Check inside = through(STREET, FRONT, house("shop", 50, 12));
        assertThat(inside.subjects()).containsExactly("shop");
        assertThat(inside.message()).contains("4 m through front");
        Check yard = through(
                STREET,
                box("south", 40, 8, 80, 18),
                box("west", 40, 18, 50, 40),
                box("east", 70, 18, 80, 40),
                box("north", 40, 40, 80, 50),
                box("yard", 55, 25, 65, 30));
        assertThat(yard.subjects()).containsExactly("yard");
        assertThat(yard.message()).contains("10 m through south");
    }

    @Test
    void aStreetThroughAHouseIsAvoidedOrElseNamed() {
        String gate = box("gate", 90, -5, 102, 5);
        Check only = through(STREET, gate, house("a", 150, 10));
        assertThat(only.message()).contains(only.subjects().get(0), "12 m through gate");
        Design round =
                sound(Plans.project(List.of("0 0, 200 0", "50 0, 50 -60, 140 -60, 140 0"), gate, house("a", 150, 10)));
        assertThat(round.summary().routeLengthM()).isCloseTo(5 + 90 + 1 + 60 + 90 + 60 + 10 + 10, within(0.01));
        assertThat(round.assumptions()).anyMatch(text -> text.contains("runs through gate"));
    }

    @Test
    void theGroundIsLinearAlongABentService() {
        Design design = sound(Plans.project(
                List.of("0 0 100, 200 0 120"), FRONT, house("a", 47, 30).replace("}", ", elevationM: 110}")));
        PipeDesign service = pipe(design, "service-a");
        assertThat(service.profile())
                .allSatisfy(level ->
                        assertThat(level.groundM()).isCloseTo(104.4 + 5.6 * level.atM() / ROUND_FRONT_M, within(0.02)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void inAGeneratedTownEveryHeatedHouseIsReachedAndNothingIsCrossed(long seed) {
        Design design = sound(DirectRun.read(BuiltTown.project(90, seed)).project());
        assertThat(design.buildings()).allMatch(one -> (one.node() != null) == (one.heatingKw() > 0));
        assertThat(design.pipes()).anyMatch(pipe -> pipe.id().startsWith("service") && pipe.bends() != null);
    }

    /** The quarter is other people's data, so it is tried only where {@code TEPLO_GIS_SAMPLE} names its folder. */
    @Test
    void noPipeCrossesABuildingInAQuarterOfHeide() throws IOException {
        assumeTrue(System.getenv("TEPLO_GIS_SAMPLE") != null, "TEPLO_GIS_SAMPLE is not set");
        Path folder = Path.of(System.getenv("TEPLO_GIS_SAMPLE"));
        JsonNode houses =
                Json.TEXT.readTree(folder.resolve("heide_buildings.geojson").toFile());
        houses.path("features")
                .forEach(one -> ((ObjectNode) one).putObject("properties").put("heatingKw", 30));
        Design design = sound(DirectRun.read(ProjectFiles.zip(
                        "project.yaml",
                        "{climate: {designOutdoorC: -10}, regime: {supplyC: 90, returnC: 60}}",
                        "sources.geojson",
                        "{\"type\": \"Feature\", \"properties\": {\"id\": \"plant\"},"
                                + " \"geometry\": {\"type\": \"Point\", \"coordinates\": [9.1007, 54.1954]}}",
                        "buildings.geojson",
                        houses.toString(),
                        "streets.geojson",
                        Files.readString(folder.resolve("heide_streets.geojson"))))
                .project());
        assertThat(design.joinedBuildings()).hasSize(155);
    }
}
