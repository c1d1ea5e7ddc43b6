package teplo.network.surge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static teplo.network.surge.Trips.FLOW_KG_S;
import static teplo.network.surge.Trips.line;
import static teplo.network.surge.Trips.named;
import static teplo.network.surge.Trips.run;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.study.SurgeResult;
import teplo.contracts.study.SurgeResult.Envelope;
import teplo.contracts.study.SurgeResult.Station;
import teplo.network.TestNetworks;
import teplo.network.TestStudies;
import teplo.network.study.Studied;

class SurgeStudyTest {
    private static final String SOURCE = "returnPressureKpa: 400, differentialKpa: 500";
    private static final String WIDE = "lengthM: 1000, outerDiameterMm: 420, wallMm: 10";
    private static final String NARROW = "lengthM: 1000, nominalDiameterMm: 150";
    private static final String SUDDEN = "waveSpeedMS: 1000, rundownS: 0.0001, ";
    private static final double JUMP_KPA = FLOW_KG_S / (Math.PI * 0.2 * 0.2);

    @Test
    void aSuddenStopMovesBothLinesByJoukowskysJump() {
        SurgeResult result = run(line(SOURCE, WIDE, ""), SUDDEN + "durationS: 0.9");
        assertThat(result.nodes().get(0).supply().leastKpa()).isCloseTo(900 - JUMP_KPA, within(1.0));
        assertThat(result.nodes().get(0).returnLine().mostKpa()).isCloseTo(400 + JUMP_KPA, within(1.0));
        Envelope unreached = result.nodes().get(1).supply();
        assertThat(unreached.leastKpa()).isCloseTo(unreached.mostKpa(), within(1e-6));
        assertThat(result.checks()).isEmpty();
        assertThat(result.summary().boilsAtS()).isNull();
    }

    @Test
    void aVesselHoldsTheReturnAndLeavesTheSupplyToFall() {
        SurgeResult result = run(line(SOURCE, WIDE, ""), SUDDEN + "durationS: 0.9, vessel: true");
        assertThat(result.nodes().get(0).returnLine()).isEqualTo(new Envelope(400, 400));
        assertThat(result.nodes().get(0).supply().leastKpa()).isCloseTo(900 - JUMP_KPA, within(1.0));
    }

    @Test
    void aBypassKeepsTheReturnFromRisingOverTheSupply() {
        String pumps = SOURCE + ", pumps: {curve: [{flowM3H: 75, headM: 70}], bypass: ";
        String rules = "rules: {plantLossKpa: 0}";
        String request = SUDDEN + "durationS: 0.01";
        SurgeResult bypassed = run(line(pumps + "true, variableSpeed: true}", NARROW, rules), request);
        SurgeResult plain = run(line(pumps + "false}", NARROW, rules), request);
        // With equal impedances, the two lines meet half way between their first pressures.
        assertThat(bypassed.nodes().get(0).supply().leastKpa()).isCloseTo(650, within(2.0));
        assertThat(bypassed.nodes().get(0).returnLine().mostKpa()).isCloseTo(650, within(2.0));
        assertThat(plain.nodes().get(0).returnLine().mostKpa()).isGreaterThan(690);
    }

    @Test
    void inertiaGivesTheTimeInWhichTheSpeedHalves() {
        Studied studied = line(
                "returnPressureKpa: 400, control: curve, pumps: {curve: [{flowM3H: 73.64, headM: 60}], inertiaKgM2: 0.5}",
                "lengthM: 500, nominalDiameterMm: 150",
                "");
        // At its rated flow the pump takes G g H / 0.75 = 15.70 kW, at 151.8 rad/s.
        double timeS = 0.5 * 151.84 * 151.84 / 15_696;
        assertClose(run(studied, "durationS: 3"), run(studied, "durationS: 3, rundownS: " + timeS), 0.1);
    }

    @Test
    void aCrestBoilsWhenTheWaveReachesIt() {
        Studied studied = line(SOURCE, WIDE + ", bends: [{xM: 605, yM: 0, elevationM: 65}]", "");
        SurgeResult result = run(studied, SUDDEN + "durationS: 0.9");
        // The supply weighs 934.8 kg/m³, and boils under 169 kPa; the return does so under -70 kPa.
        double crestKpa = 900 - JUMP_KPA - 65 * 934.8 * 9.81e-3;
        assertThat(result.pipes().get(0).supply().leastKpa()).isCloseTo(crestKpa, within(1.5));
        assertThat(named(result, "boiling")).containsExactly("ab");
        assertThat(result.route()).anyMatch(station -> station.distanceM() == 605 && station.elevationM() == 65);

        Studied higher = line(
                "returnPressureKpa: 600, differentialKpa: 300",
                WIDE + ", bends: [{xM: 605, yM: 0, elevationM: 65}]",
                "");
        assertThat(run(higher, SUDDEN + "durationS: 0.9").summary().boilsAtS()).isBetween(0.58, 0.63);
    }

