package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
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
