package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import teplo.system.fixture.Api;
import teplo.system.fixture.Districts;
import teplo.system.fixture.Launcher;
import teplo.system.fixture.SharedStack;

/** Replicas, a second gateway with tokens, and the lane for small projects. */
class ScaleIT {
    private final Launcher stack = SharedStack.launcher();
    private final Api api = SharedStack.gateway();

    private double tasks(String replica) {
        return stack.api(replica)
                .get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith("teplo_tasks_seconds_count"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    @Test
    void replicasShareAProjectAndGatewaysServeEachOthers() {
        JsonNode district = Districts.comb(2000, 1);
        String alone = api.design(api.submit(district)).text();
        stack.run("up", "--scale", "exchanger-service=2", "--scale", "gateway=2")
                .succeeded();
        try {
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> api.design(api.submit(Districts.houses(1000, 1))) != null
                            && tasks("exchanger-service-2") > 0);
            List<Double> before = List.of(tasks("exchanger-service"), tasks("exchanger-service-2"));
            Api other = stack.api("gateway-2");
            String path = api.submit(district);
            assertThat(other.get(path + "/events").expect(200).text()).contains("\"status\":\"done\"");
            assertThat(other.design(path).text().equals(alone)).isTrue();
            assertThat(tasks("exchanger-service")).isGreaterThan(before.get(0));
            assertThat(tasks("exchanger-service-2")).isGreaterThan(before.get(1));
        } finally {
            stack.run("up", "--scale", "exchanger-service=1", "--scale", "gateway=1")
                    .succeeded();
        }
    }

    @Test
    void aBuildingDoesNotWaitForACity() {
        api.design(api.submit("examples/one-building.yaml"));
        String city = api.submit(Districts.comb(20_000, 1));
        String house = api.submit("examples/one-building.yaml");
        assertThat(Instant.parse(api.await(house).get("finishedAt").asText()))
                .isBefore(Instant.parse(api.await(city).get("finishedAt").asText()));
        assertThat(api.get(city).json().get("status").asText()).isEqualTo("done");
    }
}
