package teplo.network.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where pipes may be laid. Vertices and edges are numbered from 0 as they are added. Each source and each building has
 * an end vertex of its own, whose edges lead to street vertices and are its offers: one is used, so no way runs through
 * an end.
 */
public final class Ways {
    public static final int NONE = -1;

    private final List<@Nullable Double> levelsM = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final int[] sources;
    private final int[] buildings;

    /** A stretch of street or an offer. Its factor is the street's own, and absent where the network's default holds. */
    public record Edge(
            int a, int b, double lengthM, @Nullable Double priceFactor) {
        public int other(int vertex) {
            return vertex == a ? b : a;
        }
    }

    public Ways(int sourceCount, int buildingCount) {
        sources = new int[sourceCount];
        buildings = new int[buildingCount];
        Arrays.fill(sources, NONE);
        Arrays.fill(buildings, NONE);
    }

    /** Adds a vertex on a street, with its ground level if that is known. */
    public int addVertex(@Nullable Double levelM) {
        levelsM.add(levelM);
        return levelsM.size() - 1;
    }

    /** Adds the end vertex of a source, which is given by its place in the project. */
    public int addSource(int source, @Nullable Double levelM) {
        sources[source] = addVertex(levelM);
        return sources[source];
    }

    /** Adds the end vertex of a building. One that is not added gets no pipe. */
    public int addBuilding(int building, @Nullable Double levelM) {
        buildings[building] = addVertex(levelM);
        return buildings[building];
    }

    /** Adds a stretch of street or an offer; two vertices may have several edges between them. */
    public int addEdge(int a, int b, double lengthM, @Nullable Double priceFactor) {
        edges.add(new Edge(a, b, lengthM, priceFactor));
        return edges.size() - 1;
    }

    public int vertexCount() {
        return levelsM.size();
    }

    public int edgeCount() {
        return edges.size();
    }

    public Edge edge(int edge) {
        return edges.get(edge);
    }

    public @Nullable Double levelM(int vertex) {
        return levelsM.get(vertex);
    }

    public int sourceCount() {
        return sources.length;
    }

    public int buildingCount() {
        return buildings.length;
    }

    public int sourceVertex(int source) {
        return sources[source];
    }

    /** None for a building that was not added. */
    public int buildingVertex(int building) {
        return buildings[building];
    }
}
