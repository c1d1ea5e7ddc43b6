package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static teplo.system.fixture.Api.CALCULATIONS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.system.fixture.Api;
import teplo.system.fixture.Checkout;
import teplo.system.fixture.Launcher;
import teplo.system.fixture.Reply;
import teplo.system.fixture.SharedStack;
import teplo.testkit.Cases;

/** Single calculations, through the gateway and Kafka. */
class CalculationsIT {
    private final Api api = SharedStack.gateway();

    @TestFactory
    List<DynamicTest> everyWorkedCaseOfEveryService() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String service : List.of("demand-service", "exchanger-service", "network-service")) {
            try (Stream<Path> files = Files.list(Checkout.file(service + "/src/test/resources/cases"))) {
                for (Path file : files.sorted().toList()) {
                    JsonNode suite = Reply.parse(Files.readString(file));
                    String name = suite.path("calculation").asText();
                    for (JsonNode one : suite.path("cases")) {
                        tests.add(dynamicTest(name + ": " + one.path("name").asText(), () -> check(name, one)));
                    }
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private void check(String name, JsonNode workedCase) {
        Reply reply = api.post(CALCULATIONS + "/" + name, Api.JSON, workedCase.get("input"));
        if (workedCase.has("refuse")) {
            assertThat(Cases.names(workedCase, reply.expect(400, 422).refusedFields()))
                    .as(reply.text())
                    .isTrue();
        } else {
            assertThat(Cases.faults(workedCase, reply.expect(200).json()))
                    .as(name)
                    .isEmpty();
        }
    }

    @TestFactory
    Stream<DynamicTest> everyListedExampleIsAnsweredWithStepsOnRequest() {
        return api.get(CALCULATIONS).expect(200).json().valueStream().map(listed -> {
            String path = CALCULATIONS + "/" + listed.path("name").asText();
            return dynamicTest(path, () -> {
                assertThat(listed.at("/schema/properties")).isNotEmpty();
                JsonNode example = listed.get("example");
                assertThat(api.post(path, Api.JSON, example).expect(200).json().path("steps"))
                        .isEmpty();
                assertThat(api.post(path + "?explain=true", Api.JSON, example)
                                .expect(200)
                                .json()
                                .path("steps"))
                        .as(path)
                        .isNotEmpty();
            });
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{", "7", "{\"heatingKw\": NaN}", "{\"heatingKw\": 1e999}"})
    void nonsenseIsRefusedAsAProblem(String body) {
        Reply reply = api.post(CALCULATIONS + "/boilers", Api.JSON, body).expect(400, 422);

        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().path("errors")).isNotEmpty();
    }

    @Test
    void theCommandLineRunsWhatItShowsAsTheExample() throws IOException {
        Launcher teplo = SharedStack.launcher();
        assertThat(teplo.run("calc").succeeded().out()).contains("boilers", "pipe-hydraulics", "building-loads");

        Files.writeString(
                teplo.home().resolve("input.yaml"),
                teplo.run("calc", "boilers").succeeded().out());

        assertThat(teplo.run("calc", "boilers", "input.yaml", "--explain")
                        .succeeded()
                        .out())
                .containsSubsequence("1. ", " = ", "{");
        assertThat(teplo.run("calc", "boiler", "input.yaml"))
                .matches(run -> run.exitCode() == 2 && run.err().contains("boilers"));
    }
}
