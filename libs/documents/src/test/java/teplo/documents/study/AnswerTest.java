package teplo.documents.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import teplo.documents.Studies;

class AnswerTest {
    private static List<String> answer(Study study) {
        return Answer.of(study).stream()
                .map(sentence -> sentence.english().replace('\u00A0', ' '))
                .toList();
    }

    @Test
    void aStateNamesItsColdestAndItsWarmestBuilding() {
        assertThat(answer(Studies.of("{kind: state}")))
                .startsWith(
                        "At -5 °C outdoors the buildings get 230 kW, against a demand of 250 kW.",
                        "1 connected building is over 0.5 K too cold: valley, at 14.8 °C for its 18 °C.",
                        "1 building is over 0.5 K too warm: slope, at 19.3 °C for its 18 °C.")
                .anyMatch(sentence -> sentence.startsWith("The design that is studied has"));
    }

    @Test
    void aBuildingThatIsCutOffOrMeasuredIsNotCountedAsCold() {
        assertThat(answer(Studies.of("{kind: state, buildings: measured}", result -> {
                    Studies.fail(result, "cut-off", "valley");
                    result.withObject("/buildings/1").put("measured", true).remove("indoorC");
                })))
                .contains("1 building is cut off from every running source.", "1 check fails with an error.")
                .anyMatch(sentence -> sentence.startsWith("1 building takes what its meter shows"))
                .noneMatch(sentence -> sentence.contains("too cold") || sentence.contains("within"));
    }

    @Test
    void aPlantThatIsOffIsToldFromOneThatGivesNothing() {
        assertThat(answer(Studies.of(
                        "{kind: state}",
                        result ->
                                result.withObject("/summary").put("demandKw", 0).put("flowKgS", 0))))
                .startsWith("At -5 °C outdoors no building wants water, so the plant is off.");
        assertThat(answer(Studies.of(
                        "{kind: state}",
                        result -> result.withObject("/summary").put("heatKw", 0).put("flowKgS", 0))))
                .startsWith("At -5 °C outdoors the buildings get 0 kW, against a demand of 250 kW.");
    }

    @Test
    void aSolveThatDidNotConvergeIsSaidFirst() {
        assertThat(answer(Studies.of("{kind: year}", result -> Studies.fail(result, "no-convergence", "valley"))))
                .first()
                .asString()
                .contains("DID NOT CONVERGE");
    }

    @Test
    void aYearGivesItsEnergies() {
        assertThat(answer(Studies.of("{kind: year}")))
                .startsWith(
                        "In 4 h the sources give 1 MWh of heat from 1.25 MWh of fuel, and the pumps take 0.020 MWh of"
                                + " electricity.",
                        "The buildings get 0.950 MWh, against a demand of 1.05 MWh. The pipes lose 0.050 MWh.",
                        "In the hours that fall short, 0.100 MWh of the demand is not met.");
    }

    @Test
    void aHeatPumpsElectricityIsSaidToBeFuel() {
        assertThat(answer(Studies.of(
                        "{kind: year}",
                        result -> result.withObject("/sources/1").put("fuelMwh", 0.13))))
                .contains("The electricity that drives a heat pump counts as fuel here.");
    }

    @Test
    void outagesAreCountedByTheirHarm() {
        assertThat(answer(Studies.of("{kind: outages}")))
                .startsWith(
                        "Of the 2 open pipes, 1 leaves connected buildings short of flow while it is out.",
                        "Of the 2 open pipes, 1 cuts buildings off while it is out.",
                        "The worst pipe to lose is p1, with 330 kW of load.");
    }

    @Test
    void noPipeIsBlamedForABuildingThatIsCutOffAnyway() {
        assertThat(answer(Studies.of("{kind: outages}", result -> {
                    Studies.fail(result, "cut-off", "valley");
                    result.withObject("/pipes/1").put("cutOffCount", 1).put("lostKw", 378);
                })))
                .anyMatch(sentence -> sentence.startsWith("Even with nothing out, 1 building is cut off"))
                .noneMatch(sentence -> sentence.contains("buildings off"));
    }

    @Test
    void resizingThatChangesNothingSaysWhy() {
        assertThat(answer(Studies.of("{kind: outages, resize: true}", result -> result.putArray("resized"))))
                .startsWith("No wider pipes were found that bear every outage, so the sizes are the design's.");
        assertThat(answer(Studies.of("{kind: outages, resize: true}", result -> {
                    result.putArray("resized");
                    result.withObject("/summary").put("holds", true);
                })))
                .startsWith("No pipe needs widening.");
    }

    @Test
    void capacityGivesItsRangeAndItsChiefLimit() {
        assertThat(answer(Studies.of("{kind: capacity}")))
                .startsWith(
                        "The heating load that can join ranges from 120 kW at valley to 900 kW at slope.",
                        "At 1 node no limit is reached.",
                        "The chief limit is the velocity in pipe p1, which sets the figure of 2 nodes.",
                        "Each figure holds only if no load joins elsewhere, so they cannot be added up.");
        assertThat(answer(Studies.of(
                        "{kind: capacity}",
                        result -> Studies.set(
                                result, "nodes", "[{id: top, spareKw: 0, limit: cut-off, atPeak: false}]"))))
                .startsWith("No more load can join at any node that was tried.");
    }

    @Test
    void aSurgeThatBoilsOnlyWarns() {
        assertThat(answer(Studies.of("{kind: surge}")).get(1))
                .contains("first boils 1.5 s after the trip", "only a warning");
        assertThat(answer(Studies.of(
                        "{kind: surge}", result -> result.withObject("/summary").remove("boilsAtS"))))
                .startsWith(
                        "In the 30 s after the trip the pressures range from 90 kPa to 1210 kPa. The pipes are rated for"
                                + " 1600 kPa.",
                        "The water does not boil in that time.");
    }
}
