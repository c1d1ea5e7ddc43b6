package teplo.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static teplo.testkit.ProjectFiles.layer;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.input.Problem;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.PumpGroup;
import teplo.text.Message;

/** Pumps, devices, limits and measurements, as files give them. */
class OperationFieldsTest {
    private static final String PROJECT = """
            regime: {supplyC: 115}
            sources: [{id: plant, node: s, %s}]
            buildings: [{id: house, node: b, heatingKw: 100, %s}]
            network:
              nodes: [{id: s}, {id: a}, {id: b}]
              pipes: [{id: main, from: s, to: a, lengthM: 90}, {id: tail, from: a, to: b, lengthM: 20}]
              devices: [%s]
            """;
    private static final String PLAIN = PROJECT.formatted("", "", "");

    private static List<String> fields(String project) {
        return Zips.faults("project.yaml", project).stream().map(Problem::field).toList();
    }

    private static List<String> notices(Submission submission) {
        return submission.notices().stream().map(Message::english).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
pumps: {curve: [{flowM3H: 0, headM: 20}, {flowM3H: 50, headM: 30}]} | pumps.curve
pumps: {curve: [{flowM3H: 10, headM: 20.1}, {flowM3H: 30, headM: 20.1}, {flowM3H: 70, headM: 20.1}]} | pumps.curve
pumps: {curve: [{flowM3H: 50, headM: 30}, {flowM3H: 50, headM: 20}]} | pumps.curve
pumps: {curve: [{flowM3H: 0, headM: 20}]} | pumps.curve
pumps: {curve: [{flowM3H: 20, headM: 0}]} | pumps.curve
pumps: {curve: [{flowM3H: 50, headM: 20}, {flowM3H: 0, headM: 30}]} | pumps.curve
control: curve | pumps
supplyC: 70 | supplyC
maxSupplyC: 65 | maxSupplyC
""")
    void aSourceIsRefused(String given, String field) {
        assertThat(fields(PROJECT.formatted(given, "", ""))).containsExactly("sources[0]." + field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
{id: d, kind: booster, pipe: main, line: supply, node: a} | [0].pumps
{id: d, kind: reducing, pipe: main, line: supply, node: a} | [0].pressureKpa
{id: d, kind: sustaining, pipe: main, line: return, node: a} | [0].pressureKpa
{id: d, kind: check, pipe: mian, line: supply, node: a} | [0].pipe
{id: d, kind: check, pipe: main, line: supply, node: b} | [0].node
{id: plant, kind: check, pipe: main, line: supply, node: a} | [0].id
{id: d, kind: check, pipe: main, line: supply, node: a}, {id: d, kind: check, pipe: main, line: return, node: a} | [1].id
{id: d, kind: check, pipe: main, line: supply, node: a}, {id: e, kind: check, pipe: main, line: Supply, node: s} | [1].pipe
""")
    void aDeviceIsRefused(String given, String field) {
        assertThat(fields(PROJECT.formatted("", "", given))).containsExactly("network.devices" + field);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"flowKgS: 1", "flowKgS: 1, returnC: 60, heatKw: 90"})
    void aMeasurementHasAReturnOrAHeat(String given) {
        assertThat(fields(PROJECT.formatted("", "measured: {" + given + "}", "")))
                .containsExactly("buildings[0].measured.returnC", "buildings[0].measured.heatKw");
    }

    @Test
    void aCurveMayHaveAHump() {
        String curve = "pumps: {curve: [{flowM3H: 0, headM: 50}, {flowM3H: 20, headM: 51}, {flowM3H: 60, headM: 40}]}";
        assertThat(Zips.read("project.yaml", PROJECT.formatted(curve, "", "")).notices())
                .isEmpty();
    }

    @Test
    void tablesGiveDevicesAndCurves() {
        Submission read = Zips.read(
                "project.yaml",
                PLAIN,
                "devices.csv",
                "id;kind;pipe;line;node;pumps.count\nlift;booster;main;supply;a;2",
                "curves.csv",
                "id;flowM3H;headM\nplant;0;60\nlift;12,5;20\nplant;40;45");
        assertThat(read.project().sources().get(0).operation().pumps().curve())
                .containsExactly(new PumpGroup.CurvePoint(0, 60), new PumpGroup.CurvePoint(40, 45));
        PumpGroup booster = read.project().network().devices().get(0).pumps();
        assertThat(booster.curve()).containsExactly(new PumpGroup.CurvePoint(12.5, 20));
        assertThat(booster.count()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
devices.csv | id,kind,pipe,line,node/d,check,main,supply,b | devices.csv, row 2, column E (node)
device.csv | id,kind,pipe,line,node/d,check,main,supply,a | ''
curves.csv | id,flowM3H,headM/plnt,10,20 | curves.csv, row 2, column A (id)
curves.csv | id,flowM3H,headM/plant,10,20/plant,20,-1 | curves.csv, row 3, column C (headM)
""")
    void aFaultInTheirTablesNamesItsCell(String file, String csv, String place) {
        assertThat(Zips.faults("project.yaml", PLAIN, file, csv.replace('/', '\n')))
                .extracting(fault -> String.valueOf(fault.place()).replace("null", ""))
                .containsExactly(place);
    }

    @Test
    void anOfficesOwnTablesAndColumnsAreIgnored() {
        Submission read = Zips.read(
                "sources.csv",
                "id,pumps,control,priority,maxHeatMW\nplant,3,manual,high,12",
                "buildings.csv",
                "id,heatingKw,measured,emergency\nhouse,100,2019,yes",
                "devices.csv",
                "id,kind,maker\n1,meter,Acme",
                "curves.csv",
                "outdoorC,supplyC\n-20,110");
        assertThat(notices(read))
                .hasSize(6)
                .anyMatch(notice -> notice.contains("pumps, control, priority"))
                .anyMatch(notice -> notice.contains("meant as maxHeatKw"))
                .anyMatch(notice -> notice.contains("meant as emergencyPercent"));
    }

    @Test
    void aDeviceFollowsItsLineWhenThatIsSplitOrMerged() {
        Submission read = Zips.read(
                "project.yaml",
                """
                network:
                  devices:
                    - {id: d, kind: check, pipe: main, line: supply, node: end}
                    - {id: e, kind: check, pipe: copy, line: return, node: top}
                """,
                "nodes.geojson",
                layer("{id: end} | Point | 200 0", "{id: top} | Point | 80 50"),
                "sources.geojson",
                layer("{id: s} | Point | 0 0"),
                "buildings.geojson",
                layer("{id: a, heatingKw: 90} | Point | 200 0", "{id: b, heatingKw: 90} | Point | 80 50"),
                "pipes.geojson",
                layer(
                        "{id: main} | LineString | [0 0, 200 0]",
                        "{id: branch} | LineString | [80 0, 80 50]",
                        "{id: copy} | LineString | [80 50, 80 0]"));
        assertThat(read.project().network().devices())
                .extracting(LineDevice::pipe)
                .containsExactly("main/2", "branch");
        assertThat(notices(read)).anyMatch(notice -> notice.contains("d is put on main/2"));
    }
}
