package teplo.network.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import teplo.physics.Friction.Model;

/** A line under construction, with an audit of its solution that shares no code with the solver. */
final class TestLine {
    static final double DENSITY = 1000;
    static final double VISCOSITY = 1e-3;
    static final double FIXED_PA = 1e6;

    final List<Pipe> pipes = new ArrayList<>();
    final double[] inflow;
    final double[] elevation;
    int[] fixed = {0};

    static final class Pipe {
        int from;
        int to;
        double length;
        double bore;
        double roughness = 5e-4;
        double coefficient;
        double extraLength;
        double density = DENSITY;
        double viscosity = VISCOSITY;
        Model model = Model.COLEBROOK_WHITE;
        boolean closed;
    }

    TestLine(int nodes) {
        inflow = new double[nodes];
        elevation = new double[nodes];
    }

    Pipe add(int from, int to, double length, double bore) {
        Pipe pipe = new Pipe();
        pipe.from = from;
        pipe.to = to;
        pipe.length = length;
        pipe.bore = bore;
        pipes.add(pipe);
        return pipe;
    }

    Topology topology() {
        boolean[] closed = new boolean[pipes.size()];
        for (int i = 0; i < closed.length; i++) {
            closed[i] = pipes.get(i).closed;
        }
        int[] from = pipes.stream().mapToInt(pipe -> pipe.from).toArray();
        return Topology.of(
                inflow.length, from, pipes.stream().mapToInt(pipe -> pipe.to).toArray(), closed, fixed);
    }

    LineSolution solve() {
        return solveFrom(null);
    }

    LineSolution solveFrom(double[] start) {
        Pipes data = new Pipes(pipes.size());
        for (int i = 0; i < pipes.size(); i++) {
            Pipe pipe = pipes.get(i);
            data.lengthM[i] = pipe.length;
            data.boreM[i] = pipe.bore;
            data.roughnessM[i] = pipe.roughness;
            data.lossCoefficient[i] = pipe.coefficient;
            data.extraLengthM[i] = pipe.extraLength;
            data.densityKgM3[i] = pipe.density;
            data.viscosityPaS[i] = pipe.viscosity;
            data.model[i] = pipe.model;
            data.liftPa[i] = lift(pipe);
        }
        double[] pressures = new double[fixed.length];
        Arrays.fill(pressures, FIXED_PA);
        return LineSolver.solve(topology(), data, inflow, pressures, start);
    }

    /** Asserts convergence, mass balance at every node and the pressure law along every open pipe. */
    LineSolution audited(LineSolution solution) {
        assertThat(solution.converged())
                .as("converged; residual %s Pa", solution.residualPa())
                .isTrue();
        double[] surplus = inflow.clone();
        for (int part = 0; part < fixed.length; part++) {
            surplus[fixed[part]] = solution.fixedInflowsKgS()[part];
        }
        double worstPa = 0;
        for (int i = 0; i < pipes.size(); i++) {
            Pipe pipe = pipes.get(i);
            double flow = solution.flowsKgS()[i];
            surplus[pipe.from] -= flow;
            surplus[pipe.to] += flow;
            double drop = drop(pipe, Math.abs(flow));
            double fall = solution.pressuresPa()[pipe.from] - solution.pressuresPa()[pipe.to];
            double gap = pipe.closed ? flow : fall - Math.signum(flow) * drop - lift(pipe);
            worstPa = Math.max(worstPa, Math.abs(gap) + Math.abs(drop - solution.dropsPa()[i]) - 1e-9 * drop);
        }
        assertThat(worstPa).as("pressure law").isLessThan(2e-3 + 2e-11 * largest(solution.pressuresPa()));
        assertThat(largest(surplus)).as("mass balance").isLessThanOrEqualTo(1e-12 * flowScale(solution));
        return solution;
    }

    double flowScale(LineSolution solution) {
        return Arrays.stream(inflow).map(Math::abs).sum() + largest(solution.flowsKgS());
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private double lift(Pipe pipe) {
        return pipe.density * 9.81 * (elevation[pipe.to] - elevation[pipe.from]);
    }

    private static double drop(Pipe pipe, double flow) {
        if (flow == 0) {
            return 0;
        }
        double velocity = flow / (pipe.density * Math.PI * pipe.bore * pipe.bore / 4);
        double reynolds = velocity * pipe.bore * pipe.density / pipe.viscosity;
        double factor = 64 / reynolds;
        if (reynolds > 2300) {
            double share = Math.min(1, (reynolds - 2300) / 1700);
            factor = (1 - share) * 64 / 2300 + share * turbulent(pipe, Math.max(reynolds, 4000));
        }
        double coefficient = factor * (pipe.length + pipe.extraLength) / pipe.bore + pipe.coefficient;
        return coefficient * pipe.density * velocity * velocity / 2;
    }

    private static double turbulent(Pipe pipe, double reynolds) {
        double relative = pipe.roughness / pipe.bore;
        if (pipe.model != Model.COLEBROOK_WHITE) {
            return 0.11 * Math.pow(relative + (pipe.model == Model.ALTSHUL ? 68 / reynolds : 0), 0.25);
        }
        double x = 7;
        for (int i = 0; i < 18; i++) {
            x = -2 * Math.log10(relative / 3.7 + 2.51 * x / reynolds);
        }
        return 1 / (x * x);
    }
}
