package teplo.network.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static teplo.network.tree.Ways.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.input.Refusal;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.RoutingStage;
import teplo.network.leastcost.Quotes;

class TreeChoiceTest {
    /** By the catalogue, DN25 costs 718 a metre, DN100 1090 and DN250 2036. DN100 loses 80 Pa/m at about 5.6 kg/s. */
    @Test
    void byTheRulesAMetreCostsThePriceOfItsSize() {
        Town town = new Town(new Random(1), 2, 1, 1, 1).source("{id: s}", 0).building(100, 0, 1);
        MetrePrice price = new MetrePrice(town.request(Town.BY_RULES));
        assertThat(price.of(0, 0, 0, 1)).isZero();
        assertThat(price.of(1, 0.05, 0, 1)).isEqualTo(718);
        assertThat(price.of(2, 0.1, 0, 1)).isCloseTo(718 + (1090 - 718) * 15 / 75.0, within(1e-9));
        assertThat(price.of(9, 5, 0, 2)).isEqualTo(2 * 1090);
        assertThat(price.of(9, 6.5, 0, 1)).isGreaterThan(1090);
        assertThat(new MetrePrice(town.request("{defaults: {nominalDiameterMm: 250, laying: duct}}")).of(1, 0.1, 0, 1))
                .isCloseTo(1.3 * 2036, within(1e-9));
        assertThat(new MetrePrice(town.request("{defaults: {leastNominalDiameterMm: 100}}")).of(1, 0.1, 0, 1))
                .isEqualTo(1090);
    }

