package teplo.intake.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teplo.contracts.binding.Shape;
import teplo.contracts.project.BuildingOperation;
import teplo.contracts.project.FuelChoice;
import teplo.contracts.project.PipeFailures;
import teplo.contracts.project.Project;
import teplo.contracts.project.SourceOperation;
import teplo.text.Spelling;
import teplo.text.Units;

/** The fields that the columns of one table may name. A dot leads into a nested object, as in {@code substation.connection}. */
public final class Columns {
    /** Common extra columns that happen to be a letter away from a field. */
    private static final Set<String> HARMLESS =
            Set.of("note", "notes", "code", "mode", "date", "rule", "county", "country", "user", "uses");

    /** Fields that only their own name gives: registers and Teplo's exports hold other figures under names near it. */
    private static final Set<String> EXACT_ONLY = Set.of("heatLossWM");

    /** Registers often have columns of their own that are named as these are, or nearly. */
    private static final Set<String> OF_OPERATION = Stream.of(
                    SourceOperation.class, BuildingOperation.class, PipeFailures.class)
            .flatMap(type -> Shape.of(type).fields().keySet().stream())
            .collect(Collectors.toUnmodifiableSet());

    /** Nor do registers keep their prices and least sizes as these fields would. */
    private static final Set<String> OF_COSTS = Set.of(
            "economics",
            "fuelPricePerMwh",
            "fuelCo2KgMwh",
            "priceFactor",
            "leastNominalDiameterMm",
            "sizing",
            "seriesChoices",
            "maxDifferentialKpa");

    private final Map<String, Field> fields = new LinkedHashMap<>();

    /** A field, by its path from the row. */
    public record Field(String path, Shape.Member member) {
        /** Whether a column that only resembles it is an extra one, and not a fault. */
        boolean tolerant() {
            return ofCosts() || OF_OPERATION.contains(path.split("\\.", 2)[0]);
        }

        boolean ofCosts() {
            return Stream.of(path.split("\\.", -1)).anyMatch(OF_COSTS::contains);
        }

        /** Whether a column of its name is a register's own, such as a count of pumps or a priority in words. */
        boolean foreignTo(Stream<Sheet.Cell> column) {
            if (!OF_OPERATION.contains(path) || !path.matches("[a-z]+")) {
                return false;
            }
            List<String> texts = column.filter(cell -> !cell.blank())
                    .map(cell -> cell.text().strip().toLowerCase(Locale.ROOT))
                    .toList();
            return !texts.isEmpty() && texts.stream().noneMatch(this::mayBe);
        }

        private boolean mayBe(String text) {
            if (member.type().isRecord()) {
                return text.matches("(?s).*(curve|flowkgs)\"? *:.*");
            }
            return member.numeric()
                    ? text.matches("[-+]?\\d+")
                    : member.choices().contains(text);
        }
    }

    public Columns(Class<?> type) {
        add("", type);
    }

    private void add(String prefix, Class<?> type) {
        Shape.of(type).fields().forEach((name, member) -> {
            // A register of plants often has a column "fuel" in its own words, which is an extra one.
            if (member.type() != FuelChoice.class) {
                fields.put(folded(prefix + name), new Field(prefix + name, member));
            }
            if (member.type().isRecord() && !member.list()) {
                add(prefix + name + ".", member.type());
            }
        });
    }

    /** The settings of a project, where those of the climate and the regime need no prefix. */
    public static Columns settings() {
        Columns columns = new Columns(Project.class);
        for (Field field : List.copyOf(columns.fields.values())) {
            if (field.path.matches("(climate|regime)\\..*")) {
                columns.fields.putIfAbsent(folded(field.member.name()), field);
            }
        }
        columns.fields
                .values()
                .removeIf(field -> field.member.list()
                        && field.member.type().isRecord()
                        && !field.path.contains("defaults")
                        && !field.path.contains("substations"));
        return columns;
    }

    private static String folded(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("[\\s_\\-\\uFEFF\\u200B]", "");
    }

    public Optional<Field> find(String header) {
        return Optional.ofNullable(fields.get(folded(header)));
    }

    /** The field that a header misspells, cuts short, or gives with another unit or with none. */
    Optional<Field> nearly(String header) {
        String given = folded(header).replaceAll("[,(\\[].*", "");
        if (HARMLESS.contains(given) || given.isEmpty()) {
            return Optional.empty();
        }
        return fields.entrySet().stream()
                .filter(entry -> !EXACT_ONLY.contains(entry.getValue().member.name()))
                .filter(entry -> {
                    String name = entry.getKey();
                    Shape.Member member = entry.getValue().member;
                    String stem = member.numeric() && !Units.of(member.name()).isEmpty() && !name.contains(".")
                            ? folded(Units.label(member.name()))
                            : name;
                    boolean otherUnit = !stem.equals(name)
                            && stem.length() > 3
                            && given.startsWith(stem)
                            && given.substring(stem.length()).matches("(?U).{0,3}|[gkm]cal.*|[^a-z]+");
                    return given.equals(stem)
                            || otherUnit
                            || (given.length() >= 8 && name.startsWith(given))
                            || (name.length() > 3 && Spelling.distance(given, name) <= (name.length() >= 8 ? 2 : 1));
                })
                .min(Comparator.comparing((Map.Entry<String, Field> entry) ->
                                entry.getValue().tolerant())
                        .thenComparingInt(entry -> Spelling.distance(given, entry.getKey())))
                .map(Map.Entry::getValue);
    }
}
