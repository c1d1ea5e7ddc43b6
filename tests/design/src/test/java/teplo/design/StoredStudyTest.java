package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.study.StateResult;
import teplo.contracts.study.YearResult;
import teplo.text.Message;

/** Studies of designs that were stored without a basis. */
class StoredStudyTest {
    private static final String STREETS = """
            climate: {city: moscow}
            regime: {supplyC: 130, returnC: 70}
            sources: [{id: boilers, xM: 0, yM: 10, elevationM: 140}]
            buildings:
              - {id: house, heatingKw: 300, hotWaterKw: 40, xM: 200, yM: 20, elevationM: 152}
              - {id: tower, heatingKw: 900, storeys: 16, xM: 190, yM: 140}
            network: {streets: [{points: [{xM: 0, yM: 0}, {xM: 200, yM: 0}, {xM: 210, yM: 150}]}]}
            """;

    @Test
    void aNetworkLaidAlongStreetsGivesTheSameStateAndSaysThatItWasRebuilt() {
        Project project =
                DirectRun.read(STREETS.getBytes(StandardCharsets.UTF_8)).project();
        DirectStudy designed = DirectStudy.of(project);
        String request = "{kind: state, outdoorC: -5}";

        StateResult kept = designed.study(request, StateResult.class);
        StateResult rebuilt = DirectStudy.stored(project, designed.design()).study(request, StateResult.class);

        assertThat(rebuilt.buildings()).isEqualTo(kept.buildings());
        assertThat(rebuilt.nodes()).isEqualTo(kept.nodes());
        assertThat(rebuilt.pipes()).isEqualTo(kept.pipes());
        assertThat(rebuilt.assumptionTexts())
                .hasSameSizeAs(rebuilt.assumptions())
                .filteredOn(text -> !kept.assumptionTexts().contains(text))
                .extracting(Message::key)
                .containsExactly("studies.basis-rebuilt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"agro-town", "factory", "hill-town"})
    void aDesignOfTheFirstReleaseKeepsWhatItChose(String example) throws IOException {
        DirectStudy stored = released(example);
        Design design = stored.design();

        StudyBasis basis = stored.basis();
        StateResult state = stored.study("kind: state", StateResult.class);

        for (int b = 0; b < design.buildings().size(); b++) {
            BuildingDesign building = design.buildings().get(b);
            Consumer consumer = basis.network().taps().get(b).consumer();
            assertThat(consumer.connection()).isEqualTo(building.substation().connection());
            assertThat(consumer.requiredDifferentialKpa()).isEqualTo(building.requiredDifferentialKpa());
            assertThat(state.buildings().get(b).heatKw()).isCloseTo(building.heatKw(), withinPercentage(0.5));
        }
        for (int p = 0; p < design.pipes().size(); p++) {
            PipeDesign pipe = design.pipes().get(p);
            assertThat(state.pipes().get(p).supply().velocityMS())
                    .isCloseTo(pipe.supply().velocityMS(), within(0.02));
            assertThat(state.pipes().get(p).supply().heatLossW())
                    .isCloseTo(pipe.supply().heatLossW(), withinPercentage(1));
        }
        for (int n = 0; n < design.nodes().size(); n++) {
            NodeDesign node = design.nodes().get(n);
            assertThat(state.nodes().get(n).returnPressureKpa()).isCloseTo(node.returnPressureKpa(), within(2.0));
            assertThat(state.nodes().get(n).supplyPressureKpa()).isCloseTo(node.supplyPressureKpa(), within(2.0));
        }
    }

    @Test
    void aDesignWithNoNetworkIsRefused() throws IOException {
        DirectStudy stored = released("one-building");

        assertThatThrownBy(() -> stored.study("kind: year", YearResult.class))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("network: ");
    }

    private static DirectStudy released(String example) throws IOException {
        return DirectStudy.stored(
                DirectRun.read(ReleasedDesignsTest.read("0.1.0/" + example + ".yaml.gz"))
                        .project(),
                Json.TEXT.readValue(ReleasedDesignsTest.read("0.1.0/" + example + ".design.json.gz"), Design.class));
    }
}
