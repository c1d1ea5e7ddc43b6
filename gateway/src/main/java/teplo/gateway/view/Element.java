package teplo.gateway.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Construction;
import teplo.contracts.design.Design;
import teplo.contracts.design.Device;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Severity;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Worked;
import teplo.documents.check.FailedCheck;
import teplo.documents.report.WorkedSteps;
import teplo.documents.table.BuildingTables;
import teplo.documents.table.ConstructionTables;
import teplo.documents.table.DesignTables;
import teplo.documents.table.DeviceTables;
import teplo.documents.table.DeviceWords;
import teplo.documents.table.EquipmentTables;
import teplo.documents.table.Fact;
import teplo.documents.table.NetworkTables;
import teplo.documents.table.Table;
import teplo.text.Language;
import teplo.text.Text;

/** All that the tables and the checks say about one building, pipe, node, source or device, with its own record and any stored steps. */
public record Element(String id, Object design, List<Group> groups, List<Worked> worked, List<Fault> checks) {
    /** One row of one table, or the element's fittings or equipment, one to a line. */
    public record Group(String title, List<Fact> facts) {}

    /**
     * A check that fails at this element.
     *
     * @param message about this element; absent where a design of the first release kept only that of a worse one
     */
    public record Fault(
            String rule, Severity severity, @Nullable String message, String remedy) {}

    public static Optional<Element> of(Design design, String kindName, String id, Language language) {
        return Arrays.stream(ElementKind.values())
                .filter(kind -> Text.name(kind).equals(kindName))
                .findFirst()
                .flatMap(kind -> of(design, kind, id, language));
    }

    private static Optional<Element> of(Design design, ElementKind kind, String id, Language language) {
        List<Worked> worked = design.worked().stream()
                .filter(one -> one.id().equals(id) && one.kind().name().equals(kind.name()))
                .toList();
        return stored(design, kind, id)
                .map(stored -> new Element(
                        id,
                        stored,
                        Stream.concat(
                                        tables(design, kind, language).stream().flatMap(table -> groups(table, id)),
                                        parts(design, stored, language))
                                .filter(group -> !group.facts.isEmpty())
                                .toList(),
                        WorkedSteps.worded(worked, language),
                        faults(design, kind, id, language)));
    }

    private static Optional<?> stored(Design design, ElementKind kind, String id) {
        return switch (kind) {
            case BUILDING -> find(design.buildings(), BuildingDesign::id, id);
            case PIPE -> find(design.pipes(), PipeDesign::id, id);
            case NODE -> find(design.nodes(), NodeDesign::id, id);
            case SOURCE -> find(design.sources(), SourceDesign::id, id);
            case DEVICE -> find(design.lineDevices(), DeviceDesign::id, id);
            case PROJECT -> Optional.empty();
        };
    }

    private static <T> Optional<T> find(List<T> all, Function<T, String> idOf, String id) {
        return all.stream().filter(one -> idOf.apply(one).equals(id)).findFirst();
    }

    private static List<Table<?>> tables(Design design, ElementKind kind, Language language) {
        return switch (kind) {
            case BUILDING ->
                List.of(
                        BuildingTables.loads(design, language),
                        BuildingTables.substations(design, language),
                        BuildingTables.exchangers(design, language),
                        BuildingTables.emitters(design, language));
            case PIPE -> List.of(NetworkTables.hydraulics(design, language), NetworkTables.pipework(design, language));
            case NODE -> List.of(NetworkTables.nodes(design, language));
            case SOURCE ->
                List.of(
                        DesignTables.sources(design, language),
                        DeviceTables.pumps(design, language),
                        DesignTables.pumps(design, language),
                        EquipmentTables.fuel(design, language));
            case DEVICE -> List.of(DeviceTables.devices(design, language), DeviceTables.pumps(design, language));
            case PROJECT -> List.of();
        };
    }

    private static Stream<Group> parts(Design design, Object element, Language language) {
        if (element instanceof BuildingDesign building) {
            return Stream.of(equipment(EquipmentTables.of(building), language));
        }
        if (element instanceof SourceDesign source) {
            return Stream.of(equipment(EquipmentTables.of(source), language));
        }
        if (element instanceof PipeDesign pipe) {
            ConstructionTables tables = new ConstructionTables(design, language);
            Table<Construction.Run> runs = tables.runs();
            Table<DeviceDesign> devices = DeviceTables.devices(design, language);
            return Stream.of(
                            devices.rows().stream()
                                    .filter(device -> device.pipe().equals(pipe.id()))
                                    .map(device -> group(devices, device, 0)),
                            Stream.of(new Group(language.label("Fittings"), tables.fittingsOn(pipe.id()))),
                            runs.rows().stream()
                                    .filter(run -> run.pipes().contains(pipe.id()))
                                    .map(run -> group(runs, run, 0)))
                    .flatMap(Function.identity());
        }
        return Stream.empty();
    }

    private static Group equipment(List<Device> devices, Language language) {
        return new Group(
                language.label("Equipment"),
                devices.stream()
                        .map(device -> DeviceWords.fact(device, language))
                        .toList());
    }

    private static List<Fault> faults(Design design, ElementKind kind, String id, Language language) {
        List<Fault> faults = new ArrayList<>();
        for (FailedCheck check : FailedCheck.all(design, language)) {
            for (FailedCheck.Remedy remedy : check.remedies()) {
                remedy.places().stream()
                        .filter(place -> place.kind() == kind && place.id().equals(id))
                        .forEach(place -> faults.add(new Fault(
                                check.stored().rule(), check.stored().severity(), place.message(), remedy.remedy())));
            }
        }
        return faults;
    }

    private static <T> Stream<Group> groups(Table<T> table, String id) {
        return table.rows().stream()
                .filter(row -> id.equals(table.columns().get(0).cell().apply(row)))
                .map(row -> group(table, row, 1));
    }

    private static <T> Group group(Table<T> table, T row, int firstColumn) {
        return new Group(
                table.title(),
                table.columns().stream()
                        .skip(firstColumn)
                        .filter(column -> !column.shown(row).isEmpty())
                        .map(column -> new Fact(column.title(), (column.shown(row) + " " + column.unit()).strip()))
                        .toList());
    }
}
