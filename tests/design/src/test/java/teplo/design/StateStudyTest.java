package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.design.Check;
import teplo.contracts.input.Refusal;
import teplo.contracts.study.StateResult;
import teplo.contracts.study.StudyResult;
import teplo.contracts.study.YearResult;
import teplo.text.Message;

/** The studies {@code state} and {@code year} on a street at 130/70 °C, whose pipes lose next to nothing. */
class StateStudyTest {
    private static final String STREET = """
            climate: {designOutdoorC: -25, seasonMeanC: -3, seasonDays: 200}
            regime: {supplyC: 130, returnC: 70}
            substations: {connection: mixing-pump}
            sources:
              - {id: plant, node: s, returnPressureKpa: 300, differentialKpa: 400, maxHeatKw: 2400, fuelEfficiency: 0.8}
            buildings:
              - {id: house, node: a, heatingKw: 860, hotWaterKw: 120, indoorC: 18, kvM3H: 9, measured: {flowKgS: 12, returnC: 60}}
              - {id: hall, node: b, heatingKw: 0, ventilationKw: 430, indoorC: 18, measured: {flowKgS: 1, heatKw: 900}}
              - {id: shop, node: c, heatingKw: 430, indoorC: 18}
            network:
              defaults: {nominalDiameterMm: 200, heatLossWM: 0.001}
              nodes: [{id: s}, {id: a}, {id: b}, {id: c, elevationM: 8}]
              pipes:
                - {id: sa, from: s, to: a, lengthM: 5}
                - {id: ab, from: a, to: b, lengthM: 5}
                - {id: bc, from: b, to: c, lengthM: 10}
            """;
    private static final DirectStudy STUDIED = DirectStudy.of(STREET);

    private static StateResult state(String fields) {
        return STUDIED.study("{kind: state, " + fields + "}", StateResult.class);
    }

    private static YearResult year(String fields) {
        return STUDIED.study("{kind: year, " + fields + "}", YearResult.class);
    }

