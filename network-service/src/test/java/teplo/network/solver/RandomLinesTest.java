package teplo.network.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teplo.physics.Friction.Model;

/** Seeded networks far more uneven than real ones, and very large ones. */
class RandomLinesTest {
    private static final int SEEDS = Integer.getInteger("teplo.seeds", 600);

    @Test
    void everyLineBalancesAndCloses() {
        for (int seed = 0; seed < SEEDS; seed++) {
            TestLine line = randomLine(new Random(seed), true);
            assertThat(line).as("seed %d", seed).satisfies(each -> each.audited(each.solve()));
        }
    }

    @Test
    void neitherDrawingNorOrderNorStartChangesTheFlows() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Random random = new Random(seed);
            TestLine line = randomLine(random, false);
            // Rounding in the lifts of a high hill is enough to stir a ring of short, wide pipes.
            Arrays.setAll(line.elevation, node -> line.elevation[node] / 100);
            LineSolution first = line.solve();
            List<TestLine.Pipe> original = List.copyOf(line.pipes);
            Collections.shuffle(line.pipes, random);
            for (TestLine.Pipe pipe : line.pipes) {
                int from = pipe.from;
                pipe.from = pipe.to;
                pipe.to = from;
            }
            double[] start = random.doubles(original.size(), -100, 100).toArray();
            double[] flows = line.audited(line.solveFrom(start)).flowsKgS();
            for (int pipe = 0; pipe < flows.length; pipe++) {
                assertThat(-flows[line.pipes.indexOf(original.get(pipe))])
                        .as("seed %d", seed)
                        .isCloseTo(first.flowsKgS()[pipe], within(1e-6 * line.flowScale(first) + 1e-6));
            }
        }
    }

    @Test
    void aBridgeIsAPipeWhoseClosingCutsNodesOff() {
        for (int seed = 0; seed < 60; seed++) {
            TestLine line = randomLine(new Random(seed), false);
            Topology topology = line.topology();
            for (int index = 0; index < line.pipes.size(); index++) {
                TestLine.Pipe pipe = line.pipes.get(index);
                boolean wasClosed = pipe.closed;
                pipe.closed = true;
                assertThat(topology.isBridge(index)).isEqualTo(line.topology().cutOffNodes().length > 0);
                pipe.closed = wasClosed;
            }
        }
    }

    @Test
    void aChainOfFiftyThousandPipesSolvesOpenAndAsARing() {
        TestLine line = new TestLine(50_001);
        for (int node = 1; node <= 50_000; node++) {
            line.add(node - 1, node, 2, 0.5);
            line.inflow[node] = -0.002;
        }
        assertThat(line.audited(line.solve()).flowsKgS()[0]).isCloseTo(100, within(1e-8));
        line.add(50_000, 0, 2, 0.5);
        assertThat(line.audited(line.solve()).flowsKgS()[0]).isCloseTo(50, within(1e-5));
    }

    @Test
    void aFullGridSolvesInFewStepsWithLittleFill() {
        int side = 70;
        TestLine line = new TestLine(side * side);
        for (int node = 0; node < side * side; node++) {
            line.inflow[node] = -0.05;
            if (node % side > 0) {
                line.add(node - 1, node, 40, 0.2);
            }
            if (node >= side) {
                line.add(node - side, node, 40, 0.2);
            }
        }
        assertThat(line.audited(line.solve()).iterations()).isLessThan(12);
        // Row by row, the factor would be a band of side^3 entries.
        assertThat(line.topology().rings().matrix().entryCount()).isLessThan(side * side * side / 3);
    }

    /** Shifrinson's law is optional because, falling in the transition, it can allow more than one solution. */
    private static TestLine randomLine(Random random, boolean withShifrinson) {
        int parts = 1 + random.nextInt(3);
        int size = 2 + random.nextInt(30);
        TestLine line = new TestLine(parts * size);
        line.fixed = IntStream.range(0, parts)
                .map(part -> part * size + random.nextInt(size))
                .toArray();
        double load = random.nextInt(12) == 0 ? 0 : logUniform(random, 1e-4, 30);
        double widest = logUniform(random, 0.03, 1.4);
        for (int node = 0; node < parts * size; node++) {
            int first = node / size * size;
            line.elevation[node] = 50 * random.nextDouble();
            line.inflow[node] = random.nextBoolean() ? 0 : load * (0.2 - random.nextDouble());
            if (node > first) {
                line.add(first + random.nextInt(node - first), node, 0, 0);
            }
            for (int extra = 0; extra < 2 && node > first && random.nextInt(3) == 0; extra++) {
                line.add(node, first + random.nextInt(node - first), 0, 0).closed = random.nextInt(8) == 0;
            }
        }
        boolean oneTemperature = random.nextBoolean();
        for (TestLine.Pipe pipe : line.pipes) {
            pipe.length = logUniform(random, 0.1, 2000);
            pipe.bore = logUniform(random, 0.015, widest);
            pipe.model = Model.values()[random.nextInt(withShifrinson ? 3 : 2)];
            boolean smooth = pipe.model != Model.SHIFRINSON && random.nextInt(4) == 0;
            pipe.roughness = smooth ? 0 : logUniform(random, 1e-6, 5e-3);
            pipe.coefficient = random.nextBoolean() ? 0 : 10 * random.nextDouble();
            pipe.extraLength = random.nextBoolean() ? 0 : 0.3 * pipe.length;
            pipe.density = oneTemperature ? 935 : 900 + 100 * random.nextDouble();
            pipe.viscosity = oneTemperature ? 2.1e-4 : logUniform(random, 1.4e-4, 1.7e-3);
        }
        return line;
    }

    private static double logUniform(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
