package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teplo.contracts.json.Json;

/** Studies against the values that an independent program has worked out. */
class StudyCasesTest {
    private static final Path CASES = Path.of("src/test/resources/studies");

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    static StudyCase read(String name) throws IOException {
        return new StudyCase(Json.TEXT.readTree(CASES.resolve(name).toFile()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheWorkedValuesAndRefusals(String name) throws IOException {
        StudyCase worked = read(name);
        DirectStudy designed = worked.designed();

        assertThat(worked.faults(designed, designed.study(worked.json().get("request"))))
                .isEmpty();
    }
}
