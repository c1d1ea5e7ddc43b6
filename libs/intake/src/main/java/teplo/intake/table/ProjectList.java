package teplo.intake.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import teplo.contracts.project.Building;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.Price;
import teplo.contracts.project.Source;
import teplo.text.Text;

/** A list of a project that may come as a table, or as the features of a layer. */
public enum ProjectList {
    NODES("network.nodes", Node.class, "node"),
    SOURCES("sources", Source.class, "source"),
    BUILDINGS("buildings", Building.class, "building"),
    PIPES("network.pipes", Pipe.class, "line"),
    DEVICES("network.devices", LineDevice.class, "device", "pipe", "kind"),
    PRICES("economics.prices", Price.class, "price", "item", "price"),
    /** No list of the project itself: its rows go to the pumps that they name. */
    CURVES("curves", CurveRow.class, "curve", "flowM3H", "headM");

    private final String path;
    private final Class<?> item;
    private final String idStem;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> marks;

    ProjectList(String path, Class<?> item, String idStem, String... marks) {
        this.path = path;
        this.item = item;
        this.idStem = idStem;
        this.marks = List.of(marks);
    }

    public static Optional<ProjectList> named(String name) {
        return Stream.of(values()).filter(list -> Text.name(list).equals(name)).findFirst();
    }

    /** From the root of the project. */
    public String path() {
        return path;
    }

    /** The id of an item that has none, by its number in its file. */
    String id(int number) {
        return idStem + "-" + number;
    }

    /** The columns without which a table of this name is about something else. */
    public List<String> marks() {
        return marks;
    }

    public Columns columns() {
        return new Columns(item);
    }
}
