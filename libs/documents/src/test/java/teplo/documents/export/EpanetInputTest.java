package teplo.documents.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Design;
import teplo.contracts.json.Json;

/** The sample has two parts, a feeding source, parallel and closed pipes and awkward ids; its water is at 130 C. */
class EpanetInputTest {
    private static final double DENSITY = 934.832;
    /** The samples hold only the fields that the export reads. */
    private static final ObjectReader PARTIAL =
            Json.TEXT.reader().without(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);

    private static String file;

    @BeforeAll
    static void export() throws IOException {
        try (InputStream in = EpanetInputTest.class.getResourceAsStream("/epanet/design.json")) {
            file = text(PARTIAL.readValue(in, Design.class));
        }
    }

    @Test
    void sourcesThatHoldThePressureAreReservoirs() {
        assertThat(section("RESERVOIRS")).hasSize(2);
        assertThat(cell("RESERVOIRS", "plant", 1)).isCloseTo(100 + 800_000 / (DENSITY * 9.81), within(1e-3));
    }

    @Test
    void buildingsDrawAndOtherSourcesFeed() {
        assertThat(cell("JUNCTIONS", "N~2", 2)).isCloseTo(10_000 / DENSITY, within(1e-4));
        assertThat(cell("JUNCTIONS", "east", 2)).isCloseTo(-2000 / DENSITY, within(1e-4));
    }

    @Test
    void pipesKeepTheirLengthAndGetTheirFittingsBack() {
        assertThat(cell("PIPES", "p2", 3)).isEqualTo(200);
        assertThat(cell("PIPES", "p2", 6)).isCloseTo(3, within(1e-3));
        assertThat(cell("PIPES", "p4", 5)).isPositive();
        assertThat(section("PIPES")).contains("p5\tplant\tN~2\t300\t100\t0.5\t0\tClosed");
    }

    @Test
    void theFluidIsThatOfThePipesInUse() {
        assertThat(file).contains("water at 130 C", "SPECIFIC GRAVITY 0.9348", "VISCOSITY 0.222");
    }

    @Test
    void usersTextCannotBeReadAsData() {
        assertThat(section("JUNCTIONS")).contains("N~1\t104\t0", "N~3\t101\t0\t;[END]");
        assertThat(file).contains(";Школа; №5\n", ";school pipe\n", "Teplo: Two towns [PIPES]\n");
        EpanetIds ids = new EpanetIds("N~", List.of("a".repeat(31), "a".repeat(32), "\"a"));
        assertThat(List.of(ids.of("a".repeat(31)), ids.of("a".repeat(32)), ids.of("\"a")))
                .containsExactly("a".repeat(31), "N~1", "N~2");
    }

    @Test
    void thePlanKeepsItsDigits() {
        assertThat(section("COORDINATES")).containsExactly("plant\t500000\t5700000.5");
        assertThat(section("VERTICES")).containsExactly("p2\t500050.25\t5700010");
    }

    @Test
    void saysWhatItLeavesOut() throws IOException {
        assertThat(file).doesNotContain("alone").contains("joins them to a source: 1");
        String house = "{\"name\": \"House\", \"sources\": [], \"buildings\": [{}], \"nodes\": [], \"pipes\": []}";
        assertThat(text(PARTIAL.readValue(house, Design.class))).contains("This design has no pipes");
    }

    private static String text(Design design) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        EpanetInput.write(design, out);
        return out.toString(UTF_8);
    }

    private static List<String> section(String name) {
        return file.lines()
                .dropWhile(line -> !line.equals("[" + name + "]"))
                .skip(1)
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> !line.startsWith(";"))
                .toList();
    }

    private static double cell(String section, String id, int column) {
        String row = section(section).stream()
                .filter(line -> line.startsWith(id + "\t"))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(row.split("\t")[column]);
    }
}
