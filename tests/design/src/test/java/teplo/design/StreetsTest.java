package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static teplo.design.Plans.box;
import static teplo.design.Plans.house;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.input.Refusal;
import teplo.documents.export.PinnedProject;
import teplo.intake.Submission;

/** Which street a building takes, the gaps between streets, and their prices. */
class StreetsTest {
    private static Design design(List<String> streets, String... buildings) {
        return DirectRun.design(Plans.project(streets, buildings));
    }

    private static Check gap(List<String> streets, String... buildings) {
        return Designs.check(design(streets, buildings), "street-gap");
    }

    private static List<String> mains(Design design) {
        return design.pipes().stream()
                .filter(pipe -> pipe.id().startsWith("street"))
                .map(pipe -> Math.round(pipe.lengthM()) + " at " + pipe.priceFactor())
                .toList();
    }

    @Test
    void aHouseTakesTheStreetThatIsCheapestToReach() {
        assertThat(Faults.design("bug-back-street").summary().routeLengthM()).isEqualTo(5 + 50 + 22);
    }

    @ParameterizedTest
    @CsvSource({"600, 45, 100", "600, 75, 1250", "80, 45, 180"})
    void aFartherStreetIsTakenOnlyToSpareALongWayRound(int blockM, int houseM, double routeM) {
        String street = "0 0, B 0, B N, 0 N".replace("B", "" + blockM).replace("N", "" + (houseM + 10));
        assertThat(design(List.of(street), house("a", 50, houseM)).summary().routeLengthM())
                .isEqualTo(routeM);
    }

    @Test
    void aCornerHouseKeepsToItsOwnStreet() {
        assertThat(design(List.of("0 0, 0 100", "0 50, 100 50"), house("a", 30, 60))
                        .summary()
                        .routeLengthM())
                .isEqualTo(5 + 50 + 30 + 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 0, 600 0, 600 -40", "0 0, 600 0"})
    void aPlantTakesTheStreetOfItsHouses(String street) {
        Design design = DirectRun.design(Plans.project(List.of(street, "0 -40, 600 -40"), house("a", 100, 10))
                .replace("yM: -5", "yM: -25"));
        assertThat(design.summary().routeLengthM()).isEqualTo(25 + 100 + 10);
    }

    @Test
    void aGapIsNamedWithItsWidthPlaceAndDetourAndItsRemedyClosesIt() {
        Design design = Faults.design("bug-street-gap");
        Check gap = Designs.check(design, "street-gap");
        assertThat(design.summary().routeLengthM()).isEqualTo(1265);
        assertThat(gap.message()).contains("house is 1100 m longer", "gap of 1 m", "100.0, 0.0");
        assertThat(gap.remedy()).contains("snapToleranceM to 1.1 m");
        Design closed = Designs.patched(Faults.text("bug-street-gap"), "network: {snapToleranceM: 1.1}");
        assertThat(closed.summary().routeLengthM()).isCloseTo(165, within(1e-6));
        assertThat(Designs.named(closed, "street-gap")).isEmpty();
    }

    @Test
    void soIsAnEndThatStopsShortOfAStreetsSide() {
        Check gap = gap(List.of("0 0, 500 0, 500 200, 100 200, 100 3"), house("a", 110, 50));
        assertThat(gap.message()).contains("a is 1100 m longer", "gap of 3 m", "100.0, 3.0");
    }

    @Test
    void gapsThatCutHousesOffAreAllNamed() {
        Check gap = gap(List.of("0 0, 100 0", "102 0, 120 0", "121 0, 200 0"), house("a", 160, 11));
        assertThat(gap.places())
                .extracting(Check.Place::message)
                .allMatch(text -> text.contains("61 m across country instead of 11 m"))
                .anyMatch(text -> text.contains("2 m between streets at 100.0, 0.0"))
                .anyMatch(text -> text.contains("1 m between streets at 120.0, 0.0"))
                .hasSize(2);
    }

    @Test
    void soIsOneThatCutsThePlantsLaneOff() {
        Check gap = gap(List.of("0 0, 0 39", "-500 40, 500 40"), house("a", 100, 50));
        assertThat(gap.subjects()).containsExactly("plant");
        assertThat(gap.message()).contains("45 m across country instead of 5 m");
    }

    @Test
    void soIsOneThatCostsTrenchButNoLongerWay() {
        Check gap =
                gap(List.of("0 0, 500 0", "0 0, 0 100, 500 100, 500 1"), house("a", 500, -10), house("b", 490, 110));
        assertThat(gap.message()).contains("route is 480 m longer");
    }

    @Test
    void aHouseThatIsRefusedForAGapIsToldWhereItIs() {
        assertThatThrownBy(() -> design(List.of("0 0, 2000 0", "2001 0, 9000 0"), house("a", 8000, 10)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("buildings[0]", "gap of 1 m", "2000.0, 0.0");
    }

    @Test
    void aGapThatNoPipeWouldCrossIsNotNamed() {
        List<String> streets = List.of("0 0, 100 0", "101 0, 200 0", "0 0, 0 500, 200 500, 200 0");
        assertThat(design(streets, house("a", 50, 10)).checks()).isEmpty();
        List<String> walled = List.of("0 0, 100 0", "108 0, 200 0", "0 0, 0 500, 200 500, 200 0");
        assertThat(Designs.named(design(walled, box("wall", 102, -9, 106, 9), house("a", 190, 5)), "street-gap"))
                .isEmpty();
    }

    @Test
    void aPipeEndsWhereThePriceChangesAndTheLowestGivenFactorHolds() {
        Design design = design(
                List.of("0 0, 300 0", "50 0, 150 0 | priceFactor: 2", "120 0, 200 0 | priceFactor: 0"),
                house("a", 250, 10));
        assertThat(mains(design)).containsExactlyInAnyOrder("50 at null", "70 at 2.0", "80 at 0.0", "50 at null");
        assertThat(Plans.pipe(design, "service-a").priceFactor()).isNull();
        assertThat(design.assumptions()).anyMatch(text -> text.contains("different price factors overlap"));
    }

    @Test
    void aLayerGivesItsFactorsAndThePinnedProjectKeepsThem() {
        Submission read = Maps.houses("300 10")
                .with(
                        "streets",
                        "{priceFactor: 2} | LineString | [0 0, 100 0]",
                        "{PRICEFACTO: '1,5'} | LineString | [100 0, 180 0]",
                        "{priceFactor: null} | LineString | [180 0, 300 0]")
                .read();
        Design design = DirectRun.design(read.project());
        Design pinned = DirectRun.design(PinnedProject.of(read.tree(), design).toString());
        assertThat(mains(design))
                .containsExactly("100 at 2.0", "80 at 1.5", "120 at null")
                .isEqualTo(mains(pinned));
        assertThatThrownBy(() -> Maps.houses("300 10")
                        .with("streets", "{priceFactor: high} | LineString | [0 0, 300 0]")
                        .read())
                .hasMessageContaining("network.streets[0].priceFactor");
    }
}
