package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Design;
import teplo.contracts.design.Worked;
import teplo.contracts.json.Json;
import teplo.contracts.project.Connection;
import teplo.contracts.project.Project;
import teplo.documents.drawing.Graph;
import teplo.documents.export.Download;
import teplo.documents.table.BuildingTables;
import teplo.gateway.pipeline.Pipeline;
import teplo.gateway.revision.Changes;
import teplo.intake.Submission;
import teplo.testkit.Arithmetic;
import teplo.testkit.ProjectFiles;
import teplo.text.Language;

class ExamplesTest {
    static Submission example(String name) throws IOException {
        return DirectRun.read(Files.readAllBytes(Path.of("../../examples", name)));
    }

    static byte[] file(Download download, Design design, JsonNode project) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        download.write(design, () -> project, Language.ENGLISH, out);
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "agro-town.yaml",
                "hill-town.yaml",
                "factory.yaml",
                "template/project.yaml",
                "existing-network/project.yaml"
            })
    void anExampleIsSoundAndItsPinnedProjectGivesTheSameDesign(String name) throws IOException {
        Submission submission = example(name);
        Design design = DirectRun.design(submission.project());
        Audit.sound(design);
        assertThat(Audit.errors(design)).isEmpty();
        assertThat(design.worked())
                .isNotEmpty()
                .allSatisfy(
                        worked -> assertThat(Arithmetic.faults(worked.steps())).isEmpty());
        Design again = DirectRun.design(DirectRun.read(file(Download.PINNED_PROJECT, design, submission.tree()))
                .project());
        assertThat(Changes.between(1, design, 2, again, Language.ENGLISH))
                .isEqualTo(Changes.between(1, design, 2, design, Language.ENGLISH));
    }

    @Test
    void theLeastCostExampleIsSoundAndTakesItsTableOfPrices() throws IOException {
        Path home = Path.of("../../examples/least-cost");
        Design design = DirectRun.design(DirectRun.read(ProjectFiles.zip(
                        "project.yaml",
                        Files.readString(home.resolve("project.yaml")),
                        "prices.csv",
                        Files.readString(home.resolve("prices.csv"))))
                .project());
        assertThat(Audit.errors(design)).isEmpty();
        CostAudit.check(design);
        assertThat(CostAudit.rows(design, "chamber"))
                .singleElement()
                .satisfies(row -> assertThat(row.amount()).isEqualTo(4500 * row.quantity()));
    }

    @Test
    void bothTemplatesAreOneProject() throws IOException {
        assertThat(example("template/project.xlsx").project().buildings())
                .isEqualTo(example("template/project.yaml").project().buildings());
        assertThat(example("template/project.xlsx").notices()).isEmpty();
        assertThat(example("template/project.xlsx").project().costedBy()).isNull();
        assertThat(DirectRun.design(example("template/project.xlsx").project()).summary())
                .isEqualTo(DirectRun.design(example("template/project.yaml").project())
                        .summary());
    }

    @Test
    void anyBuildingCanBeWorkedOutAgain() throws IOException {
        Project project = example("hill-town.yaml").project();
        Design design = DirectRun.design(project);
        assertThat(design.buildings())
                .extracting(one -> one.substation().connection())
                .contains(Connection.INDEPENDENT, Connection.ELEVATOR);
        for (Worked stored : design.worked().stream()
                .filter(one -> one.kind() == Worked.Kind.BUILDING)
                .toList()) {
            assertThat(Pipeline.explained(DirectRun.answers(Pipeline.explain(project, design, stored.id()))))
                    .contains(stored);
        }
    }

    @Test
    void namesStayTextInEveryFile() throws IOException {
        String name = "=Дом<b>&\"%%d";
        JsonNode tree = example("template/project.yaml").tree();
        ((ObjectNode) tree).put("name", name);
        ((ObjectNode) tree.at("/buildings/0")).put("id", name);
        Design design = DirectRun.design(tree.toString());
        assertThat(new String(file(Download.REPORT_HTML, design, tree), StandardCharsets.UTF_8))
                .contains("=Дом&lt;b&gt;")
                .doesNotContain("<b>");
        assertThat(new String(file(Download.NETWORK_DXF, design, tree), Charset.forName("windows-1251")))
                .contains("=Дом<b>&\"\\U+0025\\U+0025d", "PIPES_DN100");
        assertThat(Json.TEXT
                        .readTree(file(Download.NETWORK_GEOJSON, design, tree))
                        .findValuesAsText("id"))
                .contains(name);
        try (PDDocument pdf = Loader.loadPDF(file(Download.REPORT_PDF, design, tree))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(name, "Contents", "Worked calculations");
        }
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(file(Download.DESIGN_XLSX, design, tree)))) {
            List<Row> loads = book.findSheet(
                            BuildingTables.loads(design, Language.ENGLISH).title())
                    .orElseThrow()
                    .read();
            assertThat(loads.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(loads.get(1).getCellText(0)).isEqualTo(name);
            assertThat(loads.get(2).stream()
                            .filter(cell -> cell != null && cell.getType() == CellType.NUMBER)
                            .map(cell -> cell.asNumber().doubleValue()))
                    .contains(800.0, 270.0);
        }
    }

    /** The IBPSA benchmark is other people's data, so it is tried only where {@code TEPLO_DESTEST} names its project. */
    @Test
    void theDestestBenchmarkIsMet() throws IOException {
        assumeTrue(System.getenv("TEPLO_DESTEST") != null, "TEPLO_DESTEST is not set");
        Design design = DirectRun.design(Files.readString(Path.of(System.getenv("TEPLO_DESTEST"))));
        Graph graph = new Graph(design);
        assertThat(graph.node("i").supplyPressureKpa() - graph.node("e").supplyPressureKpa())
                .isCloseTo(22.4, withinPercentage(1));
        assertThat(graph.node("a").returnPressureKpa() - graph.node("i").returnPressureKpa())
                .isCloseTo(24.2, withinPercentage(1));
        assertThat(graph.node("SimpleDistrict_1").supplyC()).isCloseTo(69.45, within(0.03));
        assertThat(graph.node("i").returnC()).isCloseTo(39.49, within(0.03));
        assertThat(design.pipes())
                .filteredOn(pipe -> pipe.id().equals("h-i"))
                .singleElement()
                .satisfies(pipe -> assertThat(pipe.supply().heatLossW()).isCloseTo(320, withinPercentage(1)));
        assertThat(design.sources().get(0).heatKw()).isCloseTo(313.7, withinPercentage(1));
    }
}