    @Test
    void badDefaultsAreRefusedByField() {
        Town town = Town.mixed(1);
        assertThatThrownBy(() -> chosen(town, "{defaults: {nominalDiameterMm: 77}}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("network.defaults.nominalDiameterMm");
    }

    /** Three ways from the source to the building: 100 m of new street, and 300 m or 400 m that are laid already. */
    @Test
    void theShorterOfTwoFreeWaysIsTaken() {
        for (String network : List.of(Town.BY_RULES, "{sizing: least-cost}")) {
            Town town = new Town(new Random(1), 1, 1, 1, 1);
            int far = town.ways.addVertex(null);
            town.ways.addEdge(0, far, 100, null);
            town.ways.addEdge(0, far, 400, 0.0);
            int shorter = town.ways.addEdge(0, far, 300, 0.0);
            town.source("{id: s}", 0).building(100, 0, far);
            assertThat(chosen(town, network)[far]).isEqualTo(shorter);
        }
    }

    @Test
    void anExchangeChangesTheSumByWhatItPromisesAndLeavesAForest() {
        int made = 0;
        for (long seed = 0; seed < 6; seed++) {
            Town town = Town.mixed(seed);
            Search search = new Search(town.request(seed % 3 == 0 ? Town.AT_LEAST_COST : Town.BY_RULES), town.ways);
            Exchanges exchanges = new Exchanges(search.graph, search.shares());
            Forest forest = search.grown().get(0);
            Random random = new Random(seed);
            for (int i = 0; i < 150; i++) {
                List<Ring.Opening> openings =
                        exchanges.at(forest, random.nextInt(town.ways.vertexCount()), Double.POSITIVE_INFINITY);
                if (!openings.isEmpty()) {
                    Ring.Opening any = openings.get(random.nextInt(openings.size()));
                    double before = forest.cost();
                    forest.rehang(any.way(), any.cut());
                    assertIsForest(town, forest.parentEdges());
                    assertThat(search.forest(forest.parentEdges()).cost())
                            .isCloseTo(before + any.change(), within(1e-3));
                    made++;
                }
            }
            double before = forest.cost();
            exchanges.improve(forest);
            assertThat(search.forest(forest.parentEdges()).cost()).isLessThan(before);
            assertThat(search.best().cost())
                    .isLessThanOrEqualTo(search.grown().get(0).cost());
        }
        assertThat(made).isGreaterThan(250);
    }

    @Test
    void byTheRulesSmallGridsComeNearTheBestOfAllTrees() {
        for (int seed = 0; seed < 12; seed++) {
            assertThat(excess(smallGrid(seed, 4, 3), Town.BY_RULES, search -> Forest::cost))
                    .isBetween(-1e-9, 0.001);
        }
    }

    @Test
    void atLeastCostSmallGridsComeNearTheBestOfAllTrees() {
        for (int seed = 0; seed < 3; seed++) {
            Quotes quotes = new Quotes(Overrides.NONE);
            assertThat(excess(
                            smallGrid(seed, 3, 3),
                            Town.AT_LEAST_COST,
                            search -> forest -> quotes.of(search.trial.of(forest))))
                    .isBetween(-1e-9, 0.001);
        }
    }

    private static Town smallGrid(long seed, int columns, int rows) {
        Random random = new Random(31 * seed + 7);
        Town town = new Town(random, columns, rows, 1, 8).source("{id: s}", random.nextInt(columns * rows));
        IntStream.range(0, 8)
                .forEach(
                        b -> town.building(15 * Math.pow(400, random.nextDouble()), 0, random.nextInt(columns * rows)));
        return town;
    }

    private static double excess(Town town, String network, Function<Search, ToDoubleFunction<Forest>> measure) {
        Search search = new Search(town.request(network), town.ways);
        ToDoubleFunction<Forest> cost = measure.apply(search);
        double least = allTrees(town).stream()
                .map(search::forest)
                .mapToDouble(cost)
                .min()
                .orElseThrow();
        return cost.applyAsDouble(search.forest(chosen(town, network))) / least - 1;
    }

    /** Every spanning tree of the streets without its idle twigs, once; each end has one offer. */
    private static List<int[]> allTrees(Town town) {
        Ways ways = town.ways;
        List<int[]> trees = new ArrayList<>();
        Set<BitSet> seen = new HashSet<>();
        for (int streets = 0; streets < 1 << town.streets; streets++) {
            if (Integer.bitCount(streets) != town.crossings - 1) {
                continue;
            }
            int[] parents = spanned(town, streets);
            int[] kept = new int[parents.length];
            Arrays.fill(kept, NONE);
            BitSet edges = new BitSet();
            if (Arrays.stream(parents).filter(edge -> edge == NONE).count() == 1) {
                for (int b = 0; b < ways.buildingCount(); b++) {
                    for (int at = ways.buildingVertex(b);
                            parents[at] != NONE;
                            at = ways.edge(parents[at]).other(at)) {
                        kept[at] = parents[at];
                        edges.set(parents[at]);
                    }
                }
                if (seen.add(edges)) {
                    trees.add(kept);
                }
            }
        }
        return trees;
    }

    private static int[] spanned(Town town, int streets) {
        Ways ways = town.ways;
        int[] parents = new int[ways.vertexCount()];
        Arrays.fill(parents, NONE);
        long reached = 1L << ways.sourceVertex(0);
        for (long before = 0; before != reached; ) {
            before = reached;
            for (int edge = 0; edge < ways.edgeCount(); edge++) {
                Ways.Edge one = ways.edge(edge);
                boolean hasA = (reached >> one.a() & 1) == 1;
                if ((edge >= town.streets || (streets >> edge & 1) == 1) && hasA != ((reached >> one.b() & 1) == 1)) {
                    int next = hasA ? one.b() : one.a();
                    parents[next] = edge;
                    reached |= 1L << next;
                }
            }
        }
        return parents;
    }

    static int[] chosen(Town town, String network) {
        RoutingStage.Request request = town.request(network);
        int[] parents = TreeChoice.parentEdges(request, town.ways, new Findings.Builder());
        assertIsForest(town, parents);
        return parents;
    }

    /** Every building hangs on a source, every end has one pipe, and every twig leads to an end or is an outlet. */
    private static void assertIsForest(Town town, int[] parents) {
        Ways ways = town.ways;
        int[] degrees = new int[parents.length];
        BitSet needed = new BitSet();
        int[] sources =
                IntStream.range(0, ways.sourceCount()).map(ways::sourceVertex).toArray();
        int[] ends = IntStream.concat(
                        Arrays.stream(sources), Trial.buildings(ways).map(ways::buildingVertex))
                .toArray();
        for (int end : ends) {
            int at = end;
            for (int steps = 0; parents[at] != NONE && steps < parents.length; steps++) {
                needed.set(at);
                at = ways.edge(parents[at]).other(at);
            }
            assertThat(sources).contains(at);
        }
        for (int at = 0; at < parents.length; at++) {
            if (parents[at] != NONE) {
                int parent = ways.edge(parents[at]).other(at);
                degrees[at]++;
                degrees[parent]++;
                assertThat(needed.get(at) || parents[parent] == NONE).isTrue();
            }
        }
        assertThat(Arrays.stream(ends).map(end -> degrees[end]).toArray()).containsOnly(1);
    }
}
