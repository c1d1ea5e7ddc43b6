package teplo.network.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import teplo.physics.Friction.Model;

/** Lines small enough to solve by hand. */
class LineSolverTest {
    @Test
    void onePipeLosesFrictionFittingsAndHeight() {
        TestLine line = new TestLine(2);
        TestLine.Pipe pipe = line.add(1, 0, 90, 0.1);
        pipe.model = Model.SHIFRINSON;
        pipe.roughness = 0.16e-3; // f = 0.11 x 0.0016^0.25 = 0.022
        pipe.extraLength = 10;
        pipe.coefficient = 3;
        line.elevation[1] = 10;
        line.inflow[1] = -2.5 * Math.PI; // 1 m/s
        LineSolution solution = line.audited(line.solve());
        assertThat(solution.flowsKgS()).containsExactly(-2.5 * Math.PI);
        assertThat(solution.dropsPa()[0]).isCloseTo((22 + 3) * 500, within(1e-6));
        assertThat(solution.pressuresPa()[1]).isCloseTo(1e6 - 12_500 - 98_100, within(1e-6));
        assertThat(solution.iterations()).isZero();
    }

    @Test
    void roughParallelPipesShareByTheRootOfTheirLengths() {
        TestLine line = new TestLine(2);
        line.add(0, 1, 100, 0.1).model = Model.SHIFRINSON;
        line.add(1, 0, 400, 0.1).model = Model.SHIFRINSON;
        line.inflow[1] = -30;
        assertThat(line.audited(line.solve()).flowsKgS()).containsExactly(new double[] {20, -10}, within(1e-6));
    }

    @Test
    void laminarParallelPipesShareByTheFourthPowerOfTheirBores() {
        TestLine line = new TestLine(2);
        line.add(0, 1, 100, 0.1);
        line.add(0, 1, 100, 0.2);
        line.inflow[1] = -0.017;
        assertThat(line.audited(line.solve()).flowsKgS()).containsExactly(new double[] {0.001, 0.016}, within(1e-10));
    }

    @Test
    void aBalancedCrossPipeCarriesNothing() {
        TestLine line = new TestLine(4);
        line.add(0, 1, 100, 0.1);
        line.add(0, 2, 100, 0.1);
        line.add(1, 3, 50, 0.08);
        line.add(2, 3, 50, 0.08);
        line.add(1, 2, 1, 0.5);
        line.inflow[3] = -10;
        assertThat(line.audited(line.solve()).flowsKgS()).containsExactly(new double[] {5, 5, 5, 5, 0}, within(1e-6));
    }

    @Test
    void unequalDensitiesDriveACirculation() {
        TestLine line = new TestLine(2);
        line.add(0, 1, 100, 0.02).density = 999;
        line.add(1, 0, 100, 0.02);
        line.elevation[1] = 1;
        double poiseuille = 128 * 1e-3 * 100 / (Math.PI * Math.pow(0.02, 4)) * (1 / 999.0 + 1 / 1000.0);
        assertThat(line.audited(line.solve()).flowsKgS()[0]).isCloseTo(9.81 / poiseuille, within(1e-11));
    }

    @Test
    void anIdleRingOnAHillStandsExactlyStill() {
        TestLine line = twoRingsOnABridge();
        line.inflow[5] = -3;
        double[] loaded = line.audited(line.solve()).flowsKgS();
        line.inflow[5] = 0;
        for (LineSolution solution : new LineSolution[] {line.solve(), line.solveFrom(loaded)}) {
            assertThat(line.audited(solution).flowsKgS()).endsWith(0, 0, 0, 0);
        }
    }

    @Test
    void withNoLoadThePressureIsHydrostatic() {
        TestLine line = twoRingsOnABridge();
        line.inflow[2] = 0;
        LineSolution solution = line.audited(line.solve());
        assertThat(solution.flowsKgS()).containsOnly(0);
        assertThat(solution.pressuresPa()[5]).isCloseTo(1e6 - 9810 * line.elevation[5], within(1e-6));
    }

    @Test
    void aSolvedStateNeedsNoIteration() {
        TestLine line = twoRingsOnABridge();
        assertThat(line.solveFrom(line.solve().flowsKgS()).iterations()).isZero();
    }

    @Test
    void tellsBridgesFromRings() {
        Topology topology = twoRingsOnABridge().topology();
        assertThat(topology.ringCount()).isEqualTo(2);
        for (int pipe = 0; pipe < 7; pipe++) {
            assertThat(topology.isBridge(pipe)).isEqualTo(pipe == 3);
        }
    }

    @Test
    void aPartCutOffHasNoPressureAndTakesNoLoad() {
        TestLine line = twoRingsOnABridge();
        line.pipes.get(3).closed = true;
        assertThat(line.topology().cutOffNodes()).containsExactly(3, 4, 5);
        assertThat(line.solve().pressuresPa()[4]).isNaN();
        line.inflow[4] = -1;
        assertThatIllegalArgumentException().isThrownBy(line::solve).withMessageContaining("Node 4 is cut off");
        line.fixed = new int[] {0, 5};
        assertThat(line.audited(line.solve()).fixedInflowsKgS()).containsExactly(8, 1);
    }

    @Test
    void aFailureSaysWhere() {
        TestLine line = twoRingsOnABridge();
        line.inflow[2] = -1e170;
        LineSolution solution = line.solve();
        assertThat(solution.converged()).isFalse();
        assertThat(solution.worstPipes()).contains(1);
        line.inflow[3] = -1e170;
        assertThatIllegalArgumentException().isThrownBy(line::solve).withMessageContaining("Pipe 3: the loss");
    }

    @Test
    void refusesASecondFixedPressureInOnePart() {
        TestLine line = twoRingsOnABridge();
        line.fixed = new int[] {0, 5};
        assertThatIllegalArgumentException().isThrownBy(line::topology).withMessageContaining("Nodes 0 and 5");
    }

    @Test
    void namesThePipeAndFieldThatMakeNoSense() {
        assertRefused(pipe -> pipe.length = 0, "Pipe 4: lengthM");
        assertRefused(pipe -> pipe.bore = 0, "Pipe 4: boreM");
        assertRefused(pipe -> pipe.roughness = -1, "Pipe 4: roughnessM");
        assertRefused(pipe -> pipe.viscosity = Double.NaN, "Pipe 4: viscosityPaS");
        assertRefused(pipe -> pipe.to = pipe.from, "Pipe 4 runs from node 3 to node 3");
    }

    private static void assertRefused(Consumer<TestLine.Pipe> fault, String message) {
        TestLine line = twoRingsOnABridge();
        fault.accept(line.pipes.get(4));
        assertThatIllegalArgumentException().isThrownBy(line::solve).withMessageContaining(message);
    }

    private static TestLine twoRingsOnABridge() {
        TestLine line = new TestLine(6);
        int[][] ends = {{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 5}, {5, 3}};
        for (int[] pipe : ends) {
            line.add(pipe[0], pipe[1], 70 + 11 * pipe[0], 0.1).coefficient = 2;
            line.elevation[pipe[0]] = 3.7 * Math.sqrt(pipe[0]);
        }
        line.inflow[2] = -8;
        return line;
    }
}
