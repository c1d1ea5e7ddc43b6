package teplo.intake.format;

import java.util.Optional;
import java.util.function.Supplier;
import teplo.contracts.json.Document;
import teplo.intake.gis.Layer;
import teplo.intake.table.Columns;
import teplo.intake.table.Sheet;
import teplo.projection.Projection;
import teplo.text.Message;

/**
 * A file, or a sheet or a layer of one. It is read in the form that is asked of it, and answers empty for a form that it
 * cannot take.
 */
public abstract class Part {
    private final String name;
    private final Message place;

    Part(String name, Message place) {
        this.name = name;
        this.place = place;
    }

    /** The name that says what it holds, such as {@code buildings}. */
    public final String name() {
        return name;
    }

    /** What messages call it. */
    public final Message place() {
        return place;
    }

    /** As a tree of fields. */
    public Optional<Document> document() {
        return Optional.empty();
    }

    /** As rows, under a header that names some of these columns. */
    public Optional<Sheet> table(Columns columns) {
        return Optional.empty();
    }

    /** As features; those that name no coordinate system and are not in degrees are in the project's. */
    public Optional<Layer> layer(Supplier<Optional<Projection>> projectSystem) {
        return Optional.empty();
    }
}
