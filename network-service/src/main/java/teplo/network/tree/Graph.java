package teplo.network.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** The ways with their prices, arranged for searching. Immutable. */
final class Graph {
    final Ways ways;
    final MetrePrice price;
    private final int[][] edgesAt;
    private final double[] factors;
    private final double[] trenches;
    private final BitSet ends = new BitSet();

    /** A vertex that a search has reached. The cheapest comes first, and of two equal ones the lower number. */
    record Reach(double cost, int vertex) implements Comparable<Reach> {
        @Override
        public int compareTo(Reach other) {
            int byCost = Double.compare(cost, other.cost);
            return byCost != 0 ? byCost : Integer.compare(vertex, other.vertex);
        }
    }

    Graph(Ways ways, MetrePrice price, double usualFactor) {
        this.ways = ways;
        this.price = price;
        int[] degrees = new int[ways.vertexCount()];
        for (int edge = 0; edge < ways.edgeCount(); edge++) {
            degrees[ways.edge(edge).a()]++;
            degrees[ways.edge(edge).b()]++;
        }
        edgesAt = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
        for (int edge = ways.edgeCount() - 1; edge >= 0; edge--) {
            edgesAt[ways.edge(edge).a()][--degrees[ways.edge(edge).a()]] = edge;
            edgesAt[ways.edge(edge).b()][--degrees[ways.edge(edge).b()]] = edge;
        }
        factors = new double[ways.edgeCount()];
        Arrays.setAll(
                factors, edge -> Objects.requireNonNullElse(ways.edge(edge).priceFactor(), usualFactor));
        trenches = new double[ways.edgeCount()];
        Arrays.setAll(trenches, edge -> cost(edge, Load.IDLE));
        IntStream.concat(
                        IntStream.range(0, ways.sourceCount()).map(ways::sourceVertex),
                        IntStream.range(0, ways.buildingCount()).map(ways::buildingVertex))
                .filter(vertex -> vertex != Ways.NONE)
                .forEach(ends::set);
    }

    int vertexCount() {
        return edgesAt.length;
    }

    /** In rising order; not to be changed. */
    int[] edgesAt(int vertex) {
        return edgesAt[vertex];
    }

    int other(int edge, int vertex) {
        return ways.edge(edge).other(vertex);
    }

    double lengthM(int edge) {
        return ways.edge(edge).lengthM();
    }

    double factor(int edge) {
        return factors[edge];
    }

    double cost(int edge, Load load) {
        return lengthM(edge) * price.of(load, factors[edge]);
    }

    /** Its cost at the least size. */
    double trench(int edge) {
        return trenches[edge];
    }

    /** Whether it is a building's or a source's. */
    boolean isEnd(int vertex) {
        return ends.get(vertex);
    }

    /** Numbers by vertex, all {@link Ways#NONE}. */
    int[] blank() {
        int[] numbers = new int[vertexCount()];
        Arrays.fill(numbers, Ways.NONE);
        return numbers;
    }

    /** Costs by vertex, all infinite. */
    double[] unreached() {
        double[] costs = new double[vertexCount()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        return costs;
    }

    /** The street vertices that have a way to one of these. */
    BitSet connectedTo(IntStream starts) {
        BitSet seen = new BitSet();
        starts.forEach(seen::set);
        int[] open = Arrays.copyOf(seen.stream().toArray(), vertexCount());
        int count = seen.cardinality();
        for (int i = 0; i < count; i++) {
            for (int edge : edgesAt[open[i]]) {
                int other = other(edge, open[i]);
                if (!isEnd(other) && !seen.get(other)) {
                    seen.set(other);
                    open[count++] = other;
                }
            }
        }
        return seen;
    }
}
