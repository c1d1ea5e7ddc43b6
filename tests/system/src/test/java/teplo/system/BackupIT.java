package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import teplo.system.fixture.Api;
import teplo.system.fixture.Launcher;
import teplo.system.fixture.SharedStack;

/** Backups, and the data of the first stored format from which the shared stack was restored. */
class BackupIT {
    private static final String STORED_PROJECT = Api.PROJECTS + "/666688f7-6022-4748-b446-00ddde617729";

    private final Launcher teplo = SharedStack.launcher();
    private final Api api = SharedStack.gateway();

    @Test
    void aProjectOfTheFirstFormatOpensWholeAndIsDesignedAgain() throws IOException {
        assertThat(api.get(Api.PROJECTS + "?limit=200").expect(200).json().get("items"))
                .anyMatch(item -> STORED_PROJECT.endsWith("/" + item.path("id").asText()));
        assertThat(api.design(STORED_PROJECT).text())
                .isEqualTo(Files.readString(SharedStack.STORED_V1.resolve("design.json")));
        assertThat(api.get(STORED_PROJECT + "/report.html").expect(200).text()).contains("My project");
        api.design(Api.pathOf(api.post(
                Api.PROJECTS, Api.JSON, api.get(STORED_PROJECT + "/project").text())));
    }

    @Test
    void aDesignOfTheFirstFormatIsStudied() {
        JsonNode design = api.design(STORED_PROJECT).json();

        JsonNode state = api.result(api.study(STORED_PROJECT, "kind: state")).json();

        for (String figure : List.of("/summary/sourceKw", "/sources/0/differentialKpa", "/pipes/0/supply/velocityMS")) {
            assertThat(state.at(figure).asDouble())
                    .as(figure)
                    .isPositive()
                    .isCloseTo(design.at(figure).asDouble(), withinPercentage(0.5));
        }
        assertThat(state.get("assumptionTexts").findValuesAsText("key")).contains("studies.basis-rebuilt");
    }

    @Test
    void aRunningStackIsBackedUp() {
        teplo.run("backup", "running.zip").succeeded();
        assertThat(teplo.home().resolve("running.zip")).isNotEmptyFile();
    }

    @Test
    @Tag("slow")
    void aBackupFillsAnotherHome() {
        String town = api.submit("examples/agro-town.yaml");
        api.design(town);
        String study = api.study(town, "kind: state");
        String result = api.result(study).text();
        api.get(Api.PROJECTS)
                .json()
                .get("items")
                .forEach(item -> api.await(Api.PROJECTS + "/" + item.path("id").asText()));
        teplo.run("backup", "moved.zip").succeeded();
        try (Launcher copy = Launcher.inNewHome("restored")) {
            copy.run("restore", teplo.home().resolve("moved.zip")).succeeded();
            copy.run(
                            "up",
                            "--port=0",
                            "--scale=demand-service=0",
                            "--scale=exchanger-service=0",
                            "--scale=network-service=0")
                    .succeeded();
            assertThat(copy.api("gateway").get(Api.PROJECTS).json())
                    .isEqualTo(api.get(Api.PROJECTS).json());
            assertThat(copy.api("gateway").result(study).text()).isEqualTo(result);
        }
    }
}
