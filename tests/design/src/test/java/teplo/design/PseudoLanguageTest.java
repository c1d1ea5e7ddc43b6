package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static teplo.testkit.ProjectFiles.drawn;
import static teplo.testkit.ProjectFiles.layer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.Material;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.gateway.revision.Patch;
import teplo.intake.Submission;
import teplo.testkit.ProjectFiles;
import teplo.testkit.StrayEnglish;
import teplo.text.Language;

/** No English sentence is left in checks, assumptions, errors, notices or the bill. {@link OddProjectsTest} checks more. */
class PseudoLanguageTest {
    static final StrayEnglish STRAY_ENGLISH = new StrayEnglish(DirectRun.CATALOGUES);

    private static final String SETTINGS = "{climate: {city: tambov}, regime: {supplyC: 95, returnC: 70}}";
    private static final String LINE = """
            climate: {city: tambov}
            regime: {supplyC: 130, returnC: 70}
            sources: [{id: s, node: a}]
            buildings:
              - {id: one, node: b, heatingKw: 400, ventilationKw: 50, hotWaterKw: 100, heightM: 15}
              - {id: two, node: c, use: school, volumeM3: 20000, occupants: 600}
            network:
              nodes: [{id: a, elevationM: 0}, {id: b, elevationM: 0}, {id: c, elevationM: 0}]
              pipes: [{id: ab, from: a, to: b, lengthM: 300}, {id: bc, from: b, to: c, lengthM: 200}]
            """;

    static void assertKeyed(Design design, String input) {
        // A project that gives no name has a default one, which counts as its user's.
        STRAY_ENGLISH.assertNoneIn(design, input + design.name());
        List<Material> bill = design.billOfMaterials();
        assertThat(bill.stream().map(Material::item)).doesNotHaveDuplicates();
        assertThat(bill.stream()
                        .map(line -> Arrays.asList(line.kind(), line.nominalDiameterMm(), line.size(), line.variant())))
                .doesNotHaveDuplicates();
    }

    private static Design designed(byte[] file, String input) {
        Submission read = DirectRun.read(file);
        STRAY_ENGLISH.assertNoneIn(
                Map.of("notices", Language.ENGLISH.render(read.notices()), "noticeTexts", read.notices()), input);
        Design design = DirectRun.design(read.project());
        assertKeyed(design, input + words(read.tree()));
        return design;
    }

    private static String words(JsonNode json) {
        return json.asText() + json.valueStream().map(PseudoLanguageTest::words).collect(Collectors.joining("\n"));
    }

    private static void assertRefusedByKey(byte[] file, String input, String key) {
        Refusal refusal = catchThrowableOfType(
                Refusal.class, () -> DirectRun.design(DirectRun.read(file).project()));
        assertThat(refusal).as("the refusal of %s", input).isNotNull();
        STRAY_ENGLISH.assertNoneIn(refusal.problems(), input);
        assertThat(Json.TEXT.valueToTree(refusal.problems()).findValuesAsText("key"))
                .contains(key);
    }

