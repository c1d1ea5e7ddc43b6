package teplo.contracts.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teplo.contracts.json.Json;

/** What an old design lacks stays absent: it is never read as 0 or false. */
class StoredDesignTest {
    private static final String BACKED_UP = "../../tests/system/src/test/resources/stored-v1/design.json";

    @ParameterizedTest
    @ValueSource(strings = {BACKED_UP, "../documents/src/test/resources/released/design.json"})
    void aReleasedDesignIsWrittenAgainWithNothingInventedOrLost(String file) throws IOException {
        JsonNode stored = Json.TEXT.readTree(new File(file));
        byte[] again = Json.TEXT.writeValueAsBytes(Json.TEXT.readValue(new File(file), Design.class));
        assertThat(Json.TEXT.readTree(again)).isEqualTo(stored);
    }

    @ParameterizedTest
    @ValueSource(strings = {"heatingKw", "errors"})
    void aMissingNumberIsRefusedByName(String field) throws IOException {
        ObjectNode summary =
                (ObjectNode) Json.TEXT.readTree(new File(BACKED_UP)).get("summary");
        summary.remove(field);
        assertThatThrownBy(() -> Json.TEXT.readValue(summary.toString(), Summary.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContaining(field);
        assertThatThrownBy(() -> Json.BINARY.readValue(Json.BINARY.writeValueAsBytes(summary), Summary.class))
                .isInstanceOf(MismatchedInputException.class);
    }

    @Test
    void aStoredRecordRequiresOnlyWhatItFirstDid() throws IOException {
        Set<Class<?>> records = new LinkedHashSet<>();
        collect(Design.class, records);
        List<String> listed = Files.readAllLines(Path.of("src/test/resources/required-fields.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        assertThat(records.stream().map(StoredDesignTest::required))
                .as("stored designs lack a new field, so it must be @Nullable, and boxed if it is a number or a flag")
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    private static void collect(Type type, Set<Class<?>> records) {
        if (type instanceof ParameterizedType container) {
            Arrays.stream(container.getActualTypeArguments()).forEach(item -> collect(item, records));
        } else if (type instanceof Class<?> plain && plain.isRecord() && records.add(plain)) {
            Arrays.stream(plain.getRecordComponents()).forEach(field -> collect(field.getGenericType(), records));
        }
    }

    private static String required(Class<?> stored) {
        return Arrays.stream(stored.getRecordComponents())
                .filter(field -> field.getType().isPrimitive()
                        || !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
                .map(RecordComponent::getName)
                .map(name -> " " + name)
                .collect(Collectors.joining(
                        "", stored.getName().substring(stored.getPackageName().length() + 1) + ":", ""));
    }
}
