package teplo.network.design;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Source;
import teplo.network.hydraulics.LossLaw;
import teplo.network.solver.LineSolution;
import teplo.network.solver.LineSolver;
import teplo.network.solver.Pipes;
import teplo.physics.Water;

/** Both lines solved for one set of draws. Pressures are in Pa, relative to the line at the source that holds them. */
final class Flows {
    final Draws draws;
    final double[] fedKgS;
    final double[] takenBackKgS;
    final LineSolution supply;
    final LineSolution back;

    /** Takes each pipe's water temperature in either line, and a similar state to start from. */
    Flows(Grid grid, Forest forest, Draws draws, double[] supplyC, double[] returnC, @Nullable Flows start) {
        this.draws = draws;
        double[] totalKgS = new double[grid.holders.length];
        double[] keptKgS = new double[grid.holders.length];
        double[] nearestKgS = new double[grid.sourceNodes.length];
        double[] intoSupply = new double[grid.nodes];
        double[] intoReturn = new double[grid.nodes];
        for (int tap = 0; tap < grid.tapNodes.length; tap++) {
            if (grid.reached(tap)) {
                totalKgS[grid.part(tap)] += draws.flowKgS()[tap];
                keptKgS[grid.part(tap)] += draws.keptKgS()[tap];
                nearestKgS[forest.source[grid.tapNodes[tap]]] += draws.flowKgS()[tap];
                intoSupply[grid.tapNodes[tap]] -= draws.flowKgS()[tap];
                intoReturn[grid.tapNodes[tap]] += draws.flowKgS()[tap] - draws.keptKgS()[tap];
            }
        }
        fedKgS = shared(grid, totalKgS, nearestKgS);
        takenBackKgS = new double[fedKgS.length];
        for (int s = 0; s < fedKgS.length; s++) {
            int part = grid.topology.part(grid.sourceNodes[s]);
            takenBackKgS[s] = totalKgS[part] > 0 ? fedKgS[s] * Math.max(0, 1 - keptKgS[part] / totalKgS[part]) : 0;
            intoSupply[grid.sourceNodes[s]] += fedKgS[s];
            intoReturn[grid.sourceNodes[s]] -= takenBackKgS[s];
        }
        double[] fixed = new double[grid.holders.length];
        Pipes pipes = pipes(grid);
        supply = LineSolver.solve(
                grid.topology,
                filled(pipes, grid, supplyC),
                intoSupply,
                fixed,
                start == null ? null : start.supply.flowsKgS());
        back = LineSolver.solve(
                grid.topology,
                filled(pipes, grid, returnC),
                intoReturn,
                fixed,
                start == null ? null : start.back.flowsKgS());
    }

    /** Set flows are kept, as far as the buildings take them; the other sources share the rest by their nearest buildings. */
    private static double[] shared(Grid grid, double[] totalKgS, double[] nearestKgS) {
        double[] fed = new double[nearestKgS.length];
        double[] setKgS = new double[totalKgS.length];
        double[] freeKgS = new double[totalKgS.length];
        boolean[] set = new boolean[fed.length];
        for (int s = 0; s < fed.length; s++) {
            Source source = grid.request.sources().get(s);
            int part = grid.topology.part(grid.sourceNodes[s]);
            set[s] = grid.holders[part] != s && Holders.hasSetFlow(source);
            fed[s] = !set[s]
                    ? nearestKgS[s]
                    : source.flowKgS() != null
                            ? source.flowKgS()
                            : totalKgS[part] * Objects.requireNonNull(source.sharePercent()) / 100;
            (set[s] ? setKgS : freeKgS)[part] += fed[s];
        }
        for (int s = 0; s < fed.length; s++) {
            int part = grid.topology.part(grid.sourceNodes[s]);
            double restKgS = Math.max(0, totalKgS[part] - setKgS[part]);
            if (set[s]) {
                fed[s] *= setKgS[part] > totalKgS[part] ? totalKgS[part] / setKgS[part] : 1;
            } else {
                fed[s] = freeKgS[part] > 0 ? restKgS * fed[s] / freeKgS[part] : grid.holders[part] == s ? restKgS : 0;
            }
        }
        return fed;
    }

    private static Pipes pipes(Grid grid) {
        Pipes pipes = new Pipes(grid.pipes);
        for (int p = 0; p < grid.pipes; p++) {
            LossLaw law = grid.kinds[p].law;
            pipes.lengthM[p] = grid.lengthM[p];
            pipes.boreM[p] = grid.tube(p).boreM();
            pipes.roughnessM[p] = law.roughnessMm() / 1000;
            pipes.lossCoefficient[p] = law.lossCoefficient();
            pipes.extraLengthM[p] = law.extraLengthM() + law.localFraction() * grid.lengthM[p];
            pipes.model[p] = law.model();
        }
        return pipes;
    }

    private static Pipes filled(Pipes pipes, Grid grid, double[] waterC) {
        for (int p = 0; p < grid.pipes; p++) {
            pipes.densityKgM3[p] = Water.densityKgM3(waterC[p]);
            pipes.viscosityPaS[p] = Water.viscosityPaS(waterC[p]);
            pipes.liftPa[p] = pipes.densityKgM3[p]
                    * Water.GRAVITY_MS2
                    * (grid.elevationM[grid.to[p]] - grid.elevationM[grid.from[p]]);
        }
        return pipes;
    }

    boolean converged() {
        return supply.converged() && back.converged();
    }

    /** How much less the differential is at a node than at the source that holds it, in kPa. */
    double lostKpa(int node) {
        return (back.pressuresPa()[node] - supply.pressuresPa()[node]) / 1000;
    }
}
