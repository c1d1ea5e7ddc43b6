package teplo.gateway.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.Task;
import teplo.gateway.pipeline.Pipeline;
import teplo.intake.Intake;
import teplo.intake.Submission;

/** Holds the stages' records and the design's waves against what was recorded for {@link Stage#VERSION}. */
class VersionTest {
    private static final String STREET = """
            formatVersion: 1
            name: One street
            climate: {city: moscow}
            regime: {supplyC: 130, returnC: 70}
            sources: [{id: boilers, xM: 0, yM: 10}]
            buildings: [{id: house, heatingKw: 300, xM: 200, yM: 20}]
            network: {streets: [{points: [{xM: 0, yM: 0}, {xM: 200, yM: 0}]}]}
            """;

    private final Set<Class<?>> seen = new HashSet<>();
    private final Set<String> records = new TreeSet<>();

    @Test
    void recordsAndWavesChangeOnlyWithTheVersion() throws IOException {
        List<String> today = new ArrayList<>();
        today.add("no network: " + waves(Example.read("one-building")));
        today.add("pipes: " + waves(Example.FACTORY));
        today.add("streets: " + waves(Intake.read(STREET.getBytes(StandardCharsets.UTF_8), null, List.of())));
        Stream.of(250, 2500, 21_000).map(VersionTest::batches).forEach(today::add);
        Workers.HANDLERS.stream()
                .map(handler -> stage(handler.stage()))
                .sorted()
                .forEach(today::add);
        today.addAll(records);

        String file = "version-" + Stage.VERSION + ".txt";
        Path recorded = Path.of("src/test/resources", file);
        Files.write(Path.of("target", file), today);
        assertThat(Files.exists(recorded) ? Files.readAllLines(recorded) : List.<String>of())
                .as(
                        "Open jobs would be misread. If version %d is released, raise Stage.VERSION and run this again;"
                                + " then copy gateway/target/%s to src/test/resources",
                        Stage.VERSION, file)
                .containsExactlyElementsOf(today);
    }

    private static String waves(Submission example) {
        Pipeline pipeline = new Pipeline(example.project());
        List<String> waves = new ArrayList<>();
        for (List<Task> wave = pipeline.wave(); !wave.isEmpty(); wave = pipeline.wave()) {
            waves.add(wave.stream().map(task -> task.stage().name()).collect(Collectors.joining(" + ")));
            pipeline.accept(Workers.answers(wave));
        }
        return String.join(", ", waves);
    }

    private static String batches(int buildings) {
        return buildings + " buildings: "
                + new Pipeline(Example.town(buildings).project()).wave().size() + " batches";
    }

    private String stage(Stage<?, ?> stage) {
        return stage.service() + " " + stage.name() + ": " + name(stage.request()) + " -> " + name(stage.answer());
    }

    /** Names a type, and notes the shape of every record and enum in it. */
    private String name(Type type) {
        if (type instanceof ParameterizedType generic) {
            return name(generic.getRawType())
                    + Stream.of(generic.getActualTypeArguments())
                            .map(this::name)
                            .collect(Collectors.joining(", ", "<", ">"));
        }
        if (!(type instanceof Class<?> plain)) {
            return type.getTypeName();
        }
        if (plain.isArray()) {
            return name(plain.getComponentType()) + "[]";
        }
        String name =
                plain.getName().substring(plain.getName().lastIndexOf('.') + 1).replace('$', '.');
        if (seen.add(plain)) {
            if (plain.isRecord()) {
                records.add(name
                        + Stream.of(plain.getRecordComponents())
                                .map(this::field)
                                .toList());
            } else if (plain.isEnum()) {
                records.add(name + List.of(plain.getEnumConstants()));
            }
        }
        return name;
    }

    private String field(RecordComponent field) {
        boolean optional = field.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return field.getName() + (optional ? "? " : " ") + name(field.getGenericType());
    }
}
