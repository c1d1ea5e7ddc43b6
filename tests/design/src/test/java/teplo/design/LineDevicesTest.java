package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static teplo.design.Designs.check;
import static teplo.design.Designs.named;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.LongStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.DeviceStatus;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.InstalledPumps;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Worked;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.project.Project;
import teplo.documents.export.Download;
import teplo.documents.table.Fact;
import teplo.gateway.revision.Changes;
import teplo.gateway.view.Element;
import teplo.gateway.view.PlanData;
import teplo.testkit.Arithmetic;
import teplo.testkit.ProjectFiles;
import teplo.text.Language;

/** Installed pumps, devices in the lines and the limits of sources, as a design shows and checks them. */
class LineDevicesTest {
    /** The house takes 10 kg/s, and each line loses about 40 kPa. */
    private static final String LINE = """
            climate: {city: tambov}
            regime: {supplyC: 115, returnC: 70}
            sources: [{id: plant, node: s, returnPressureKpa: 300, differentialKpa: 300}]
            buildings: [{id: house, node: a, heatingKw: 1800, flowKgS: 10, substation: {connection: mixing-pump}}]
            network:
              nodes: [{id: s, xM: 0, yM: 0, elevationM: 100}, {id: a, xM: 400, yM: 0, elevationM: 100}]
              pipes: [{id: p, from: s, to: a, nominalDiameterMm: 125}]
            """;

    private static final String BOOSTER =
            "{id: d, kind: booster, pipe: p, line: supply, node: a, pumps: {curve: [{flowM3H: 38, headM: 20}]}}";

    private static Design line(String... patches) {
        Design design = Designs.patched(LINE, patches);
        PseudoLanguageTest.assertKeyed(design, LINE + String.join("", patches));
        assertThat(design.worked())
                .allSatisfy(
                        worked -> assertThat(Arithmetic.faults(worked.steps())).isEmpty());
        return design;
    }

    private static String devices(String devices) {
        return "network: {devices: [" + devices + "]}";
    }

    private static String plant(String fields) {
        return "sources: [{id: plant, " + fields + "}]";
    }

    private static boolean audited(JsonNode tree) {
        Project project =
                DirectRun.read(tree.toString().getBytes(StandardCharsets.UTF_8)).project();
        Design design = DirectRun.design(project);
        if (design.hydraulics().converged()) {
            Audit.sound(design);
            DeviceAudit.sound(project, design);
            PseudoLanguageTest.assertKeyed(design, tree + design.name());
        }
        return design.hydraulics().converged();
    }

    @Test
    void theExampleKeepsTheLawsOfItsDevicesAndASpoiltCopyDoesNot() throws IOException {
        Project project = ExamplesTest.example("existing-network/project.yaml").project();
        Design design = DirectRun.design(project);
        DeviceAudit.sound(project, design);
        for (String figure : List.of(
                "/devices/0/inletKpa", "/devices/1/peak/outletKpa", "/sources/0/installedPumps/winter/speedPercent")) {
            JsonNode spoilt = Json.TEXT.valueToTree(design);
            int last = figure.lastIndexOf('/');
            ((ObjectNode) spoilt.at(figure.substring(0, last)))
                    .put(figure.substring(last + 1), 0.98 * spoilt.at(figure).asDouble());
            Design wrong = Json.TEXT.treeToValue(spoilt, Design.class);
            assertThatThrownBy(() -> DeviceAudit.sound(project, wrong))
                    .as(figure)
                    .isInstanceOf(AssertionError.class);
        }
    }

    @Test
    void randomNetworksKeepTheLaws() {
        assertThat(LongStream.range(0, 12)).allMatch(seed -> audited(RandomDevices.project(seed)));
    }

    @Test
    @Tag("slow")
    void manyRandomNetworksKeepTheLaws() {
        assertThat(LongStream.range(12, 190).filter(seed -> !audited(RandomDevices.project(seed))))
                .as("unsolved")
                .hasSizeLessThan(3);
    }