    private static List<String> named(StudyResult result, String rule) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .flatMap(check -> check.subjects().stream())
                .toList();
    }

    @Test
    void withNoLoadThePlantIsOffAndOnlyTheCutOffAreNamed() {
        StateResult state = state("outdoorC: 20, hotWaterFactor: 0, closedPipes: [bc]");

        assertThat(state.summary()).isEqualTo(new StateResult.Summary(0, 0, 0, 0, 0, 0));
        assertThat(state.checks()).extracting(Check::rule).containsExactly("cut-off");
        assertThat(state.nodes().get(1).supplyPressureKpa()).isCloseTo(300, within(1e-6));
    }

    @Test
    void aCutOffBuildingIsAsColdAsTheWeatherAndFailsNoOtherRule() {
        StateResult state = state("outdoorC: -10, closedPipes: [bc]");

        assertThat(state.buildings().get(2).indoorC()).isEqualTo(-10);
        assertThat(state.checks())
                .filteredOn(check -> check.subjects().contains("shop"))
                .extracting(Check::rule)
                .containsExactly("cut-off");
    }

    @Test
    void aBuildingThatWantsNoWaterIsNotStarved() {
        StateResult state = state("outdoorC: 20, sources: [{id: plant, differentialKpa: 100}]");

        assertThat(named(state, "starved")).containsExactly("house");
        assertThat(state.buildings().get(2).indoorC()).isNull();
    }

    @Test
    void balancedHeatingKeepsItsRoomsOnTheScheduleAndOverheatsThemAtItsFloor() {
        assertThat(state("buildings: fixed, outdoorC: -10").buildings().get(2).indoorC())
                .isCloseTo(18, within(0.1));
        // 70 - 8 = 64.5 y^0.8 + (47.5 + 43) y gives y = 0.3660.
        assertThat(state("buildings: fixed, outdoorC: 8").buildings().get(2).indoorC())
                .isCloseTo(8 + 0.3660 * 43, within(0.1));
    }

    @Test
    void ventilationAloneIsFixedAsADirectConnection() {
        // 70 - 8 = 82 y^0.8 + (30 + 43) y gives y = 0.3567.
        assertThat(state("buildings: fixed, outdoorC: 8").buildings().get(1).heatKw())
                .isCloseTo(0.3567 * 430, withinPercentage(0.3));
    }

    @Test
    void aKvPassesItsFlowButIsShutInSummer() {
        assertThat(state("buildings: fixed, hotWaterFactor: 0")
                        .buildings()
                        .get(0)
                        .flowKgS())
                .isCloseTo(9 * 2 / 3.6, withinPercentage(0.1));
        assertThat(state("buildings: fixed, outdoorC: 9").summary().heatKw()).isCloseTo(100, within(0.01));
    }

    @Test
    void impossibleMeasurementsAreLimitedAndNamed() {
        StateResult state = state("buildings: measured, supplyC: 55");

        assertThat(named(state, "measurement")).containsExactly("house", "hall");
        assertThat(state.buildings().get(0).heatKw()).isCloseTo(0, within(1e-6));
        // Saturated water holds 230.26 kJ/kg at 55 °C.
        assertThat(state.buildings().get(1).heatKw()).isCloseTo(230.26, within(0.1));
        assertThat(named(state, "underheated")).isEmpty();
    }

    @Test
    void measuredFlowsMayTakeASourceOverItsHeat() {
        assertThat(named(state("buildings: measured"), "source-heat")).containsExactly("plant");
    }

    @Test
    void aModeWithNothingToUseSaysSo() {
        DirectStudy unmeasured = DirectStudy.of(STREET.replaceAll(", measured: \\{[^}]*}", ""));

        assertThat(unmeasured
                        .study("{kind: state, buildings: measured}", StateResult.class)
                        .assumptionTexts())
                .extracting(Message::key)
                .contains("hour.none-measured");
    }

    @Test
    void radiatorsAreHeldToThePressuresOfTheHour() {
        // The shop's top floor is 17 m up, so with no differential to throttle it needs 167 kPa at the plant.
        DirectStudy low = DirectStudy.of(STREET.replace("returnPressureKpa: 300", "returnPressureKpa: 150"));
        String weak = "{kind: state, outdoorC: 0, sources: [{id: plant, differentialKpa: 150}]}";
        DirectStudy high = DirectStudy.of(STREET.replace("returnPressureKpa: 300", "returnPressureKpa: 650"));

        assertThat(named(low.study("{kind: state, outdoorC: 0}", StateResult.class), "drained"))
                .isEmpty();
        assertThat(named(low.study(weak, StateResult.class), "drained")).containsExactly("shop");
        assertThat(named(high.study("{kind: state}", StateResult.class), "over-pressure"))
                .containsExactly("house");
    }

    @Test
    void theBuiltYearHasTheEnergiesOfTheDurationCurve() {
        YearResult year = year("exact: false");

        // 1720 kW x (18 + 3)/43 and 120 kW for 4800 h, and 100 kW for 3600 h.
        double demandMwh = (840 * 4800 + 120 * 4800 + 100 * 3600) / 1000.0;
        assertThat(year.summary().demandMwh()).isCloseTo(demandMwh, withinPercentage(0.01));
        assertThat(year.summary().fuelMwh()).isCloseTo(demandMwh / 0.8, withinPercentage(0.1));
        assertThat(year.hourly().sourceKw()).hasSize(8760);
        assertThat(year.hourly().sourceKw().get(8399)).isCloseTo(100, within(0.1));
        assertThat(year.hourly().sourceKw().get(8400)).isZero();
    }

    @Test
    void aRuleIsListedOnceAtItsWorstHour() {
        YearResult year = year("hours: {outdoorC: [-40, -50, 0, -45]}");

        assertThat(year.checks())
                .filteredOn(check -> check.rule().equals("underheated"))
                .singleElement()
                .satisfies(check -> assertThat(check.message()).startsWith("At -50 °C outdoors: house"));
        assertThat(year.hourly().sourceKw().get(2)).isCloseTo(1720 * 18 / 43.0 + 120, within(0.1));
    }

    @Test
    void aCornerOfTheTableThatNeverComesFailsNoRule() {
        String hours = "hours: {outdoorC: [-24, -23, -22, -21], hotWaterFactor: [6, 6.1, 6.3, 6.5]}";
        String corner = "outdoorC: -24, hotWaterFactor: 6.5";

        assertThat(state(corner).checks()).isNotEmpty();
        assertThat(year(hours).checks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
buildings: measured                            | buildings
hours: {outdoorC: []}                          | hours.outdoorC
hours: {outdoorC: [0], hotWaterFactor: [1, 1]} | hours.hotWaterFactor
hours: {outdoorC: [0, 46]}                     | hours.outdoorC[1]
""")
    void aYearIsRefusedNamingTheField(String fields, String field) {
        assertThatThrownBy(() -> year(fields)).isInstanceOf(Refusal.class).hasMessageStartingWith(field + ":");
    }

    @Test
    void aYearNeedsASeasonOrHours() {
        DirectStudy seasonless = DirectStudy.of(STREET.replace(", seasonMeanC: -3, seasonDays: 200", ""));

        assertThatThrownBy(() -> seasonless.study("{kind: year}", YearResult.class))
                .hasMessageStartingWith("hours:");
    }
}
