package teplo.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teplo.system.fixture.Api;
import teplo.system.fixture.Checkout;
import teplo.system.fixture.Command;
import teplo.system.fixture.Launcher;

/** The archive outside the checkout, on data restored from a backup of the first stored format. */
class ArchiveIT {
    @Test
    void theArchiveOpensStoredDataDesignsAndBacksUp(@TempDir Path elsewhere) throws IOException {
        Command.start(
                        elsewhere,
                        Map.of(),
                        List.of(
                                "tar",
                                "-xf",
                                Checkout.file("deploy/archive/target/teplo-0.1.0.tar")
                                        .toString(),
                                "--strip-components=1"))
                .await()
                .succeeded();
        Path stored = Checkout.file("tests/system/src/test/resources/stored-v1");
        try (Launcher teplo = new Launcher(elsewhere.resolve("teplo"), Checkout.scratch("archive"), Map.of())) {
            teplo.run("restore", stored.resolve("backup.zip")).succeeded();
            teplo.run("up", "--port", 0).succeeded();
            Api api = teplo.api("gateway");
            String path = Api.PROJECTS + "/"
                    + api.get(Api.PROJECTS).json().at("/items/0/id").asText();
            assertThat(api.design(path).text()).isEqualTo(Files.readString(stored.resolve("design.json")));
            assertThat(api.get(path + "/report.html").expect(200).text()).contains("My project");
            api.design(Api.pathOf(
                    api.post(Api.PROJECTS, Api.JSON, api.get(path + "/project").text())));
            teplo.run("design", elsewhere.resolve("examples/agro-town.yaml"), "--strict")
                    .succeeded();
            teplo.run("backup", "backup.zip").succeeded();
            try (Launcher copy = new Launcher(teplo.script(), Checkout.scratch("restored"), Map.of())) {
                copy.run("restore", teplo.home().resolve("backup.zip")).succeeded();
                copy.run(
                                "up",
                                "--port",
                                0,
                                "--scale",
                                "demand-service=0",
                                "--scale",
                                "exchanger-service=0",
                                "--scale",
                                "network-service=0")
                        .succeeded();
                assertThat(copy.api("gateway").get(Api.PROJECTS).json())
                        .isEqualTo(api.get(Api.PROJECTS).json());
            }
        }
    }
}
