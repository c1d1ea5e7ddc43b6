package teplo.exchanger.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static teplo.exchanger.sizing.Trial.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teplo.exchanger.sizing.Trial;

class TypeChoiceTest {
    private final Trial choice =
            new Trial("exchanger-type", "areaM2: 20, hot: {inletC: 90, outletC: 70}, cold: {inletC: 40, outletC: 60}");

    private List<String> ranking(String changes) {
        return choice.run(changes).path("ranking").findValuesAsText("type");
    }

    private String ground(String type, String changes) {
        return choice.run(changes).path("rejected").path(type).asText();
    }

    @Test
    void keepsTheOrderOfSimplicityButForHandicaps() {
        assertThat(ranking(""))
                .containsExactly(
                        "plate",
                        "fixed-tubesheet",
                        "expansion-joint",
                        "u-tube",
                        "sectional",
                        "floating-head",
                        "double-pipe");
        assertThat(ranking("hot: {fouling: true}"))
                .startsWith("fixed-tubesheet")
                .endsWith("plate");
        assertThat(ranking("hot: {fouling: true}, cold: {outletC: 80}"))
                .startsWith("sectional", "double-pipe", "plate");
    }

    @Test
    void namesTheFirstFailedTest() {
        assertThat(ground("sectional", "service: gas-gas")).isEqualTo("service");
        assertThat(ground("plate", "leakTight: true")).isEqualTo("leakage");
        assertThat(ground("plate", "leakTight: true, cold: {inletC: -31}")).isEqualTo("temperature");
        assertThat(ground("plate", "areaM2: 1.9")).isEqualTo("area");
        assertThat(ground("double-pipe", "hot: {pressureMpa: 16}, cold: {pressureMpa: 10}"))
                .isEmpty();
        assertThat(ground("double-pipe", "hot: {pressureMpa: 16}, cold: {pressureMpa: 11}"))
                .isEqualTo("pressure");
        assertThat(ranking("openAllowed: true")).contains("irrigation");
    }

    @Test
    void givesEachReasonAsAMessageToo() {
        JsonNode plate = choice.run("hot: {fouling: true}").at("/ranking/6");
        assertThat(plate.at("/reasons/1").asText())
                .isEqualTo("Against: gaskets limit it to 2 MPa and 150 °C, cleaning takes care, and sizes are few");
        assertThat(plate.path("reasonTexts").findValuesAsText("key"))
                .containsExactly(
                        "exchanger-type.for.plate", "exchanger-type.against.plate", "exchanger-type.lower.clogs");
    }

    @Test
    void noSuitableTypeIsAnAnswer() {
        assertThat(number(choice.run("hot: {pressureMpa: 30}"), "suitableCount"))
                .isZero();
    }

    @Test
    void refusesImpossibleTemperatures() {
        choice.refuses("hot.inletC", "hot: {inletC: 40}");
        choice.refuses("hot.outletC", "hot: {outletC: 91}");
        choice.refuses("hot.outletC", "hot: {outletC: 40}");
        choice.refuses("cold.outletC", "cold: {outletC: 39}");
        choice.refuses("cold.outletC", "cold: {outletC: 90}");
        choice.refuses("service", "service: solid-solid");
    }

    @Test
    void warnsThatPlatesDoBetter() {
        assertThat(choice.warnings("")).contains("screening");
        assertThat(choice.warnings("batch: true")).isEmpty();
    }

    @Test
    void morePressureNeverAdmitsAType() {
        Random random = new Random(4);
        for (int i = 0; i < 20; i++) {
            double lowMpa = random.nextDouble(0, 8);
            assertThat(ranking("hot: {pressureMpa: " + (lowMpa + random.nextDouble(0, 10)) + "}"))
                    .isSubsetOf(ranking("hot: {pressureMpa: " + lowMpa + "}"));
        }
    }
}
