package teplo.network.optional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teplo.network.optional.Pruning.Client;
import teplo.network.optional.Pruning.Link;
import teplo.network.optional.Tolls.Run;

class PruningTest {
    private static BitSet bits(int... set) {
        BitSet bits = new BitSet();
        IntStream.of(set).forEach(bits::set);
        return bits;
    }

    @Test
    void noSubsetOfASmallTreeIsWorthMore() {
        Random random = new Random(16);
        for (int trial = 0; trial < 400; trial++) {
            int nodes = 2 + random.nextInt(8);
            int[] parents = IntStream.range(0, nodes)
                    .map(n -> n == 0 ? 0 : random.nextInt(n))
                    .toArray();
            double[] costs = random.doubles(nodes, 0, 10).toArray();
            List<Link> pipes = new ArrayList<>();
            for (int n = 1; n < nodes; n++) {
                pipes.add(random.nextBoolean() ? new Link(n, parents[n], costs[n]) : new Link(parents[n], n, costs[n]));
            }
            Collections.shuffle(pipes, random);
            boolean allOptional = random.nextBoolean();
            double mostGain = random.nextBoolean() ? 6 : 20;
            List<Client> clients = IntStream.range(0, 1 + random.nextInt(7))
                    .mapToObj(c -> new Client(
                            random.nextInt(nodes),
                            random.nextDouble(-5, mostGain),
                            allOptional || random.nextInt(4) > 0))
                    .toList();

            BitSet staying = new Pruning(nodes, pipes, bits(0)).staying(clients);

            double best = IntStream.range(1, 1 << clients.size())
                    .mapToDouble(subset -> worth(BitSet.valueOf(new long[] {subset}), clients, parents, costs))
                    .max()
                    .orElseThrow();
            assertThat(staying.isEmpty()).isFalse();
            assertThat(worth(staying, clients, parents, costs))
                    .as("trial %d", trial)
                    .isCloseTo(best, within(1e-9));
        }
    }

    /** A pipe is paid if it leads to one who stays, or if it leads to nobody and the pipe before it is paid. */
    private static double worth(BitSet staying, List<Client> clients, int[] parents, double[] costs) {
        BitSet serving = new BitSet();
        BitSet paid = bits(0);
        double worth = 0;
        for (int c = 0; c < clients.size(); c++) {
            if (!staying.get(c) && !clients.get(c).optional()) {
                return Double.NEGATIVE_INFINITY;
            }
            worth += staying.get(c) ? clients.get(c).gain() : 0;
            for (int node = clients.get(c).node(); node != 0; node = parents[node]) {
                serving.set(node);
                paid.set(node, paid.get(node) || staying.get(c));
            }
        }
        for (int node = 1; node < parents.length; node++) {
            paid.set(node, paid.get(node) || (!serving.get(node) && paid.get(parents[node])));
            worth -= paid.get(node) ? costs[node] : 0;
        }
        return worth;
    }

    @Test
    void ringsAndTheWayBetweenSourcesAreNotChargedToAnyone() {
        List<Link> pipes = List.of(
                new Link(0, 1, 100),
                new Link(1, 2, 100),
                new Link(2, 3, 100),
                new Link(3, 1, 100),
                new Link(3, 4, 100),
                new Link(0, 5, 100),
                new Link(5, 6, 100));
        List<Client> clients = IntStream.of(2, 4, 5)
                .mapToObj(node -> new Client(node, 1, true))
                .toList();
        assertThat(new Pruning(7, pipes, bits(0, 6)).staying(clients)).isEqualTo(bits(0, 2));
    }

    @Test
    void aPipeIsSharedByTheFlowsBehindItAlsoWhereTheyMeet() {
        // Node 1 draws 1 kg/s, and node 3 draws 4: 2 by way of node 1, and 2 from a second source at node 2.
        double[] tolls = Tolls.perKgS(
                List.of(new Run(1, 3, 2, 10), new Run(0, 1, 3, 30), new Run(2, 3, 2, 6)), new double[] {3, 0, 2, 0});
        assertThat(tolls).containsExactly(new double[] {0, 10, 0, (2 * 10 + 10 + 6) / 4.0}, within(1e-12));
    }

    @Test
    void waterThatCirclesARingStillBearsItsWayThere() {
        double[] tolls = Tolls.perKgS(
                List.of(new Run(0, 3, 1, 8), new Run(3, 2, 2, 0), new Run(2, 1, 2, 0), new Run(1, 3, 1, 0)),
                new double[] {1, 0, 0, 0});
        assertThat(tolls[1]).isBetween(4.0, 8.0);
    }
}
