package teplo.network.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.RoutingStage;
import teplo.network.state.NetworkState;

/** Finds a cheap forest in which each source has its share: grows three, and improves the best by exchanges. */
final class Search {
    private static final List<Double> BACK_SHARES = List.of(0.03, 0.3, 1.0);
    /** With up to this many buildings, all grown forests are improved before the best is kept. */
    private static final int FEW_BUILDINGS = 2500;

    /** In a small town one large building decides a share, so several divisions among the sources are tried. */
    private static final int MOST_DIVISIONS = 8;
    /** The buildings of all divisions together. */
    private static final int DIVIDED_BUILDINGS = 1000;

    private static final int MOST_SOLVES = 3;

    final Graph graph;
    final Plants plants;
    final Trial trial;
    private final RoutingStage.Request request;
    private final int[] buildings;
    private final Load[] endLoads;
    private Shares shares;
    private List<Forest> runnersUp = List.of();

    Search(RoutingStage.Request request, Ways ways) {
        this.request = request;
        double usualFactor =
                Objects.requireNonNullElse(request.network().defaults().priceFactor(), 1.0);
        graph = new Graph(ways, new MetrePrice(request), usualFactor);
        plants = new Plants(graph, request.plants());
        trial = new Trial(request, graph);
        buildings = Trial.buildings(ways).toArray();
        endLoads = new Load[graph.vertexCount()];
        Arrays.fill(endLoads, Load.NONE);
        Arrays.stream(buildings)
                .forEach(b -> endLoads[ways.buildingVertex(b)] =
                        Load.of(request.consumers().get(b)));
        plants.leaves().forEach(s -> endLoads[plants.vertex(s)] = Load.IDLE);
        shares = shares(unused -> nominalKjKg(), forest(Growth.grow(graph, plants, 1, null)));
    }

    Shares shares() {
        return shares;
    }

    /** For a single root, the trees that came next to the {@link #best}. */
    List<Forest> runnersUp() {
        return runnersUp;
    }

    Forest forest(int[] parentEdges) {
        return new Forest(graph, parentEdges, vertex -> endLoads[vertex]);
    }

    /**
     * Buildings draw more than their nominal flows, as the water cools on its way, and the pipes take heat too. So where
     * that matters the forest is solved, and shaped again for the flows found.
     */
    Forest best() {
        Forest forest = grownAndImproved();
        for (int solves = 0; solves < MOST_SOLVES && shares.bind(); solves++) {
            forest = withSolvedFlows(forest);
            if (shares.fine(forest) == 0) {
                break;
            }
            int[] before = forest.parentEdges();
            new Exchanges(graph, shares).improve(forest);
            if (solves == 0) {
                forest = cheapest(Stream.of(forest, grownAndImproved()));
            }
            if (Arrays.equals(before, forest.parentEdges())) {
                break;
            }
        }
        return forest;
    }

    /** The cheapest first. */
    List<Forest> grown() {
        int divisions = Math.max(1, Math.min(MOST_DIVISIONS, DIVIDED_BUILDINGS / Math.max(1, buildings.length)));
        Stream<Forest> forests = shares.bind()
                ? Districts.of(graph, plants, shares, vertex -> endLoads[vertex], divisions).stream()
                        .flatMap(this::grownIn)
                : grownIn(null);
        return forests.sorted(byWorth()).toList();
    }

    private Stream<Forest> grownIn(int @Nullable [] districts) {
        return BACK_SHARES.stream().map(backShare -> forest(Growth.grow(graph, plants, backShare, districts)));
    }

    private Forest grownAndImproved() {
        List<Forest> starts = buildings.length <= FEW_BUILDINGS ? grown() : grown().subList(0, 1);
        starts.forEach(forest -> new Exchanges(graph, shares).improve(forest));
        List<Forest> found = Kicks.from(starts, shares, byWorth());
        runnersUp = plants.roots().count() == 1 ? found.subList(1, found.size()) : List.of();
        return found.get(0);
    }

    private Forest cheapest(Stream<Forest> forests) {
        return forests.min(byWorth()).orElseThrow();
    }

    /** By how many sources are overloaded, then by how many are idle, and only then by the cost and the fine. */
    private Comparator<Forest> byWorth() {
        return Comparator.<Forest>comparingLong(forest -> plants.roots()
                        .filter(s -> shares.isOverloaded(forest, s))
                        .count())
                .thenComparingLong(forest -> plants.roots()
                        .map(plants::vertex)
                        .filter(root -> forest.load(root).ends() == 0 && !shares.mayIdle(root))
                        .count())
                .thenComparingDouble(forest -> forest.cost() + shares.fine(forest));
    }

    private Forest withSolvedFlows(Forest forest) {
        NetworkState winter = trial.solved(forest);
        for (int tap = 0; tap < buildings.length; tap++) {
            int vertex = graph.ways.buildingVertex(buildings[tap]);
            endLoads[vertex] = endLoads[vertex].inWinter(
                    winter.hydraulics().wanted().flowKgS().get(tap));
        }
        shares = shares(
                s -> {
                    double kjKg = winter.requireHeat().sourceKw().get(s)
                            / winter.hydraulics().fedKgS().get(s);
                    return kjKg > 0 && Double.isFinite(kjKg) ? kjKg : nominalKjKg();
                },
                forest);
        return forest(forest.parentEdges());
    }

    private Shares shares(IntToDoubleFunction kjKg, Forest any) {
        return new Shares(
                plants, Arrays.stream(endLoads).mapToDouble(Load::winterKgS).toArray(), kjKg, any.cost());
    }

    private double nominalKjKg() {
        double loadKw =
                request.consumers().stream().mapToDouble(Consumer::loadKw).sum();
        double flowKgS = request.consumers().stream()
                .mapToDouble(Consumer::nominalFlowKgS)
                .sum();
        return loadKw > 0 && flowKgS > 0 ? loadKw / flowKgS : 1;
    }
}
