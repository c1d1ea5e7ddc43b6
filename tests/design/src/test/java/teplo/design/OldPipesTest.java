package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Design;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.documents.export.PinnedProject;
import teplo.documents.table.NetworkTables;
import teplo.intake.Submission;
import teplo.testkit.ProjectFiles;
import teplo.text.Language;

/** Pipes that give {@code heatLossWM} in place of insulation. */
class OldPipesTest {
    private static final String START = """
formatVersion: 1
climate: {city: tambov}
regime: {supplyC: 130, returnC: 70}
sources: [{id: plant, node: a}]
buildings: [{id: house, node: c, heatingKw: 3000}]
network:
  nodes: [{id: a}, {id: b}, {id: c}]
""";

    private static String project(String defaults, String first) {
        return START + "  defaults: {" + defaults + "}\n  pipes:\n    - {id: ab, from: a, to: b, lengthM: 100, " + first
                + "}\n    - {id: bc, from: b, to: c, lengthM: 50}";
    }

    @ParameterizedTest
    @ValueSource(strings = {"buried", "duct", "overhead", "indoor"})
    void theYearLosesTheKnownLossAndNoInsulationIsChosen(String laying) {
        Design design = DirectRun.design(project("heatLossWM: 120, laying: " + laying, "heatLossWM: 80"));
        Audit.sound(design);
        assertThat(design.pipes()).extracting(PipeDesign::heatLossWM).containsExactly(80.0, 120.0);
        assertThat(design.pipes()).extracting(PipeDesign::insulation).containsOnlyNulls();
        assertThat(design.pipes()).extracting(PipeDesign::casingDiameterMm).containsOnlyNulls();
        assertThat(design.season().annual().networkLossMwh())
                .isCloseTo((80 * 100 + 120 * 50) * 24e-6 * design.site().seasonDays(), withinPercentage(1));
        assertThat(design.billOfMaterials().toString()).doesNotContainIgnoringCase("insulat");
        assertThat(design.assumptions())
                .anyMatch(text -> text.startsWith("No insulation is chosen"))
                .noneMatch(text -> text.contains("insulated with") || text.contains("loss norms"));
        assertThat(NetworkTables.pipework(design, Language.ENGLISH).columns())
                .anyMatch(column -> "known loss of 80 W/m"
                        .equals(column.cell().apply(design.pipes().get(0))));
        assertThat(design.worked().toString()).contains("by the known loss").doesNotContain("Insulation of the supply");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "heatLossWM: 90 | insulationMm: 40 | | 90",
                "heatLossWM: 90 | conductivityWMK: 0.04 | | 90",
                "heatLossWM: 90 | pipeSeries: en253-1 | | 90",
                "insulationMm: 40 | heatLossWM: 70 | 70 |"
            })
    void aPipesOwnGoesBeforeTheDefaultsAndStaysSoWhenPinned(
            String defaults, String own, Double firstWM, Double secondWM) {
        String project = project(defaults, own);
        Design design = DirectRun.design(project);
        assertThat(design.pipes()).extracting(PipeDesign::heatLossWM).containsExactly(firstWM, secondWM);
        assertThat(design.pipes()).allMatch(pipe -> (pipe.insulation() == null) == (pipe.heatLossWM() != null));
        Design pinned = DirectRun.design(
                PinnedProject.of(Document.parse(project), design).toString());
        assertThat(pinned.pipes()).extracting(PipeDesign::heatLossWM).containsExactly(firstWM, secondWM);
        assertThat(pinned.summary().networkLossKw()).isEqualTo(design.summary().networkLossKw());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | heatLossWM: 70, insulationMm: 40 | network.pipes[0].heatLossWM",
                "heatLossWM: 70, insulationMm: 40 | laying: duct | network.defaults.heatLossWM"
            })
    void itIsRefusedBesideAThickness(String defaults, String own, String field) {
        assertThatThrownBy(() -> DirectRun.design(project(defaults, own)))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(Problem::field)
                                .containsExactly(field));
    }

    @Test
    void idleFieldsAndALossOfNothingAreNamed() {
        Design design = DirectRun.design(project("heatLossWM: 0", "heatLossWM: 0, extraLossFactor: 2"));
        assertThat(design.summary().networkLossKw()).isZero();
        assertThat(design.assumptions())
                .contains("extraLossFactor has no effect where heatLossWM is given.")
                .anyMatch(text -> text.contains("heatLossWM of 0"));
    }

    @Test
    void aTableGivesItByItsOwnNameAlone() throws IOException {
        String pipes = "id,from,to,lengthM,heat_loss_w_m,heatLossW\nab,a,b,100,85.5,9000\nbc,b,c,50,,4000\n";
        Submission read = DirectRun.read(ProjectFiles.zip(
                "project.yaml", START.getBytes(StandardCharsets.UTF_8),
                "pipes.csv", pipes.getBytes(StandardCharsets.UTF_8)));
        assertThat(DirectRun.design(read.project()).pipes())
                .extracting(PipeDesign::heatLossWM)
                .containsExactly(85.5, null);
    }
}