    /** 10 kg/s at 72 °C are 36.9 m³/h. The pump gives 66.7 - 16.7 (36.9/40)² = 52.5 m, or 503 kPa, and the plant takes 127. */
    @Test
    void installedPumpsRunOnTheirCurveAndNoOthersAreBought() {
        Design design = line(plant("control: curve, pumps: {curve: [{flowM3H: 40, headM: 50}]}"));
        SourceDesign source = design.sources().get(0);
        assertThat(source.differentialKpa()).isCloseTo(376, within(1.5));
        assertThat(source.installedPumps().winter().headM()).isCloseTo(52.5, within(0.1));
        assertThat(source.pumps()).extracting(pump -> pump.role()).containsExactly("make-up");
        assertThat(design.billOfMaterials())
                .noneMatch(item -> "network".equals(item.variant()) && "pump".equals(item.kind()));
        assertThat(design.assumptions())
                .contains("At the source plant, differentialKpa has no effect where control is curve.");
    }

    /** At a fixed speed the outlet has the whole head, 503 kPa, though the network gets only 300. */
    @Test
    void aThrottledPumpsOutletHasItsWholeHead() {
        Design design = line(
                plant("pumps: {variableSpeed: false, curve: [{flowM3H: 40, headM: 50}]}"),
                "network: {rules: {pipeRatingKpa: 780}}");
        InstalledPumps.Duty duty = design.sources().get(0).installedPumps().winter();
        assertThat(duty.throttledM()).isCloseTo(76 / 9.58, within(0.2));
        assertThat(check(design, "over-pressure").message()).contains("pumps of plant is under 80");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
pumps: {curve: [{flowM3H: 40, headM: 50}]} | given | ''
pumps: {curve: [{flowM3H: 40, headM: 38}]} | what all its pumps give | it is set to 300 kPa
pumps: {curve: [{flowM3H: 40, headM: 25}]} | what all its pumps give | the buildings lack
maxHeatKw: 1500 | lowered until | all that its maxHeatKw allows
control: worst-building | what brings the worst building | ''
differentialKpa: null, maxHeatKw: 5000 | the worst building's need | ''
""")
    void theStepsAndTheChecksSayWhatSetsTheDifferential(String fields, String origin, String fault) {
        Design design = line(plant(fields));
        assertThat(design.worked().stream()
                        .filter(worked -> worked.kind() == Worked.Kind.SOURCE)
                        .flatMap(worked -> worked.steps().stream()))
                .filteredOn(step -> step.name().equals("Differential in winter"))
                .singleElement()
                .satisfies(step -> assertThat(step.toString()).contains(origin));
        assertThat(design.checks().stream()
                        .filter(check -> check.rule().equals("source-limit"))
                        .map(Check::message))
                .hasSize(fault.isEmpty() ? 0 : 1)
                .allMatch(message -> message.contains(fault));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
kind: check, line: supply, node: s | faces against the flow
kind: reducing, line: supply, node: a, pressureKpa: 420 | while the buildings behind it lack
kind: booster, line: supply, node: a, pressureKpa: 900, pumps: {curve: [{flowM3H: 38, headM: 20}]} | at its outlet, not the 900
kind: booster, line: return, node: a, pressureKpa: 100, pumps: {curve: [{flowM3H: 38, headM: 10}]} | at its inlet, not the 100
kind: booster, line: supply, node: a, pumps: {curve: [{flowM3H: 15, headM: 20}]} | more than its pumps can lift
""")
    void aDeviceThatFailsItsPurposeIsNamed(String fields, String fault) {
        Check check = check(line(devices("{id: d, pipe: p, " + fields + "}")), "device-setting");
        assertThat(check.message()).contains(fault);
        assertThat(check.places()).extracting(Check.Place::kind).containsExactly(ElementKind.DEVICE);
    }

    @Test
    void aValveThatThePressureGoesRoundIsNamed() {
        Design design = line(
                "network: {pipes: [{id: q, from: s, to: a, nominalDiameterMm: 125}]}",
                devices("{id: d, kind: reducing, pipe: p, line: supply, node: a, pressureKpa: 500}"));
        assertThat(design.devices().get(0).status()).isEqualTo(DeviceStatus.SHUT);
        assertThat(check(design, "device-setting").message()).contains("not the 500", "it is shut");
    }

