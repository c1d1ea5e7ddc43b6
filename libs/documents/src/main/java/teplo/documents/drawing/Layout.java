package teplo.documents.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.project.Point;

/**
 * Where each node is drawn: at its coordinates or, unless all nodes have them, in a schematic that grows from the
 * sources to the right.
 */
public final class Layout {
    private static final double STEP = 40;

    private final Graph graph;
    private final boolean schematic;
    private final Point[] places;

    public Layout(Design design, Graph graph) {
        this.graph = graph;
        List<NodeDesign> nodes = design.nodes();
        places = new Point[nodes.size()];
        for (int i = 0; i < places.length; i++) {
            Double x = nodes.get(i).xM();
            Double y = nodes.get(i).yM();
            if (x != null && y != null) {
                places[i] = new Point(x, y);
            }
        }
        schematic = Arrays.stream(places).anyMatch(Objects::isNull);
        if (schematic) {
            sketch(design);
        }
    }

    /** Whether the places are made up, and so not to scale. */
    public boolean schematic() {
        return schematic;
    }

    public Point place(@Nullable String nodeId) {
        return places[graph.index(nodeId)];
    }

    /** The points of a pipe, from its {@code from} node to its {@code to} node. */
    public List<Point> course(PipeDesign pipe) {
        Point from = place(pipe.from());
        Point to = place(pipe.to());
        List<Point> course = new ArrayList<>(List.of(from));
        if (!schematic && pipe.bends() != null) {
            course.addAll(pipe.bends());
        } else if (schematic && from.xM() != to.xM() && from.yM() != to.yM()) {
            Point left = from.xM() < to.xM() ? from : to;
            Point right = from.xM() < to.xM() ? to : from;
            course.add(new Point(left.xM() + STEP / 4, right.yM()));
        }
        course.add(to);
        return course;
    }

    /** Depth gives the column, and each end of a branch has a row of its own. */
    private void sketch(Design design) {
        int[] parents = new int[places.length];
        int[] depths = new int[places.length];
        Arrays.fill(depths, -1);
        List<Integer> order = new ArrayList<>();
        IntStream roots = IntStream.concat(
                design.sources().stream().mapToInt(source -> graph.index(source.node())),
                IntStream.range(0, places.length));
        roots.forEachOrdered(root -> {
            if (depths[root] < 0) {
                grow(root, parents, depths, order);
            }
        });
        int[] rows = new int[places.length];
        for (int i = order.size() - 1; i >= 0; i--) {
            int node = order.get(i);
            rows[node] = Math.max(rows[node], 1);
            if (parents[node] >= 0) {
                rows[parents[node]] += rows[node];
            }
        }
        int rowCount = order.stream()
                .filter(node -> parents[node] < 0)
                .mapToInt(node -> rows[node])
                .sum();
        double rowM = STEP * Math.min(0.5, 0.8 * (Arrays.stream(depths).max().orElse(0) + 1) / Math.max(1, rowCount));
        int[] nextRow = new int[places.length];
        int nextRootRow = 0;
        for (int node : order) {
            int row = parents[node] < 0 ? nextRootRow : nextRow[parents[node]];
            if (parents[node] < 0) {
                nextRootRow += rows[node];
            } else {
                nextRow[parents[node]] += rows[node];
            }
            nextRow[node] = row;
            places[node] = new Point(depths[node] * STEP, -(row + (rows[node] - 1) / 2.0) * rowM);
        }
    }

    private void grow(int root, int[] parents, int[] depths, List<Integer> order) {
        parents[root] = -1;
        depths[root] = 0;
        int next = order.size();
        order.add(root);
        for (; next < order.size(); next++) {
            int node = order.get(next);
            for (PipeDesign pipe : graph.pipesAt(node)) {
                int other = graph.otherEnd(pipe, node);
                if (depths[other] < 0) {
                    parents[other] = node;
                    depths[other] = depths[node] + 1;
                    order.add(other);
                }
            }
        }
    }
}
