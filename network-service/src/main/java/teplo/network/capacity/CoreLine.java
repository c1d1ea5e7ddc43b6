package teplo.network.capacity;

import java.util.Arrays;
import teplo.network.circuit.NodalMatrix;

/**
 * One line of a core, made linear about a trial state. All figures are changes from the state with nothing added, and
 * pressures are relative to the holder's. Draws and lifts are noted first, and the next solve uses them up. For one thread.
 */
final class CoreLine {
    /** Flows by pipe and pressures by node of the core. */
    static final class Change {
        final double[] kgS;
        final double[] pa;

        Change(Core core) {
            kgS = new double[core.pipes.length];
            pa = new double[core.nodes.length];
        }

        void set(Change other) {
            System.arraycopy(other.kgS, 0, kgS, 0, kgS.length);
            System.arraycopy(other.pa, 0, pa, 0, pa.length);
        }

        void add(double times, Change other) {
            for (int pipe = 0; pipe < kgS.length; pipe++) {
                kgS[pipe] += times * other.kgS[pipe];
            }
            for (int node = 0; node < pa.length; node++) {
                pa[node] += times * other.pa[node];
            }
        }
    }

    private final Core core;
    private final CoreLaws laws;
    private final NodalMatrix.Factor factor;
    private final double[] drawnKgS;
    private final double[] liftPa;
    private final double[] trialKgS;
    private final double[] slopes;
    private final double[] fallPa;
    private final double[] conductances;
    private final double[] chainFallPa;
    private final double[] circulationKgS;
    private final double[] junctionPa;

    CoreLine(Core core, CoreLaws laws) {
        this.core = core;
        this.laws = laws;
        factor = core.matrix.new Factor();
        drawnKgS = new double[core.nodes.length];
        liftPa = new double[core.pipes.length];
        trialKgS = new double[core.pipes.length];
        slopes = new double[core.pipes.length];
        fallPa = new double[core.pipes.length];
        conductances = new double[core.chainFrom.length];
        chainFallPa = new double[conductances.length];
        circulationKgS = new double[conductances.length];
        junctionPa = new double[core.junctionCount + 1];
    }

    /** Water leaves the line at a node, and the holder makes it good. */
    void draw(int node, double kgS) {
        drawnKgS[node] += kgS;
    }

    /** A device raises the pressure along a pipe. */
    void lift(int pipe, double pa) {
        liftPa[pipe] += pa;
    }

    /** Takes the trial with these flows in the pipes that close rings, and writes Newton's correction of it. */
    void linearise(double[] ringKgS, Change corrected) {
        for (int ring = 0; ring < ringKgS.length; ring++) {
            int pipe = core.treePipeCount() + ring;
            trialKgS[pipe] = ringKgS[ring];
            drawnKgS[core.from[pipe]] += ringKgS[ring];
            drawnKgS[core.to[pipe]] -= ringKgS[ring];
        }
        carryDraws(trialKgS);
        laws.evaluate(trialKgS, fallPa, slopes);
        Arrays.fill(conductances, 0);
        for (int pipe = 0; pipe < slopes.length; pipe++) {
            conductances[core.chainOfPipe[pipe]] += slopes[pipe];
        }
        for (int chain = 0; chain < conductances.length; chain++) {
            conductances[chain] = 1 / conductances[chain];
        }
        findInflows();
        factor.solve(conductances, junctionPa);
        closeRings(trialKgS, corrected);
    }

    /** Writes what the draws and lifts alone would change in the last trial. */
    void respond(Change response) {
        Arrays.fill(response.kgS, core.treePipeCount(), slopes.length, 0);
        carryDraws(response.kgS);
        for (int pipe = 0; pipe < slopes.length; pipe++) {
            fallPa[pipe] = slopes[pipe] * response.kgS[pipe];
        }
        findInflows();
        factor.solveAgain(junctionPa);
        closeRings(response.kgS, response);
    }

    private void carryDraws(double[] kgS) {
        for (int pipe = core.treePipeCount() - 1; pipe >= 0; pipe--) {
            kgS[pipe] = drawnKgS[pipe + 1];
            drawnKgS[core.from[pipe]] += kgS[pipe];
        }
        Arrays.fill(drawnKgS, 0);
    }

    /** What each chain's fall would drive into the junctions if they were all at one pressure. */
    private void findInflows() {
        Arrays.fill(chainFallPa, 0);
        for (int pipe = 0; pipe < fallPa.length; pipe++) {
            fallPa[pipe] -= liftPa[pipe];
            chainFallPa[core.chainOfPipe[pipe]] += core.along[pipe] * fallPa[pipe];
        }
        Arrays.fill(liftPa, 0);
        Arrays.fill(junctionPa, 0);
        for (int chain = 0; chain < conductances.length; chain++) {
            double backKgS = conductances[chain] * chainFallPa[chain];
            junctionPa[core.chainFrom[chain]] += backKgS;
            junctionPa[core.chainTo[chain]] -= backKgS;
        }
    }

    private void closeRings(double[] balancedKgS, Change change) {
        for (int chain = 0; chain < conductances.length; chain++) {
            double drivePa = junctionPa[core.chainFrom[chain]] - junctionPa[core.chainTo[chain]] - chainFallPa[chain];
            circulationKgS[chain] = core.inRing[chain] ? conductances[chain] * drivePa : 0;
        }
        int treePipes = core.treePipeCount();
        for (int pipe = 0; pipe < slopes.length; pipe++) {
            double moreKgS = core.along[pipe] * circulationKgS[core.chainOfPipe[pipe]];
            change.kgS[pipe] = balancedKgS[pipe] + moreKgS;
            if (pipe < treePipes) {
                change.pa[pipe + 1] = change.pa[core.from[pipe]] - fallPa[pipe] - slopes[pipe] * moreKgS;
            }
        }
    }

    /** Whether the flows {@code from} plus so many times {@code by} are within this share of the trial's, by their power. */
    boolean isNear(Change from, double times, Change by, double share) {
        double step = 0;
        double whole = 0;
        for (int pipe = 0; pipe < slopes.length; pipe++) {
            double kgS = from.kgS[pipe] + times * by.kgS[pipe];
            step += slopes[pipe] * (kgS - trialKgS[pipe]) * (kgS - trialKgS[pipe]);
            whole += slopes[pipe] * kgS * kgS;
        }
        return step <= share * share * whole + Pinch.TIE;
    }
}
