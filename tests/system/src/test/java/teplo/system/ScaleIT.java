package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import teplo.system.fixture.Api;
import teplo.system.fixture.Districts;
import teplo.system.fixture.Launcher;
import teplo.system.fixture.Patience;
import teplo.system.fixture.SharedStack;
import teplo.system.fixture.TokenGateway;

/** Replicas, a second gateway with tokens, and the lane for small projects. */
class ScaleIT {
    private final Launcher stack = SharedStack.launcher();
    private final Api api = SharedStack.gateway();

    private double tasks(String replica) {
        return counted(replica, "teplo_tasks_seconds_count");
    }

    private double parts(String replica) {
        return counted(replica, "teplo_tasks_seconds_count{name=\"study-part\"");
    }

    private double counted(String replica, String metric) {
        return stack.api(replica)
                .get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(metric))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    @Test
    void replicasShareAProjectAndGatewaysServeEachOthers() {
        JsonNode district = Districts.comb(2000, 1);
        String alone = api.design(api.submit(district)).text();
        Api other = TokenGateway.as(TokenGateway.Owner.LOCAL);
        stack.run("up", "--scale", "exchanger-service=2").succeeded();
        try {
            await().atMost(Patience.LIMIT)
                    .until(() -> api.design(api.submit(Districts.houses(1000, 1))) != null
                            && tasks("exchanger-service-2") > 0);
            List<Double> before = List.of(tasks("exchanger-service"), tasks("exchanger-service-2"));
            String path = api.submit(district);
            assertThat(other.get(path + "/events").expect(200).text()).contains("\"status\":\"done\"");
            assertThat(other.design(path).text().equals(alone)).isTrue();
            assertThat(tasks("exchanger-service")).isGreaterThan(before.get(0));
            assertThat(tasks("exchanger-service-2")).isGreaterThan(before.get(1));
        } finally {
            stack.run("up", "--scale", "exchanger-service=1").succeeded();
        }
    }

    @Test
    @Tag("slow")
    void replicasShareEachStudyAndChangeNoByteOfIt() {
        String town = api.submit(Districts.ringed(2000, 1));
        api.design(town);
        Map<String, String> alone = Stream.of("kind: outages", "kind: capacity", "kind: year")
                .collect(Collectors.toMap(
                        request -> request,
                        request -> api.result(api.study(town, request)).text()));

        stack.run("up", "--scale", "network-service=2").succeeded();
        try {
            await().atMost(Patience.LIMIT)
                    .until(() -> api.result(api.study(town, "kind: year")) != null && parts("network-service-2") > 0);
            alone.forEach((request, result) -> {
                double first = parts("network-service");
                double second = parts("network-service-2");

                assertThat(api.result(api.study(town, request)).text().equals(result))
                        .as(request)
                        .isTrue();

                assertThat(parts("network-service") - first)
                        .as(request)
                        .isPositive()
                        .isCloseTo(parts("network-service-2") - second, within(1.0));
                assertThat(parts("network-service-2")).isGreaterThan(second);
            });
        } finally {
            stack.run("up", "--scale", "network-service=1").succeeded();
        }
    }

    @Test
    @Tag("slow")
    void theLauncherScalesTheGateway() {
        stack.run("up", "--scale", "gateway=2").succeeded();
        try {
            Api other = stack.api("gateway-2");
            String path = api.submit(Districts.comb(2000, 1));
            assertThat(other.get(path + "/events").expect(200).text()).contains("\"status\":\"done\"");
            assertThat(other.design(path).text().equals(api.design(path).text()))
                    .isTrue();
        } finally {
            stack.run("up", "--scale", "gateway=1").succeeded();
        }
    }

    @Test
    void aBuildingDoesNotWaitForATown() {
        aBuildingOvertakes(8000);
    }

    @Test
    @Tag("slow")
    void aBuildingDoesNotWaitForACity() {
        aBuildingOvertakes(20_000);
    }

    private void aBuildingOvertakes(int buildings) {
        api.design(api.submit("examples/one-building.yaml"));
        String city = api.submit(Districts.comb(buildings, 1));
        String house = api.submit("examples/one-building.yaml");
        assertThat(Instant.parse(api.await(house).get("finishedAt").asText()))
                .isBefore(Instant.parse(api.await(city).get("finishedAt").asText()));
        assertThat(api.get(city).json().get("status").asText()).isEqualTo("done");
    }
}
