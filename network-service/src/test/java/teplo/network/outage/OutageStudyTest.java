package teplo.network.outage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teplo.contracts.binding.Records;
import teplo.contracts.design.Check;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.project.BuildingOperation;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.study.OutagesRequest;
import teplo.contracts.study.OutagesResult;
import teplo.network.TestNetworks;
import teplo.network.TestStudies;
import teplo.network.study.Studied;
import teplo.text.Message;

class OutageStudyTest {
    /** The season has 4800 hours, of which the share ((t + 28)/36)² is colder than t. */
    private static final Studied LINE = Studied.of(TestStudies.basis(
            request("""
defaults: {ageYears: 22, nominalDiameterMm: 100}
nodes: [{id: s}, {id: a}, {id: b}]
pipes:
  - {id: sa, from: s, to: a, lengthM: 1000}
  - {id: ab, from: a, to: b, lengthM: 500, ageYears: 2, failuresPerKmYear: 0.2, repairH: 300}
""", "differentialKpa: 400, failuresPerYear: 0.5, repairH: 10"),
            List.of(
                    new BuildingOperation(null, null, null, null, null),
                    new BuildingOperation(null, null, null, 20.0, 15.0))));

    private static final String RING = """
nodes: [{id: s}, {id: a}, {id: b}]
pipes:
  - {id: sa, from: s, to: a, lengthM: 300, nominalDiameterMm: 100}
  - {id: ab, from: a, to: b, lengthM: 300, nominalDiameterMm: 100}
  - {id: sb, from: s, to: b, lengthM: 300, nominalDiameterMm: 40}
""";

    private static NetworkStage.Request request(String network, String source) {
        return TestNetworks.request(
                (ObjectNode) Document.parse(network),
                List.of(TestNetworks.source("{id: plant, node: s, returnPressureKpa: 400, " + source + "}")),
                List.of(TestNetworks.tap("a", 500, 0, false, null), TestNetworks.tap("b", 300, 0, false, null)));
    }

    private static OutagesResult study(Studied studied, String request) {
        return (OutagesResult)
                new OutageStudy(studied, Records.of(OutagesRequest.class, (ObjectNode) Document.parse(request))).run();
    }

    private static OutagesResult.Building building(OutagesResult result, int tap) {
        return Objects.requireNonNull(result.buildings()).get(tap);
    }

    @Test
    void worksOutFailuresAndReliabilityAsByHand() {
        OutagesResult result = study(LINE, "{}");

        assertThat(result.pipes().get(0).failuresPerYear()).isCloseTo(0.1485678, within(1e-6));
        assertThat(result.pipes().get(0).repairH()).isCloseTo(6.400399, within(1e-4));
        assertThat(result.pipes().get(1).failuresPerYear()).isCloseTo(0.2759459, within(1e-6));
        assertThat(result.summary().failuresPerYear()).isCloseTo(0.1485678 + 0.2759459 + 0.5, within(1e-5));
        assertThat(building(result, 0).failureFreeProbability()).isCloseTo(0.9264565, within(1e-6));
        assertThat(building(result, 0).shortHours()).isCloseTo(3.228065, within(1e-4));
        assertThat(building(result, 1).failureFreeProbability()).isCloseTo(0.6081785, within(1e-6));
        assertThat(building(result, 1).availability()).isCloseTo(1 - 48.13416 / 4800, within(1e-7));
        assertThat(result.checks())
                .extracting(Check::rule, Check::subjects)
                .containsExactly(tuple("reliability", List.of("at-b")));
    }

    @Test
    void holdsWhereOutagesOnlyCutOff() {
        OutagesResult result = study(LINE, "{}");

        assertThat(result.summary().holds()).isTrue();
        assertThat(result.pipes())
                .extracting(
                        OutagesResult.Outage::cutOff,
                        OutagesResult.Outage::leastSharePercent,
                        OutagesResult.Outage::lostKw)
                .containsExactly(tuple(List.of("at-a", "at-b"), null, 800.0), tuple(List.of("at-b"), 100.0, 300.0));
        assertThat(result.resized()).isNull();
    }

    @Test
    void letsRationedRoomsCoolInALongRepairElsewhere() {
        OutagesResult result = study(LINE, "{rationed: true, emergencyPercent: 50}");

        assertThat(result.pipes().get(1).leastSharePercent()).isEqualTo(50);
        assertThat(building(result, 0).failureFreeProbability()).isCloseTo(0.8960542, within(1e-6));
        assertThat(building(result, 0).shortHours()).isCloseTo(3.228065, within(1e-4));
    }

    @Test
    void takesTheEmergencyShareFromTheDesignTemperature() {
        assertThat(IntStream.of(0, -10, -15, -26, -45, -50, -60).mapToObj(Needs::normPercent))
                .zipSatisfy(
                        List.of(78.0, 78.0, 81.0, 85.8, 90.0, 91.0, 91.0),
                        (found, wanted) -> assertThat(found).isCloseTo(wanted, within(1e-9)));
    }

