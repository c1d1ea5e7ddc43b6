package teplo.contracts.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;

/**
 * A supply and a return pipe between two nodes, drawn either way.
 *
 * @param bends the route's corners, crests and dips between its ends, in order from {@code from}
 */
public record Pipe(
        @Doc("Id") String id,
        @Doc("From node") String from,
        @Doc("To node") String to,

        @Doc(value = "Length", help = "From the coordinates if left out; 0 for a valve or a joint")
        @Range(min = 0, max = 100_000)
        @Nullable
        Double lengthM,

        @Doc("Closed by a valve") @Default("false") boolean closed,

        @Doc("Corners of the route") @Items(max = 1_000_000) @Nullable
        List<Point> bends,

        @Inline PipeSettings settings) {
    /** The same pipe in a series. */
    public Pipe in(PipeName.Series series) {
        return new Pipe(id, from, to, lengthM, closed, bends, settings.in(series));
    }

    /** From its first node through its bends to its second; empty if an end has no coordinates. */
    public List<Point> route(Node first, Node second) {
        Point start = first.point();
        Point end = second.point();
        if (start == null || end == null) {
            return List.of();
        }
        List<Point> points = new ArrayList<>(List.of(start));
        points.addAll(Objects.requireNonNullElse(bends, List.of()));
        points.add(end);
        return points;
    }
}
