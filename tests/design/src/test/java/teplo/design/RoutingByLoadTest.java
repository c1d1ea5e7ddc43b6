package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static teplo.design.Designs.check;
import static teplo.design.Designs.named;
import static teplo.design.Designs.patched;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.json.Json;

/** The route follows the loads, the prices and what the sources are set to. */
class RoutingByLoadTest {
    /** Twenty equal blocks along one street, with a plant at each end. */
    private static final String STREET = """
            formatVersion: 1
            name: Two plants
            climate: {designOutdoorC: -15, seasonMeanC: 2, seasonDays: 220}
            regime: {supplyC: 90, returnC: 60}
            sources: [{id: west, xM: -10, yM: 0}, {id: east, xM: 430, yM: 0}]
            network: {streets: [{points: [{xM: 0, yM: 0}, {xM: 420, yM: 0}]}]}
            buildings: [%s]
            """.formatted(IntStream.rangeClosed(1, 20)
            .mapToObj(b -> "{id: b" + b + ", heatingKw: 200, xM: " + 20 * b + ", yM: 10}")
            .collect(Collectors.joining(", ")));

    @Test
    void aLargeLoadIsFedTheShortWay() {
        Design design = Faults.design("real-trunk-detour");
        assertThat(lengthM(design, 0)).isCloseTo(904, within(0.5));
        assertThat(lengthM(design, 200)).isCloseTo(134, within(0.5));
    }

    @Test
    void whereAllSizesCostTheSameTheTrenchIsShortest() {
        Design design = patched(
                Faults.text("real-trunk-detour"),
                "{climate: {seasonMeanC: 2, seasonDays: 220}, economics: {prices: [{item: pipe, price: 900}]}}");
        assertThat(lengthM(design, 0)).isCloseTo(844, within(0.5));
    }

    @Test
    void atLeastCostTheRouteIsThatOfAnIndependentProgram() throws IOException {
        JsonNode example = Json.TEXT.readTree(RoutingByLoadTest.class.getResource("/least-cost/round-the-block.json"));
        Design design = DirectRun.design(example.get("project").toString());
        assertThat(design.costs().networkCost())
                .isCloseTo(example.at("/optimum/networkCost").asDouble(), withinPercentage(0.1));
        assertThat(lengthM(design, 0)).isCloseTo(904, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {25, 50, 80})
    void aShareMovesTheBorder(int percent) {
        Design design = patched(STREET, "sources: [{id: east, sharePercent: " + percent + "}]");
        assertThat(fedBy(design, 1))
                .containsExactlyElementsOf(IntStream.rangeClosed(21 - percent / 5, 20)
                        .mapToObj(b -> "b" + b)
                        .toList());
        assertThat(design.checks()).isEmpty();
        assertThat(design.assumptions()).anyMatch(text -> text.startsWith("east has a network of its own"));
    }

    /** A block takes 200 kW at 30 K, or 1.6 kg/s. */
    @Test
    void aFlowThatWholeBuildingsMissIsNamed() {
        Design design = patched(STREET, "{sources: [{id: east, flowKgS: 7}], network: {sizing: least-cost}}");
        assertThat(fedBy(design, 1)).hasSize(4);
        assertThat(named(design, "source-setting")).containsExactly("east");
        assertThat(check(design, "source-setting").message()).containsPattern("take 6\\.[34].* set to 7 ");
    }

    @Test
    void aShareUnderOneBuildingIsKeptByJoiningTheTrees() {
        Design design = patched(STREET, "sources: [{id: east, sharePercent: 2}]");
        assertThat(fedBy(design, 1)).hasSize(20);
        assertThat(design.sources().get(1).flowKgS() / design.sources().get(0).flowKgS())
                .isCloseTo(2.0 / 98, withinPercentage(0.1));
        assertThat(design.checks()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sources: [{id: west, flowKgS: 0}]",
                "sources: [{id: west, sharePercent: 0}, {id: east, sharePercent: 100}]",
                "sources: [{id: west, flowKgS: 0, returnPressureKpa: 250}, {id: east, returnPressureKpa: 250}]"
            })
    void aPlantThatIsSetToNothingFeedsNothing(String patch) {
        Design design = patched(STREET, patch);
        assertThat(design.sources().get(0).flowKgS()).isZero();
        assertThat(design.checks()).isEmpty();
    }

    @Test
    void aPlantGetsNoMoreThanItsHeatCanFeed() {
        Design design = patched(STREET, "sources: [{id: west, maxHeatKw: 700}, {id: east, maxHeatKw: 3600}]");
        assertThat(fedBy(design, 0)).containsExactly("b1", "b2", "b3");
        assertThat(design.checks()).isEmpty();
    }

    private static double lengthM(Design design, int leastDn) {
        return design.pipes().stream()
                .filter(pipe -> pipe.nominalDiameterMm() >= leastDn)
                .mapToDouble(PipeDesign::lengthM)
                .sum();
    }

    /** The buildings that have pipes to a source. */
    private static List<String> fedBy(Design design, int source) {
        Set<String> nodes = new HashSet<>(Set.of(design.sources().get(source).node()));
        for (int before = 0; before < nodes.size(); ) {
            before = nodes.size();
            design.pipes().stream()
                    .filter(pipe -> nodes.contains(pipe.from()) || nodes.contains(pipe.to()))
                    .forEach(pipe -> nodes.addAll(List.of(pipe.from(), pipe.to())));
        }
        return design.buildings().stream()
                .filter(building -> nodes.contains(building.node()))
                .map(BuildingDesign::id)
                .toList();
    }
}