    @Test
    void saysWhoIsCutOffOrShortWithNothingOut() {
        OutagesResult closed = study(LINE, "{closedPipes: [ab], sources: [{id: plant, differentialKpa: 60}]}");
        OutagesResult stopped = study(LINE, "{stopped: [plant], resize: true}");

        assertThat(closed.pipes()).extracting(OutagesResult.Outage::id).containsExactly("sa");
        assertThat(closed.checks())
                .extracting(Check::rule, Check::subjects)
                .contains(tuple("cut-off", List.of("at-b")), tuple("already-short", List.of("at-a")));
        assertThat(stopped.sources()).isEmpty();
        assertThat(stopped.pipes())
                .extracting(OutagesResult.Outage::cutOffCount)
                .containsExactly(2, 2);
    }

    @Test
    void widensAPinnedPipeAndGivesTheResultOfTheNewSizes() {
        Studied ring = TestStudies.of(request(RING, "differentialKpa: 200"));
        OutagesResult before = study(ring, "{}");
        OutagesResult after = study(ring, "{resize: true}");

        assertThat(before.checks())
                .extracting(Check::rule, Check::subjects)
                .containsExactly(tuple("outage", List.of("sa", "ab")));
        OutagesResult.Resized resized = Objects.requireNonNull(after.resized()).get(0);
        assertThat(after.resized()).extracting(OutagesResult.Resized::id).containsExactly("sb");
        assertThat(after.summary().holds()).isTrue();
        OutagesResult pinned = study(
                TestStudies.of(request(
                        RING.replace("DiameterMm: 40", "DiameterMm: " + resized.nominalDiameterMm()),
                        "differentialKpa: 200")),
                "{}");
        assertThat(after.pipes())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 0.01, Double.class)
                .isEqualTo(pinned.pipes());
    }

    @Test
    void changesNothingIfNoSizesHold() {
        Studied ring = TestStudies.of(request(RING, "differentialKpa: 200, maxHeatKw: 500"));
        OutagesResult result = study(ring, "{resize: true}");

        assertThat(result.resized()).isEmpty();
        assertThat(result.summary().addedM2()).isZero();
        assertThat(result.pipes()).isEqualTo(study(ring, "{}").pipes());
        assertThat(result.checks()).extracting(Check::rule).contains("resize");
    }

    @Test
    void honoursACheckValveThatFacesTheOtherWay() {
        Studied ring = TestStudies.of(request(
                RING + "devices: [{id: v, kind: check, pipe: ab, line: supply, node: b}]", "differentialKpa: 300"));
        OutagesResult result = study(ring, "{resize: true}");

        assertThat(result.pipes().get(0).shortOfFlow()).containsExactly("at-a", "at-b");
        assertThat(result.pipes().get(0).leastSharePercent()).isCloseTo(0, within(0.1));
        assertThat(result.resized()).isEmpty();
    }

    @Test
    void findsTheSameInAnyNumberOfParts() {
        RandomRings rings = RandomRings.of(5, 30);
        OutageStudy.Opening split = new OutageStudy.Opening(3, List.of());
        List<OutageStudy.Part> parts = IntStream.range(0, 3)
                .mapToObj(index -> new OutageStudy(rings.studied(), rings.request()).part(split, index))
                .toList();

        assertThat(new OutageStudy(rings.studied(), rings.request()).close(split, parts))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                .withEqualsForType((a, b) -> a.english().equals(b.english()), Message.class)
                .isEqualTo(new OutageStudy(rings.studied(), rings.request()).run());
    }

    @Test
    void keepsTheHundredWorst() {
        Worst worst = new Worst();
        IntStream.range(0, 1000).forEach(tap -> worst.add(tap, tap * 7 % 1000));

        assertThat(worst.count()).isEqualTo(1000);
        assertThat(worst.taps().map(tap -> tap * 7 % 1000).toArray())
                .isEqualTo(IntStream.range(0, 100).toArray());
    }

    @Test
    void refusesToResizeTooLargeANetwork() {
        String spurs = IntStream.range(0, OutageStudy.MOST_PLAIN_PIPES_RESIZED)
                .mapToObj(p -> "  - {id: p" + p + ", from: s, to: a, lengthM: 300, closed: true}\n")
                .collect(Collectors.joining());
        Studied large = TestStudies.of(request(
                RING + spurs + "devices: [{id: v, kind: check, pipe: ab, line: supply, node: b}]",
                "differentialKpa: 300"));

        assertThatThrownBy(() -> study(large, "{resize: true}"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems().get(0).field()).isEqualTo("resize"));
    }
}
