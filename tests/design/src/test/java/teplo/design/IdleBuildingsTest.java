package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Design;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.study.Question;
import teplo.contracts.study.StudyResult;
import teplo.contracts.study.VariantsResult;
import teplo.documents.export.Download;
import teplo.documents.export.PinnedProject;
import teplo.documents.export.StudyDownload;
import teplo.gateway.pipeline.Pipeline;
import teplo.gateway.view.PlanData;
import teplo.intake.Submission;
import teplo.text.Language;

/** Buildings with no load, in a project that is routed along streets. */
class IdleBuildingsTest {
    /** The barn is too far from any street to be served, and stands higher than the rest. */
    private static final String FARM = """
            climate: {city: tambov}
            regime: {supplyC: 130, returnC: 70}
            sources: [{id: plant, xM: 0, yM: -5, elevationM: 10}]
            buildings:
              - {id: barn, xM: 900, yM: 7000, volumeM3: 900, elevationM: 300}
              - {id: house, xM: 100, yM: 10, heatingKw: 100, kvM3H: 2}
            network: {streets: [{points: [{xM: 0, yM: 0}, {xM: 900, yM: 0}]}]}
            """;

    private static Submission read(String project) {
        return DirectRun.read(project.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aShedGetsNoTrenchAndIsNamed() {
        Design design = Faults.design("bug-idle-shed");
        assertThat(design.summary().routeLengthM()).isEqualTo(5 + 100 + 10);
        assertThat(Designs.named(design, "idle-building")).containsExactly("shed");
        assertThat(Designs.building(design, "shed").node()).isNull();
        assertThat(Audit.errors(design)).isEmpty();
        Audit.sound(design);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flowKgS: 0.2", "hotWaterKw: 10", "ventilationKw: 10"})
    void anyOtherDemandGetsItsPipe(String demand) {
        Design design = DirectRun.design(Faults.text("bug-idle-shed").replace("Kw: 0", "Kw: 0, " + demand));
        assertThat(design.summary().routeLengthM()).isEqualTo(925);
        assertThat(Designs.named(design, "idle-building")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 0})
    void everyFileIsWrittenAndThePinnedProjectGivesTheSameDesign(int houseKw) throws IOException {
        Submission farm = read(FARM.replace("heatingKw: 100", "heatingKw: " + houseKw));
        Design design = DirectRun.design(farm.project());
        assertThat(design.summary().routeLengthM()).isEqualTo(houseKw > 0 ? 115 : 5);
        assertThat(Audit.errors(design)).isEmpty();
        for (Download download : Download.values()) {
            if (download.offered(design.summary())) {
                assertThat(ExamplesTest.file(download, design, farm.tree())).isNotEmpty();
            }
        }
        assertThat(PlanData.of(design).buildings()).hasSize(houseKw > 0 ? 1 : 0);
        assertThat(Pipeline.explained(DirectRun.answers(Pipeline.explain(farm.project(), design, "barn"))))
                .isNotEmpty();
        Design pinned = DirectRun.design(PinnedProject.of(farm.tree(), design).toString());
        assertThat(pinned.nodes()).isEqualTo(design.nodes());
        assertThat(Designs.named(pinned, "idle-building")).isEqualTo(Designs.named(design, "idle-building"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"state, outdoorC: -5, buildings: fixed", "year", "outages", "capacity", "surge, durationS: 1"})
    void studiesGiveWhatTheyDoWithoutIt(String kind) throws IOException {
        DirectStudy farm = DirectStudy.of(FARM);
        DirectStudy without = DirectStudy.of(FARM.replaceAll(" *- \\{id: barn.*\n", ""));
        JsonNode request = Document.parse("{kind: " + kind + "}");
        assertThat(farm.study(request)).isEqualTo(without.study(request));
        Question question = Question.read(request);
        StudyResult result = DirectStudy.stored(read(FARM).project(), farm.design())
                .study(request.toString(), question.kind().result());
        for (StudyDownload download : List.of(StudyDownload.REPORT_HTML, StudyDownload.STUDY_XLSX)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            download.write(farm.design(), 1, question.request(), result, Language.ENGLISH, out);
            assertThat(out.size()).isPositive();
        }
    }

    @Test
    void itCostsNothingUnderLeastCostAndInAStudyOfVariants() {
        String priced = FARM.replace("network: {", "economics: {heatPricePerMwh: 200}\nnetwork: {sizing: least-cost, ");
        VariantsResult result =
                DirectVariants.study(Document.parse(priced), VariantsStudyTest.request("optional: [barn]"));
        Design without = DirectRun.design(priced.replaceAll(" *- \\{id: barn.*\n", ""));
        assertThat(VariantsStudyTest.costs(result.variants().get(0))).isEqualTo(without.costs());
    }

    @Test
    void amongDrawnPipesABuildingWhoseLoadFollowsFromItsUseStillNeedsItsNode() {
        assertThatThrownBy(() -> DirectRun.design("""
                        sources: [{id: s, node: a}]
                        buildings: [{id: baths, heatingKw: 0, use: residential, occupants: 50}]
                        network: {nodes: [{id: a}, {id: b}], pipes: [{id: p, from: a, to: b, lengthM: 50}]}
                        """))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("buildings[0].node");
    }
}
