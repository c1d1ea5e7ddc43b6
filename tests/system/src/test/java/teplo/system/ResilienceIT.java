package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import teplo.contracts.event.Event;
import teplo.contracts.event.Topics;
import teplo.system.fixture.Api;
import teplo.system.fixture.Bus;
import teplo.system.fixture.Districts;
import teplo.system.fixture.Launcher;
import teplo.system.fixture.Patience;
import teplo.system.fixture.Processes;
import teplo.system.fixture.Reply;
import teplo.system.fixture.SharedStack;
import teplo.system.fixture.TokenGateway;

/**
 * Every accepted project reaches exactly one final state, and its design is that of an undisturbed run. The checkout's
 * launcher recovers what the archive's had started, as after an upgrade. That restarts every process, so this class runs
 * last and begins with the test that has killed them all anyway.
 */
@Order(Integer.MAX_VALUE)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ResilienceIT {
    private static final int KINDS = 6;
    private static final String OUTAGES = "kind: outages";

    private final Launcher stack = SharedStack.launcher().ofCheckout();
    private final Set<String> stopped = new HashSet<>();

    /** What befalls the stack in one round, given the names of its processes in a random order. */
    private interface Fault {
        void strike(int round, List<String> names);
    }

    @BeforeAll
    static void leaveOnlyTheStacksOwnGateway() {
        TokenGateway.stop();
    }

    private static JsonNode project(int kind) {
        return Districts.comb(List.of(1, 8, 40, 150, 400, 1200).get(kind), kind);
    }

    private Api restored() {
        stack.run("up").succeeded();
        return SharedStack.gateway();
    }

    @Test
    @Order(1)
    void nothingIsLostWhenEveryProcessIsKilled() {
        survives(1, (round, names) -> names.forEach(name -> stop(name, true)));
    }

    @Test
    @Tag("slow")
    void nothingIsLostWhenEveryProcessGetsBothSignalsInTurn() {
        survives(
                2,
                (round, names) -> IntStream.range(0, names.size())
                        .forEach(place -> stopInTurn(round * names.size() + place, names)));
    }

    @Test
    @EnabledIfSystemProperty(named = "teplo.longFaults", matches = "true")
    void nothingIsLostWhenOneProcessAfterAnotherIsStopped() {
        survives(30, this::stopInTurn);
    }

    /** Goes round the processes, so that each gets SIGKILL on one lap and SIGTERM on the next. */
    private void stopInTurn(int turn, List<String> names) {
        int place = turn % names.size();
        int lap = turn / names.size();
        stop(names.get(place), (place + lap) % 2 == 0);
    }

    private void stop(String name, boolean kill) {
        Processes.stop(stack, name, kill);
        stopped.add(name);
    }

    private void survives(int rounds, Fault fault) {
        Random random = new Random(Long.getLong("teplo.seed", 1));
        List<String> undisturbed = IntStream.range(0, KINDS)
                .mapToObj(kind -> designed(project(kind)))
                .toList();
        String town = SharedStack.gateway().submit(Districts.ringed(100, 1));
        SharedStack.gateway().design(town);
        String outages = studied(town, OUTAGES);
        List<String> studies = new ArrayList<>();
        List<String> names = new ArrayList<>(new TreeSet<>(stack.status().keySet()));
        Collections.shuffle(names, random);
        Map<String, Integer> accepted = new LinkedHashMap<>();
        Map<String, JsonNode> ended = new HashMap<>();
        for (int round = 0; round < rounds; round++) {
            Api api = SharedStack.gateway();
            for (int i = 0; i < 7; i++) {
                int kind = KINDS - 1 - (i < 2 ? i : random.nextInt(KINDS));
                accepted.put(api.submit(project(kind)), kind);
            }
            studies.add(api.study(town, OUTAGES));
            fault.strike(round, names);
            stack.status()
                    .forEach((name, process) -> assertThat(process.get("up").asBoolean())
                            .as("%s is up", name)
                            .isEqualTo(!stopped.contains(name)));
            stopped.clear();
            Api again = restored();
            try (Bus bus = new Bus(stack)) {
                bus.litter(random);
                bus.repeatResults();
            }
            accepted.keySet()
                    .forEach(path -> Optional.of(again.get(path))
                            .filter(reply -> reply.status() == 200)
                            .map(Reply::json)
                            .filter(Api::isFinal)
                            .ifPresent(status -> ended.putIfAbsent(path, status)));
        }
        Api api = SharedStack.gateway();
        accepted.forEach((path, kind) -> assertThat(api.design(path).text().equals(undisturbed.get(kind)))
                .as("%s is the undisturbed design", path)
                .isTrue());
        studies.forEach(study -> assertThat(api.result(study).text().equals(outages))
                .as("%s is the undisturbed study", study)
                .isTrue());
        ended.forEach((path, status) -> assertThat(api.get(path).json()).isEqualTo(status));
        stack.status()
                .forEach((name, process) -> assertThat(name.matches("kafka|postgres")
                                || stack.api(name).get("/q/health/live").status() == 200)
                        .as("%s is live", name)
                        .isTrue());
    }

    private static String studied(String project, String request) {
        return SharedStack.gateway()
                .result(SharedStack.gateway().study(project, request))
                .text();
    }

    private static String designed(JsonNode project) {
        return SharedStack.gateway()
                .design(SharedStack.gateway().submit(project))
                .text();
    }

    @Test
    @Tag("slow")
    void aStudyOutlivesItsWorkerAndItsGatewayBetweenTwoParts() {
        Api api = SharedStack.gateway();
        String town = api.submit(Districts.ringed(3000, 1));
        api.design(town);
        String undisturbed = studied(town, OUTAGES);
        stack.status();

        String study = api.study(town, OUTAGES);
        await().atMost(Patience.LIMIT)
                .pollInterval(Duration.ofMillis(20))
                .until(() -> api.get(study).json().at("/stages/1/batchesDone").asInt() > 0);
        Processes.stop(stack, "network-service", true);
        boolean open = !Api.isFinal(api.get(study).json());
        Processes.stop(stack, "gateway", true);

        assertThat(restored().result(study).text().equals(undisturbed)).isTrue();
        assertThat(open).as("the study was under way").isTrue();
    }

    @Test
    @Tag("slow")
    void whileAServiceIsDownProjectsWaitAndOneThatKillsWorkersFailsAlone() {
        Api api = SharedStack.gateway();
        String studied = api.submit(project(1));
        api.design(studied);
        Processes.stop(stack, "network-service", false);
        try {
            List<String> studies = IntStream.range(0, 50)
                    .mapToObj(i -> api.study(studied, "kind: state"))
                    .toList();
            api.post(studied + "/studies", Api.YAML, "kind: state").expect(429);
            api.get(studies.get(0) + "/result").expect(409);
            String waiting = api.submit(project(1));
            String deadly = api.submit(project(2));
            Stream.of(waiting, deadly)
                    .forEach(path -> await().atMost(Patience.LIMIT)
                            .until(() -> api.get(path)
                                    .json()
                                    .get("message")
                                    .asText()
                                    .contains("waiting for network-service")));
            try (Bus bus = new Bus(stack)) {
                Event task = bus.latest(Topics.of("network-service", Topics.Lane.SMALL), 2).stream()
                        .flatMap(record -> Event.Part.decode(record.value()).stream())
                        .map(Event.Part::slice)
                        .filter(event -> deadly.endsWith(event.project()))
                        .findFirst()
                        .orElseThrow();
                IntStream.range(0, 6)
                        .forEach(process -> bus.send(
                                Topics.RESULTS,
                                new Event(
                                        Event.Kind.STARTED,
                                        task.id(),
                                        "process " + process,
                                        task.project(),
                                        0,
                                        new byte[0])));
            }
            assertThat(api.post(Api.CALCULATIONS + "/orifice", Api.YAML, "{flowKgS: 1, excessHeadM: 9}")
                            .expect(503)
                            .text())
                    .contains("network-service");
            assertThat(api.await(deadly).at("/problems/0/message").asText()).contains("died");
            assertThat(restored().design(waiting).json().get("pipes")).hasSize(8);
            assertThat(studies.stream().map(study -> api.result(study).text()).distinct())
                    .hasSize(1);
        } finally {
            restored();
        }
    }
}
