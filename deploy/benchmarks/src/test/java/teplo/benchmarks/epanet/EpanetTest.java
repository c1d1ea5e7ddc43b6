package teplo.benchmarks.epanet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceStatus;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.design.DirectRun;
import teplo.network.solver.LineSolution;

class EpanetTest {
    private static final String LIBRARY = "EPANET_LIBRARY";

    @Test
    void theSyntheticStreetsAreSizedSensibly() {
        StreetLine line = new StreetLine(2000, 0.05);
        LineSolution solution = line.solve();
        assertThat(solution.converged()).isTrue();
        assertThat(solution.flowsKgS()).hasSize(2099);
        // The corners are 1.3 km from the source, and mains lose 80 Pa/m at most.
        assertThat(line.largestDropPa(solution)).isBetween(20e3, 130e3);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = LIBRARY, matches = ".+")
    void epanetAgreesOnRingedStreets(@TempDir Path folder) throws IOException {
        StreetLine line = new StreetLine(2000, 0.05);
        line.writeInput(folder.resolve("streets.inp"));
        try (Epanet epanet = Epanet.open(Path.of(System.getenv(LIBRARY)), folder.resolve("streets.inp"))) {
            epanet.solve();
            assertThat(line.percentOff(line.solve(), epanet)).isLessThan(1);
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = LIBRARY, matches = ".+")
    void epanetSolvesAnExportedDesign() throws IOException {
        Path sample = Path.of("../../libs/documents/src/test/resources/epanet/design.json");
        // The sample holds only the fields that the export reads.
        Design design = Json.TEXT
                .reader()
                .without(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .readValue(sample.toFile(), Design.class);
        DesignCheck.Agreement agreement = DesignCheck.compare(Path.of(System.getenv(LIBRARY)), design);
        assertThat(agreement.nodes()).isEqualTo(6);
        // The longest fall of head is from the feeding source to the school.
        double dropKpa = design.pipes().get(2).supply().pressureDropKpa()
                + design.pipes().get(3).supply().pressureDropKpa();
        assertThat(agreement.largestDropPa() / 1000).isCloseTo(dropKpa, within(0.5));
        assertThat(agreement.percent()).isLessThan(1);
    }

    /** The valves are set so that each throttles: one in a dead end, or one in the ring. */
    @ParameterizedTest
    @EnabledIfEnvironmentVariable(named = LIBRARY, matches = ".+")
    @ValueSource(
            strings = {
                "{id: v, kind: check, pipe: to-depot, line: supply, node: h7}",
                "{id: v, kind: reducing, pipe: to-depot, line: supply, node: h7, pressureKpa: 560}",
                "{id: v, kind: sustaining, pipe: to-depot, line: supply, node: h7, pressureKpa: 640}",
                "{id: v, kind: sustaining, pipe: ring-4, line: supply, node: k4, pressureKpa: 552}"
            })
    void epanetSolvesPumpsAndValves(String device) throws IOException {
        JsonNode project = Document.parse(Files.readString(Path.of("../../examples/existing-network/project.yaml")));
        ((ArrayNode) project.at("/network/devices")).add(Document.parse(device));
        Design design = DirectRun.design(project.toString());
        assertThat(design.devices().get(3).status())
                .isEqualTo(device.contains("check") ? DeviceStatus.OPEN : DeviceStatus.ACTIVE);
        assertThat(DesignCheck.compare(Path.of(System.getenv(LIBRARY)), design).differencePa())
                .isLessThan(1000);
    }
}
