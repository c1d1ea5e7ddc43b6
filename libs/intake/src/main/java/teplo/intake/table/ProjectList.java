package teplo.intake.table;

import java.util.Optional;
import java.util.stream.Stream;
import teplo.contracts.project.Building;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.Source;
import teplo.text.Text;

/** A list of a project that may come as a table, or as the features of a layer. */
public enum ProjectList {
    NODES("network.nodes", Node.class),
    SOURCES("sources", Source.class),
    BUILDINGS("buildings", Building.class),
    PIPES("network.pipes", Pipe.class);

    private final String path;
    private final Class<?> item;

    ProjectList(String path, Class<?> item) {
        this.path = path;
        this.item = item;
    }

    public static Optional<ProjectList> named(String name) {
        return Stream.of(values()).filter(list -> Text.name(list).equals(name)).findFirst();
    }

    /** From the root of the project. */
    public String path() {
        return path;
    }

    public Columns columns() {
        return new Columns(item);
    }
}