    /**
     * 55 m up, the supply arrives under 600 - 511 - 40 = 49 kPa and boils under 68. The crest, 52 m up and a quarter short of
     * the end, has 87 kPa by the pipe's own end, and would have far more by its node's.
     */
    @Test
    void theRulesHoldOnThePipesSideOfADevice() {
        Design design = line(
                "network: {nodes: [{id: a, elevationM: 155}], pipes: [{id: p, bends: [{xM: 300, yM: 0, elevationM: 152}]}]}",
                devices(BOOSTER.replace("headM: 20", "headM: 45")
                        + ", {id: v, kind: sustaining, pipe: p, line: return, node: a, pressureKpa: 250}"));
        assertThat(design.devices().get(0).inletKpa()).isCloseTo(49, within(5.0));
        assertThat(check(design, "boiling").places())
                .anySatisfy(place -> assertThat(place.message()).startsWith("At the inlet of the device d"))
                .noneMatch(place -> place.kind() == ElementKind.NODE);
        assertThat(check(design, "vacuum").places())
                .anyMatch(place -> place.message().contains("suction of a booster"))
                .anyMatch(place -> place.message().contains("outlet of the device v"))
                .anyMatch(place -> place.kind() == ElementKind.PIPE);
    }

    /** Water at 115 °C boils under 68 kPa, and 5.5 m of it weigh 51. */
    @Test
    void aChosenLevelKeepsABoostersSuction() {
        Design design = line(
                plant("returnPressureKpa: null, differentialKpa: 20"),
                "network: {rules: {boilingMarginKpa: 0}}",
                "buildings: [{id: house, heightM: 3}]",
                devices(BOOSTER.replace("headM: 20", "headM: 30")));
        DeviceDesign booster = design.devices().get(0);
        assertThat(Math.min(booster.inletKpa(), booster.peak().inletKpa())).isCloseTo(119.5, within(1.0));
        assertThat(named(design, "vacuum")).isEmpty();
    }

    @Test
    void doubtsAboutACurveAreTold() {
        Design design = line(devices(BOOSTER.replace(
                "{flowM3H: 38, headM: 20}",
                "{flowM3H: 0, headM: 40}, {flowM3H: 10, headM: 34}, {flowM3H: 30, headM: 30}")));
        assertThat(named(design, "pump-range")).containsExactly("d");
        assertThat(design.assumptions()).anyMatch(text -> text.contains("fits the curve of d poorly"));
    }

    @Test
    void aHeatPumpBurnsNothingAndASourceAfterItStandsBy() {
        Design design = line("""
                sources:
                  - {id: plant, priority: 1, fuelEfficiency: 3.2, maxHeatKw: 2500}
                  - {id: reserve, node: a, priority: 2}
                """);
        SourceDesign pump = design.sources().get(0);
        assertThat(pump.boilers()).isNull();
        assertThat(pump.fuel().name()).isEqualTo("electricity");
        assertThat(pump.fuel().peakPerHour()).isCloseTo(pump.heatKw() / 3.2, within(1e-6));
        assertThat(design.billOfMaterials()).noneMatch(item -> "boiler".equals(item.kind()));
        assertThat(named(design, "idle-source")).isEmpty();
        assertThat(design.assumptions()).anyMatch(text -> text.startsWith("reserve is not needed"));
        assertThat(design.hydraulics().worstRoute().source()).isEqualTo("plant");
    }

    @Test
    void boilersKeepToTheLimitWithANetworkOrWithNone() {
        assertThat(line(plant("maxHeatKw: 1500")).sources().get(0).boilers().dutyKw())
                .isCloseTo(1500, within(1e-6));
        Design alone =
                line(plant("maxHeatKw: 1500, priority: 1"), "network: null", "buildings: [{id: house, kvM3H: 9}]");
        assertThat(alone.sources().get(0).boilers().dutyKw()).isCloseTo(1500, within(1e-6));
        assertThat(Audit.errors(alone)).extracting(Check::rule).contains("source-limit");
        assertThat(alone.assumptions())
                .contains(
                        "priority has no effect where network is not given.",
                        "kvM3H has no effect where network is not given.");
    }

