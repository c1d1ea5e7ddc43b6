package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teplo.system.fixture.Api;
import teplo.system.fixture.Checkout;
import teplo.system.fixture.Command;
import teplo.system.fixture.Districts;
import teplo.system.fixture.Jars;
import teplo.system.fixture.Patience;
import teplo.system.fixture.SharedStack;
import teplo.system.fixture.TokenGateway;
import teplo.system.fixture.TokenGateway.Owner;

/** The packaged jars under the settings of the images, Compose and Kubernetes: tokens, the backlog and health. */
class DeploymentIT {
    @Test
    void theDeploymentFilesSetWhatTheGatewayIsTestedWith() throws IOException {
        Set<String> tested = TokenGateway.ownSettings().keySet();
        assertThat(new YAMLMapper()
                        .readTree(Checkout.file("deploy/docker/compose.yaml").toFile())
                        .at("/services/gateway/environment")
                        .fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(tested);
        assertThat(new YAMLMapper()
                        .readTree(
                                Checkout.file("deploy/kubernetes/settings.yaml").toFile())
                        .get("data")
                        .fieldNames())
                .toIterable()
                .isSubsetOf(tested);
    }

    @Test
    void aTokenSeesOnlyItsOwnProjects() throws IOException {
        Api anonymous = TokenGateway.anonymous();
        Stream.of("started", "live")
                .forEach(probe -> anonymous.get("/q/health/" + probe).expect(200));
        Api north = TokenGateway.as(Owner.NORTH);
        Api south = TokenGateway.as(Owner.SOUTH).with("If-Match", "1");
        String path = north.submit("examples/agro-town.yaml");
        north.design(path);
        for (String route : List.of(
                "",
                "/events",
                "/design",
                "/project",
                "/changes",
                "/report.html",
                "/overview",
                "/plan",
                "/tables/loads",
                "/element?key=club",
                "/steps?building=house-9",
                "/drawings/schedule")) {
            north.get(path + route).expect(200);
            south.get(path + route).expect(404);
            anonymous.get(path + route).expect(401);
        }
        Stream.of("PUT", "PATCH", "DELETE")
                .forEach(method -> south.send(method, path, "{}".getBytes(StandardCharsets.UTF_8))
                        .expect(404));
        assertThat(south.get(Api.PROJECTS).json().get("items")).isEmpty();
        anonymous.with("Authorization", "Bearer wrong").get(Api.CALCULATIONS).expect(401);
        SharedStack.launcher()
                .with(Map.of("TEPLO_TOKEN", Owner.SOUTH.token()))
                .run("calc", "--url", anonymous.url())
                .succeeded();
        assertThat(TokenGateway.log())
                .contains("project=" + path.substring(path.lastIndexOf('/') + 1))
                .doesNotContain(Owner.NORTH.token(), TokenGateway.ownSettings().get("QUARKUS_DATASOURCE_PASSWORD"));
    }

    @Test
    void aWorkersHealthTurnsDownWhenAConsumerDies() {
        Map<String, String> environment = TokenGateway.deployedSettings();
        // In a group of its own, this consumer meets a record that it cannot decode.
        environment.put("MP_MESSAGING_INCOMING_SMALL_GROUP_ID", "doomed");
        environment.put(
                "MP_MESSAGING_INCOMING_SMALL_VALUE_DESERIALIZER",
                "org.apache.kafka.common.serialization.IntegerDeserializer");
        try (Jars worker = Jars.start("demand-service", environment)) {
            Api probes = worker.ready();
            SharedStack.gateway().submit(Districts.houses(1, 1));
            await().atMost(Patience.LIMIT)
                    .until(() -> probes.get("/q/health/live").status() == 503);
        }
    }

    @Test
    void aFullBacklogIsRefusedWithRetryAfter() {
        Map<String, String> environment = new HashMap<>(SharedStack.launcher().connections());
        environment.put("TEPLO_MAX_BACKLOG", "0");
        try (Jars gateway = Jars.start("gateway", environment)) {
            assertThat(gateway.ready()
                            .post(Api.PROJECTS, Api.JSON, Districts.houses(1, 1))
                            .expect(429)
                            .header("Retry-After"))
                    .matches("\\d+");
        }
    }

    @Test
    void withNoTokensTheGatewayWillNotLeaveLoopback() {
        Map<String, String> environment = new HashMap<>(SharedStack.launcher().connections());
        environment.put("QUARKUS_HTTP_HOST", "0.0.0.0");
        Command.Result run = Jars.start("gateway", environment).command().await();
        assertThat(run.exitCode()).isNotZero();
        assertThat(run.out() + run.err()).contains("without API tokens");
    }
}