    private static byte[] patched(String patch) {
        return Patch.apply(Document.parse(LINE), Document.parse(patch))
                .toString()
                .getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"agro-town", "factory", "hill-town", "one-building"})
    void theExamples(String name) throws IOException {
        Design design = designed(Files.readAllBytes(Path.of("../../examples", name + ".yaml")), "");
        assertThat(design.assumptions()).isNotEmpty();
        assertThat(design.billOfMaterials()).isNotEmpty();
    }

    @Test
    void projectsThatFailManyChecks() {
        Stream<String> failed = """
{sources: [{id: s, differentialKpa: 30, returnPressureKpa: 20}]}
{sources: [{id: s, differentialKpa: 1500, returnPressureKpa: 900}], substations: {connection: direct}}
{sources: [{id: s, differentialKpa: 900}], substations: {connection: elevator}}
{sources: [{id: s, elevationM: 30}], buildings: [{id: two, elevationM: 9}]}
{sources: [{id: t, node: c, flowKgS: 90}]}
{sources: [{id: t, node: c, differentialKpa: 50}]}
{sources: [{id: s, boilers: {firmPercent: 100}}], buildings: [{id: one, heatingKw: 900000}]}
{network: {nodes: [{id: b, elevationM: 170}, {id: c, elevationM: -90}]}}
{network: {pipes: [{id: ab, nominalDiameterMm: 40}]}}
{network: {pipes: [{id: ab, lengthM: 40000, laying: overhead, insulationMm: 0}]}}
{network: {pipes: [{id: ab, heatLossWM: 0, extraLossFactor: 2}]}}
{network: {pipes: [{id: ab, outerDiameterMm: 325, wallMm: 0.5}, {id: ca, from: c, to: a, lengthM: 9, laying: duct}]}}
{network: {defaults: {pipeSeries: en253-1, laying: buried}}, regime: {supplyC: 170}}
{network: {nodes: [{id: d}], pipes: [{id: cd, from: c, to: d, lengthM: 50}]}, buildings: [{id: shed, node: c, heatingKw: 0}]}
{regime: {system: open}, buildings: [{id: one, flowKgS: 0.2}, {id: two, occupants: null}]}
{regime: {supplyC: 75, returnC: 50}, substations: {connection: independent, heaterType: sectional}}
{substations: {connection: independent, heaters: [{role: heating, shellDiameterMm: 57, sections: 1}]}}
{substations: {hotWaterScheme: two-stage-mixed, storageHours: 2}, buildings: [{id: one, rooms: [{heatingKw: 3}]}]}
{catalogues: {climate: [{city: tambov, seasonDays: 190}]}}
""".lines()
                .flatMap(patch -> designed(patched(patch), patch).checks().stream())
                .map(Check::rule);
        assertThat(failed.distinct()).hasSizeGreaterThanOrEqualTo(15);
    }

    @Test
    void drawnAndRoutedProjects() {
        assertThat(designed(ProjectFiles.zip(drawn("[80 0.3, 80 40]")), "").pipes())
                .hasSize(4);
        Design routed = designed(
                ProjectFiles.zip(
                        "project.yaml",
                        SETTINGS,
                        "plan.dwg",
                        "",
                        "sources.geojson",
                        layer("{id: s, elevationM: 3} | Point | 0 -10"),
                        "streets.geojson",
                        layer("{} | LineString | [0 0, 300 0]", "{} | LineString | [0 900, 50 900]"),
                        "buildings.csv",
                        "Loads\nid;heatingKw;xM;yM;;owner\na;50;500100;5840020\nb;50;500200;5840300\n;;;;;town"),
                "");
        assertThat(routed.pipes()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
{climate: {city: new tambov}} | catalogue.unknown-key
{climate: {cty: x}, name: [], description: {}} | input.misspelt-field
{regime: {supplyC: '1,5', returnC: 900, system: half open}} | input.decimal-comma
{regime: {supplyC: 60}} | project.return-above-supply
{buildings: [{id: one, storeys: 1.5, showers: {heads: 1, shifts: 24, minutes: 90}}]} | project.showers-exceed-day
{buildings: [{id: one, node: bb}, {id: three}]} | project.misspelt-node
{buildings: [{id: one, use: no such use}]} | catalogue.unknown-key
{substations: {heaters: [{role: heating, type: plate, sections: 2}]}} | project.foreign-to-heater
{network: {pipes: [{id: ab, to: a}, {id: bc, lengthM: null, wallMm: 3}]}} | project.pipe-to-itself
{network: {crs: local grid}} | gis.not-a-system
{catalogues: {climat: []}} | catalogue.unknown
{catalogues: {climate: [3, {city: tambov, days: 1}]}} | catalogue.unknown-column
""")
    void badFields(String patch, String key) {
        assertRefusedByKey(patched(patch), patch, key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
`` | syntax.empty
a: b: c | syntax.yaml.misplaced-colon
a: [1, 2/b: 3 | syntax.yaml.expected-comma
a:/  b: 1/ c: 2 | syntax.yaml.expected-block-end
a: 1/b/c: 2 | syntax.yaml.no-colon
a:/\tb: 1 | syntax.yaml.bad-start
a: "open | syntax.yaml.early-end
a: 1/a: 2 | syntax.field-twice
a: *b | syntax.unknown-anchor
{"a" 1} | syntax.json.expected-colon
{"a": 1 "b": 2} | syntax.json.expected-comma-in-object
{"a": 1,} | syntax.json.expected-name
{"a": [1} | syntax.json.wrong-bracket
{"a": yes} | syntax.json.bare-word
{"a": 1 | syntax.json.open-object
{"a": 1, "a": 2} | syntax.json.field-twice
{"a": 1} {} | syntax.json.after-end
""")
    void brokenText(String text, String key) {
        assertRefusedByKey(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8), text, key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
buildings.csv | id,heatingKw/a,"7,560" | table.ambiguous-number
buildings.csv | id;heatingKw/a;12 kW or so | table.not-a-number
buildings.csv | id;heatingKw;hieghtM;ID/a;5;9;b;x/Total;5 | table.near-field
buildings.csv | x,y/1,2 | table.no-header
buildings.csv | id/"a | file.csv-open-quote
building.csv | id | file.near-name
regime.csv | city;tambov/suplyC;95/a.b;1 | input.unknown-field
project.json | {} | file.given-twice
streets.csv | id | file.wrong-form
buildings.xlsx | junk | file.damaged-archive
pipes.geojson | [] | gis.not-features
pipes.geojson | {"type": "Feature", "geometry": {"type": "Blob"}} | gis.unknown-geometry
pipes.geojson | {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[1, 2]]}} | gis.few-points
nodes.geojson | {"type": "Feature", "geometry": {"type": "Point", "coordinates": [500, 600]}} | gis.no-system
buildings.geojson | {"features": [{"properties": {"heatingKw": -1}}]} | place.feature-attribute
""")
    void badFiles(String name, String text, String key) {
        assertRefusedByKey(ProjectFiles.zip("project.yaml", SETTINGS, name, text.replace('/', '\n')), text, key);
    }

    @Test
    void badDrawingsAndWorkbooks() throws IOException {
        assertRefusedByKey(ProjectFiles.zip(drawn("[80 3, 80 50]")), "", "gis.gap");
        assertRefusedByKey(ProjectFiles.zip(drawn("[80 0, 80 9]")), "", "gis.no-service-pipe");
        assertRefusedByKey(ProjectFiles.zip("xl/workbook.xml", "junk"), "", "file.damaged-workbook");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("buildings");
            sheet.value(0, 0, "heatingKw");
            sheet.formula(1, 0, "1/0");
        }
        assertRefusedByKey(file.toByteArray(), "", "table.error-cell");
    }
}
