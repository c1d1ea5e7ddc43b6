package teplo.documents.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.stage.Findings;
import teplo.documents.Samples;
import teplo.text.Language;
import teplo.text.Message;

class DrawingsTest {
    private final Design design = Samples.released();

    private static String plan(Design design) {
        return Plan.draw(design, new Graph(design), Language.ENGLISH).toString();
    }

    @Test
    void aBuildingIsMarkedForItsOwnErrorAndNotForThatOfANodeOfItsId() {
        assertThat(plan(Samples.withTwoRemedies())).contains("Building with an error");
        Findings.Rule boiling = Findings.Rule.error("boiling", Message.verbatim("Raise the pressure."));
        assertThat(plan(Samples.with(new Findings.Builder()
                        .fail(boiling, ElementKind.NODE, "slope", 1, Message.verbatim("It boils.")))))
                .contains(">65 mm<")
                .doesNotContain("Building with an error");
    }

    @Test
    void aSubstationsKeyNamesItsEquipment() {
        String diagram = SubstationDiagram.draw(design.buildings().get(1), Language.ENGLISH)
                .toString();
        assertThat(diagram.replace('\u00A0', ' '))
                .contains(
                        "130 °C, 0.517 kg/s, 410 kPa",
                        "Orifice: 7.2 mm for 206 kPa",
                        "Circulation pumps: 1 working and 1 spare, each 4.21 m³/h at 76.5 kPa",
                        "Heating system: 120 kW, 95 → 70 °C, 1.14 kg/s, loss 10 kPa");
    }

    @Test
    void aPointThatLacksANumberIsNotDrawnAtZero() {
        Design lacking = Samples.changed(stored ->
                stored.withObject("/schedule/points/1").remove(List.of("supplyC", "radiatorSupplyC", "returnC")));
        Design without =
                Samples.changed(stored -> stored.withArray("/schedule/points").remove(1));
        assertThat(YearCharts.schedule(lacking, Language.ENGLISH))
                .hasToString(YearCharts.schedule(without, Language.ENGLISH).toString());
    }

    @Test
    void chartsAndThePlanHoldNoEnglishButIds() {
        Language pseudo = Language.PSEUDO;
        Graph graph = new Graph(design);
        assertThat(List.of(
                        YearCharts.schedule(design, pseudo),
                        YearCharts.flows(design, pseudo),
                        YearCharts.returns(design, pseudo),
                        YearCharts.loadDuration(design, pseudo),
                        Plan.draw(design, graph, pseudo),
                        PressureDiagram.draw(design, graph, design.hydraulics().worstRoute(), pseudo)))
                .allSatisfy(drawing -> assertThat(drawing.toString().replaceAll("<[^>]*>|plant|valley|slope", ""))
                        .contains("é")
                        .doesNotContainPattern("[A-Za-z]"));
    }
}
