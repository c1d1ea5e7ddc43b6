package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.Material;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.documents.report.HtmlReport;
import teplo.text.Language;
import teplo.text.Message;

class OddProjectsTest {
    private static final List<Double> ODD_VALUES =
            List.of(0.0, 1e-9, 0.5, 1.0, 19.0, 31.0, 66.0, 99.0, 199.0, 1e4, 1e9);
    private static final String PROJECT = """
climate: {designOutdoorC: -25, ventilationOutdoorC: -14, seasonMeanC: -3, seasonDays: 200, windMS: 4, groundC: 5}
regime: {supplyC: 130, returnC: 70, radiatorSupplyC: 95, minSupplyC: 70, hotWaterC: 60, system: %s}
sources:
  - {id: s, node: a, differentialKpa: 400, returnPressureKpa: 300, boilers: {firmPercent: 80}}
  - {id: t, node: c, flowKgS: 1}
buildings:
  - {id: one, node: b, use: school, volumeM3: 30000, count: 1, indoorC: 18, occupants: 900, heightM: 9,
     rooms: [{heatingKw: 3, indoorC: 20}], substation: {systemLossKpa: 10, storageHours: 1}}
  - {id: two, node: c, heatingKw: 500, ventilationKw: 50, hotWaterKw: 60, flowKgS: 3, requiredDifferentialKpa: 150,
     substation: {connection: independent, approachK: 5, networkDropKpa: 40}}
network:
  defaults: {roughnessMm: 0.5, localLossFraction: 0.3, depthM: 1.5, soilConductivityWMK: 1.6}
  nodes: [{id: a, elevationM: 1}, {id: b, elevationM: 2}, {id: c, elevationM: 3}]
  pipes:
    - {id: ab, from: a, to: b, lengthM: 200, laying: overhead, ambientC: -20, insulationMm: 50}
    - {id: bc, from: b, to: c, lengthM: 90, outerDiameterMm: 76, wallMm: 3, conductivityWMK: 0.04}
    - {id: ca, from: c, to: a, lengthM: 150, laying: duct, ductWidthM: 1, ductHeightM: 0.6, maxVelocityMS: 2}
""";

    /** With any one figure left out or odd, there is a design that every file can show, or a refusal that names a field. */
    @ParameterizedTest
    @ValueSource(strings = {"closed", "open"})
    void nothingCrashes(String system) {
        JsonNode project = Document.parse(PROJECT.formatted(system));
        List<String> crashes = new ArrayList<>();
        Set<String> seenKeys = new HashSet<>();
        vary(project, "", change -> {
            try {
                Design design = DirectRun.design(project.toString());
                Json.TEXT.writeValueAsBytes(design);
                // Most of these designs say the same, and one of each kind is enough to search for English.
                if (seenKeys.addAll(keys(design))) {
                    PseudoLanguageTest.assertKeyed(design, project.toString());
                }
                HtmlReport.write(design, Language.ENGLISH, OutputStream.nullOutputStream());
            } catch (Refusal refusal) {
                PseudoLanguageTest.STRAY_ENGLISH.assertNoneIn(refusal.problems(), project.toString());
                if (!refusal.problems().get(0).field().matches("(climate|regime|sources|buildings|network).*")) {
                    crashes.add(change + ": " + refusal.getMessage());
                }
            } catch (IOException | RuntimeException e) {
                crashes.add(change + ": " + e + " at "
                        + Stream.of(e.getStackTrace())
                                .filter(frame -> frame.getClassName().matches("teplo.(?!physics).*"))
                                .findFirst()
                                .orElse(null));
            }
        });
        assertThat(String.join("\n", crashes)).isEmpty();
    }

    private static List<String> keys(Design design) {
        return Stream.of(
                        design.checks().stream()
                                .flatMap(check -> check.places().stream())
                                .map(Check.Place::text),
                        design.assumptionTexts().stream(),
                        design.billOfMaterials().stream().map(Material::itemText))
                .flatMap(messages -> messages)
                .map(Message::key)
                .toList();
    }

    private static void vary(JsonNode node, String path, java.util.function.Consumer<String> attempt) {
        if (node instanceof ObjectNode object) {
            for (Map.Entry<String, JsonNode> field : object.deepCopy().properties()) {
                String name = field.getKey();
                if (field.getValue().isNumber()) {
                    for (Double odd : Stream.concat(Stream.of((Double) null), ODD_VALUES.stream())
                            .toList()) {
                        object.put(name, odd);
                        attempt.accept(path + name + " = " + odd);
                    }
                    object.set(name, field.getValue());
                }
                vary(object.get(name), path + name + ".", attempt);
            }
        } else {
            node.forEach(item -> vary(item, path + item.path("id").asText() + ".", attempt));
        }
    }
}