    @Test
    void pipesAndRadiatorsAreHeldToTheirRatings() {
        String source = "returnPressureKpa: 500, differentialKpa: 400";
        SurgeResult early = run(line(source, WIDE, "rules: {pipeRatingKpa: 890}"), SUDDEN + "durationS: 0.9");
        assertThat(named(early, "over-pressure")).containsExactly("ab");
        assertThat(named(early, "radiator-pressure")).isEmpty();
        SurgeResult late = run(line(source, WIDE + ", wallConductivityWMK: 0.4", ""), SUDDEN + "durationS: 3");
        assertThat(named(late, "radiator-pressure")).containsExactly("at-b");
        assertThat(named(late, "over-pressure")).isEmpty();
        assertThat(named(late, "plastic-pressure")).containsExactly("ab");
    }

    @Test
    void aCheckValveThatStaysOpenChangesNothing() {
        String valves = "devices: [{id: in, kind: check, pipe: ab, line: supply, node: b},"
                + " {id: out, kind: check, pipe: ab, line: return, node: b}]";
        String request = "durationS: 5, rundownS: 5";
        assertClose(run(line(SOURCE, NARROW, valves), request), run(line(SOURCE, NARROW, ""), request), 0.05);
    }

    @Test
    void theResultConvergesWithTheStep() {
        Studied ring = TestStudies.of(TestNetworks.ring());
        SurgeResult fine = run(ring, "durationS: 6, stepS: 0.002");
        assertThat(fine.summary().mostKpa() - fine.summary().leastKpa()).isGreaterThan(200);
        double coarseKpa = apartKpa(run(ring, "durationS: 6, stepS: 0.05"), fine);
        assertThat(apartKpa(run(ring, "durationS: 6, stepS: 0.005"), fine))
                .isLessThan(coarseKpa / 3)
                .isLessThan(2);
    }

    @Test
    void aLinkIsOneReachAndAStretchThatMattersIsWarnedOf() {
        SurgeResult link = run(line(SOURCE, "lengthM: 0, nominalDiameterMm: 150", ""), "durationS: 1");
        assertThat(named(link, "short-pipes")).containsExactly("ab");
        assertThat(link.summary().leastKpa()).isBetween(399.0, 400.1);
        Studied forty = line(SOURCE, "lengthM: 40, nominalDiameterMm: 150", "");
        assertThat(named(run(forty, "durationS: 1, stepS: 0.1"), "short-pipes")).containsExactly("ab");
        assertThat(named(run(forty, "durationS: 1"), "short-pipes")).isEmpty();
    }

    @Test
    void aLongRouteIsThinnedAndKeepsItsExtremes() {
        SurgeResult result = run(line(SOURCE, NARROW, ""), "durationS: 1.5, stepS: 0.001, rundownS: 0.2");
        List<Station> route = result.route();
        assertThat(route).hasSizeBetween(100, SurgeRoute.MOST_STATIONS);
        assertThat(route)
                .extracting(Station::distanceM)
                .isSorted()
                .startsWith(0.0)
                .endsWith(1000.0);
        assertThat(route.stream().mapToDouble(at -> at.supply().leastKpa()).min())
                .hasValueCloseTo(result.pipes().get(0).supply().leastKpa(), within(1e-9));
    }

    @Test
    void whatIsCutOffHasNoFigures() {
        SurgeResult result = run(TestStudies.of(TestNetworks.ring()), "durationS: 0.1, closedPipes: [ef]");
        assertThat(result.pipes()).extracting(SurgeResult.Place::id).hasSize(6).doesNotContain("ef");
        assertThat(named(result, "cut-off")).containsExactly("at-f");
        assertThat(run(line(SOURCE, WIDE, ""), "stopped: [plant]").nodes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "trip: [plant, ab] | trip[1]",
                "stepS: 0.001, waveSpeedMS: 50 | stepS",
                "stepS: 0.001, durationS: 600 | durationS"
            })
    void aRefusalNamesItsField(String request, String field) {
        Studied studied = line(SOURCE, "lengthM: 30000, nominalDiameterMm: 300", "");
        assertThatThrownBy(() -> run(studied, request))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(Problem::field)
                                .containsExactly(field));
    }

    private static void assertClose(SurgeResult one, SurgeResult other, double kpa) {
        assertThat(apartKpa(one, other)).isLessThan(kpa);
    }

    private static double apartKpa(SurgeResult one, SurgeResult other) {
        List<Double> first = figures(one);
        List<Double> second = figures(other);
        double apartKpa = 0;
        for (int i = 0; i < first.size(); i++) {
            apartKpa = Math.max(apartKpa, Math.abs(first.get(i) - second.get(i)));
        }
        return apartKpa;
    }

    private static List<Double> figures(SurgeResult result) {
        return Stream.concat(result.nodes().stream(), result.pipes().stream())
                .flatMap(place -> Stream.of(place.supply(), place.returnLine()))
                .flatMap(seen -> Stream.of(seen.leastKpa(), seen.mostKpa()))
                .toList();
    }
}