    @Test
    void fieldsWithNoEffectAreNamed() {
        Design design = line(
                plant("supplyC: 115, maxSupplyC: 100"),
                devices(
                        "{id: d, kind: check, pipe: p, line: supply, node: a, pressureKpa: 400, pumps: {curve: [{flowM3H: 9, headM: 9}]}}"));
        assertThat(design.devices().get(0).status()).isEqualTo(DeviceStatus.OPEN);
        assertThat(design.assumptions())
                .contains(
                        "At the source plant, maxSupplyC has no effect where supplyC is given.",
                        "At the device d, pumps has no effect where kind is not booster.")
                .anyMatch(text -> text.startsWith("At the device d, pressureKpa has no effect"));
    }

    @Test
    void aWorkbookGivesDevicesAndCurves() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", "1.0")) {
            sheet(book, "Devices", "id kind pipe line node", "d booster p supply a");
            sheet(book, "Curves", "id flowM3H headM", "d 38 20");
        }
        byte[] folder = ProjectFiles.zip("project.yaml", LINE, "plant.xlsx", file.toByteArray());
        assertThat(DirectRun.design(DirectRun.read(folder).project()).devices())
                .isEqualTo(line(devices(BOOSTER)).devices());
    }

    private static void sheet(Workbook book, String name, String... rows) {
        Worksheet sheet = book.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(" ", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    @Test
    void routedStreetsHaveNoDevices() throws IOException {
        JsonNode tree = Document.parse("""
                climate: {city: tambov}
                sources: [{id: plant, xM: 0, yM: 10}]
                buildings: [{id: house, xM: 200, yM: 10, heatingKw: 300}]
                network: {streets: [{points: [{xM: 0, yM: 0}, {xM: 200, yM: 0}]}], devices: [%s]}
                """.formatted(BOOSTER));
        Design design = DirectRun.design(tree.toString());
        assertThat(design.devices()).isNull();
        assertThat(design.assumptions()).anyMatch(text -> text.startsWith("devices has no effect"));
        assertThat(DirectRun.read(ExamplesTest.file(Download.PINNED_PROJECT, design, tree))
                        .project()
                        .network()
                        .devices())
                .isEmpty();
    }

    @Test
    void aDeviceIsInTheViewsAndTheChanges() throws IOException {
        Design design = line(devices(BOOSTER));
        Element element = Element.of(design, "device", "d", Language.ENGLISH).orElseThrow();
        assertThat(element.groups().get(0).facts()).contains(new Fact("Winter flow", "10.00 kg/s"));
        assertThat(element.worked()).hasSize(1);
        assertThat(PlanData.of(design).devices())
                .singleElement()
                .satisfies(spot -> assertThat(spot.xM()).isEqualTo(388));
        assertThat(Json.TEXT
                        .readTree(ExamplesTest.file(Download.NETWORK_GEOJSON, design, null))
                        .findValuesAsText("deviceKind"))
                .containsExactly("booster");
        Design twice = line(devices(BOOSTER), devices("{id: d, pumps: {count: 2}}"));
        assertThat(Changes.between(1, design, 2, twice, Language.ENGLISH).equipment())
                .contains(new Changes.Change("d", "installedPumps", 1, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
kind: check, line: supply | d d~pipe d~node .* CV
kind: reducing, line: supply, pressureKpa: 520 | d d~pipe d~node 125 PRV 520
kind: sustaining, line: supply, pressureKpa: 570 | d d~pipe d~node 125 PBV .* ;PSV 570
kind: sustaining, line: supply, pressureKpa: 400 | (?s)PSV 400.*STATUS..d Open
kind: booster, line: supply, pumps: {curve: [{flowM3H: 38, headM: 20}]} | d d~pipe d~node HEAD d SPEED [01]
kind: check, line: return | stand in the return line: 1
""")
    void theEpanetFileHasTheSupplysDevices(String fields, String row) throws IOException {
        Design design = line(devices("{id: d, pipe: p, node: a, " + fields + "}"));
        assertThat(new String(ExamplesTest.file(Download.NETWORK_INP, design, null), StandardCharsets.UTF_8)
                        .replace('\t', ' '))
                .containsPattern(row);
    }
}
