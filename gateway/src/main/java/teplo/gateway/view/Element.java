package teplo.gateway.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Worked;
import teplo.documents.table.BuildingTables;
import teplo.documents.table.DesignTables;
import teplo.documents.table.Fact;
import teplo.documents.table.NetworkTables;
import teplo.documents.table.Table;
import teplo.text.Language;
import teplo.text.Text;

/** All that the tables say about one building, pipe, node or source, with its own record and any stored steps. */
public record Element(String id, Object design, List<Group> groups, List<Worked> worked) {
    /** One row of one table. */
    public record Group(String title, List<Fact> facts) {}

    public static Optional<Element> of(Design design, String kind, String id, Language language) {
        List<Worked> worked = design.worked().stream()
                .filter(one -> one.id().equals(id) && Text.name(one.kind()).equals(kind))
                .toList();
        return switch (kind) {
            case "building" ->
                find(
                        design.buildings(),
                        BuildingDesign::id,
                        id,
                        worked,
                        List.of(
                                BuildingTables.loads(design),
                                BuildingTables.substations(design),
                                BuildingTables.exchangers(design),
                                BuildingTables.emitters(design)));
            case "pipe" ->
                find(
                        design.pipes(),
                        PipeDesign::id,
                        id,
                        worked,
                        List.of(NetworkTables.hydraulics(design), NetworkTables.pipework(design)));
            case "node" -> find(design.nodes(), NodeDesign::id, id, worked, List.of(NetworkTables.nodes(design)));
            case "source" ->
                find(
                        design.sources(),
                        SourceDesign::id,
                        id,
                        worked,
                        List.of(DesignTables.sources(design), DesignTables.pumps(design)));
            default -> Optional.empty();
        };
    }

    private static <T> Optional<Element> find(
            List<T> all, Function<T, String> idOf, String id, List<Worked> worked, List<Table<?>> tables) {
        return all.stream()
                .filter(one -> idOf.apply(one).equals(id))
                .findFirst()
                .map(one -> new Element(
                        id,
                        one,
                        tables.stream().flatMap(table -> groups(table, id)).toList(),
                        worked));
    }

    private static <T> Stream<Group> groups(Table<T> table, String id) {
        return table.rows().stream()
                .filter(row -> id.equals(table.columns().get(0).cell().apply(row)))
                .map(row -> new Group(
                        table.title(),
                        table.columns().stream()
                                .skip(1)
                                .filter(column -> !column.shown(row).isEmpty())
                                .map(column ->
                                        new Fact(column.title(), (column.shown(row) + " " + column.unit()).strip()))
                                .toList()));
    }
}
