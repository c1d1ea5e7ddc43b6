package teplo.network.solver;

import java.util.List;

/** The hydraulic state of one line. Its arrays are made for the caller, and are handed over without copying. */
public final class LineSolution {
    private final double[] flowsKgS;
    private final double[] dropsPa;
    private final double[] pressuresPa;
    private final double[] fixedInflowsKgS;
    private final Convergence convergence;

    record Convergence(boolean reached, int iterations, double residualPa, List<Integer> worstPipes) {
        static final Convergence DIRECT = new Convergence(true, 0, 0, List.of());
    }

    LineSolution(
            double[] flowsKgS,
            double[] dropsPa,
            double[] pressuresPa,
            double[] fixedInflowsKgS,
            Convergence convergence) {
        this.flowsKgS = flowsKgS;
        this.dropsPa = dropsPa;
        this.pressuresPa = pressuresPa;
        this.fixedInflowsKgS = fixedInflowsKgS;
        this.convergence = convergence;
    }

    /** By pipe, positive from {@code from} to {@code to}; zero if it is closed or cut off. */
    public double[] flowsKgS() {
        return flowsKgS;
    }

    /** By pipe, the loss to friction and fittings; never negative. */
    public double[] dropsPa() {
        return dropsPa;
    }

    /** By node, on the scale of the fixed pressures; NaN if it is cut off, for there is no pressure to tell. */
    public double[] pressuresPa() {
        return pressuresPa;
    }

    /** By part, the net inflow at its fixed node that balances all the others. */
    public double[] fixedInflowsKgS() {
        return fixedInflowsKgS;
    }

    /** Whether the rings closed. If not, mass still balances, but the flows in rings and the pressures are wrong. */
    public boolean converged() {
        return convergence.reached();
    }

    /** How many linear systems were solved; none for a tree. */
    public int iterations() {
        return convergence.iterations();
    }

    /** The most by which the pressures round a ring fail to close. */
    public double residualPa() {
        return convergence.residualPa();
    }

    /** A pipe in each of the few rings that close worst, the worst first; empty after convergence. */
    public List<Integer> worstPipes() {
        return convergence.worstPipes();
    }
}
