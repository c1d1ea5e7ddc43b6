package teplo.documents.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.json.Document;
import teplo.contracts.project.LineDevice.InLine;
import teplo.documents.Samples;
import teplo.documents.drawing.Chart.Spot;
import teplo.text.Language;

class PressureDiagramTest {
    /** The first pipe runs 608.3 m from (0, 0) at 400 m to (600, 100) at 170 m, and a quarter of the way is a crest. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCrestIsDrawnWhicheverWayItsPipeIs(boolean reversed) {
        String crest = "{xM: 150, yM: 25, elevationM: 442.5}";
        String plain = "{xM: 300, yM: 50}";
        String pipe = reversed
                ? "{from: slope, to: top, bends: [" + plain + ", " + crest + "]}"
                : "{bends: [" + crest + ", " + plain + "]}";
        Design design =
                Samples.changed(stored -> stored.withObject("/pipes/0").setAll((ObjectNode) Document.parse(pipe)));
        PressureDiagram diagram = new PressureDiagram(
                design, new Graph(design), design.hydraulics().worstRoute());
        List<Spot> ground = diagram.overGround(0);
        assertThat(ground).extracting(Spot::y).containsExactly(400.0, 442.5, 170.0, 150.0);
        assertThat(ground.get(1).x()).isCloseTo(608.3 / 4, within(0.1));
        assertThat(diagram.heads(NodeDesign::staticPressureKpa, node -> 1000))
                .allSatisfy(spot -> assertThat(spot.y()).isCloseTo(400 + 50 / 9.81, within(1e-6)));
        // The crest is 100 m over the slope, and so much water of 935 kg/m³ weighs 93.5 m.
        double onSlopeM = (0.75 * 410 + 0.25 * 2486.86) / 9.81;
        assertThat(diagram.heads(NodeDesign::supplyPressureKpa, node -> 935)
                        .get(1)
                        .y())
                .isCloseTo(442.5 + onSlopeM - 93.5, within(0.01));
    }

    /** The supply leaves the first node, at 400 m, under 410 kPa; a booster there lifts it by 10 m in winter. */
    @Test
    void aDeviceIsAStepInItsOwnLine() {
        Design design = Samples.changed(
                stored -> stored.set("devices", Document.parse("""
                [{id: lift, kind: booster, pipe: %s, line: supply, node: top, reversed: true,
                  status: active, flowKgS: 5, inletKpa: 410, outletKpa: 508.1,
                  peak: {status: open, flowKgS: 9, inletKpa: 410, outletKpa: 410}}]
                """.formatted(stored.at("/pipes/0/id")))));
        Graph graph = new Graph(design);
        PressureDiagram diagram =
                new PressureDiagram(design, graph, design.hydraulics().worstRoute());
        List<Spot> supply = diagram.heads(InLine.SUPPLY, false, node -> 935);
        assertThat(supply.get(1).x()).isZero();
        assertThat(supply.get(1).y() - supply.get(0).y()).isCloseTo(10, within(1e-6));
        assertThat(diagram.heads(InLine.RETURN, false, node -> 978)).hasSize(supply.size() - 1);
        assertThat(PressureDiagram.draw(design, graph, design.hydraulics().worstRoute(), Language.ENGLISH)
                        .toString())
                .contains(">lift<", ">Booster<");
    }
}
