package teplo.network.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static teplo.network.tree.Ways.NONE;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharesTest {
    private static final int SIDE = 8;
    private static final int[] CORNERS = {0, SIDE * SIDE - 1, SIDE - 1};

    /** A building of 50 to 250 kW at every crossing, and sources in the corners. */
    private static Town town(long seed, String... sources) {
        Random random = new Random(seed);
        Town town = new Town(random, SIDE, SIDE, sources.length, SIDE * SIDE);
        IntStream.range(0, sources.length).forEach(s -> town.source(sources[s], CORNERS[s]));
        IntStream.range(0, SIDE * SIDE).forEach(at -> town.building(50 + 200 * random.nextDouble(), 0, at));
        return town;
    }

    /** By source, the load of its tree. */
    private static double[] loadsKw(Town town) {
        int[] parents = TreeChoiceTest.chosen(town, Town.BY_RULES);
        var consumers = town.request(Town.BY_RULES).consumers();
        double[] loadsKw = new double[town.ways.sourceCount()];
        for (int b = 0; b < town.ways.buildingCount(); b++) {
            int at = town.ways.buildingVertex(b);
            while (parents[at] != NONE) {
                at = town.ways.edge(parents[at]).other(at);
            }
            loadsKw[at - town.ways.sourceVertex(0)] += consumers.get(b).loadKw();
        }
        return loadsKw;
    }

    private static double percent(double[] loadsKw, int source) {
        return 100 * loadsKw[source] / Arrays.stream(loadsKw).sum();
    }

    @Test
    void aGreaterShareGetsMoreOfTheTown() {
        for (long seed = 0; seed < 2; seed++) {
            double before = 0;
            for (int share = 10; share <= 90; share += 20) {
                double got = percent(loadsKw(town(seed, "{id: a}", "{id: b, sharePercent: " + share + "}")), 1);
                assertThat(got).isCloseTo(share, within(1.5)).isGreaterThan(before);
                before = got;
            }
        }
    }

    @Test
    void sourcesWithNothingSetShareTheRest() {
        double[] loadsKw = loadsKw(town(1, "{id: a}", "{id: b, sharePercent: 50}", "{id: c}"));
        assertThat(percent(loadsKw, 1)).isCloseTo(50, within(1.5));
        assertThat(Math.min(percent(loadsKw, 0), percent(loadsKw, 2))).isPositive();
    }

    @Test
    void sharesThatDoNotAddUpKeepTheirProportion() {
        double[] loadsKw = loadsKw(town(2, "{id: a, sharePercent: 10}", "{id: b, sharePercent: 30}"));
        assertThat(percent(loadsKw, 1)).isCloseTo(75, within(1.5));
    }

    @Test
    void aSourceSetToNothingGetsNoBuildings() {
        Town town = town(3, "{id: a}", "{id: b, flowKgS: 0}");
        assertThat(loadsKw(town)[1]).isZero();
        assertThat(TreeChoiceTest.chosen(town, Town.BY_RULES)[town.ways.sourceVertex(1)])
                .isNotEqualTo(NONE);
    }

    @Test
    void aTreeKeepsWithinItsSourcesHeat() {
        assertThat(loadsKw(town(4, "{id: a}", "{id: b}"))[1]).isGreaterThan(4000);
        assertThat(loadsKw(town(4, "{id: a}", "{id: b, maxHeatKw: 2000}"))[1]).isBetween(1000.0, 2000.0);
    }

    @Test
    void treesAreJoinedWhereOneBuildingTakesItAll() {
        assertThat(roots("{id: a}", "{id: b, sharePercent: 40}")).isEqualTo(1);
        assertThat(roots("{id: a, returnPressureKpa: 200}", "{id: b, sharePercent: 40, returnPressureKpa: 200}"))
                .isEqualTo(2);
    }

    private static long roots(String first, String second) {
        Town town = new Town(new Random(1), 5, 1, 2, 1)
                .source(first, 0)
                .source(second, 4)
                .building(900, 0, 2);
        int[] parents = TreeChoiceTest.chosen(town, Town.BY_RULES);
        return IntStream.of(0, 1)
                .filter(s -> parents[town.ways.sourceVertex(s)] == NONE)
                .count();
    }
}
