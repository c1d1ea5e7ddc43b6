package teplo.benchmarks.epanet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import teplo.network.solver.LineSolution;

/** Times Teplo's solver and EPANET's in turns on the same four networks, each from its data in memory. */
public final class Race {
    private static final int WARM_UP_SOLVES = 300;
    private static final int ROUNDS = 41;
    private static final double TARGET_RATIO = 2;
    private static final double TARGET_PERCENT = 1;

    private Race() {}

    /** Prints a table, and returns whether every network met the targets of speed and agreement. */
    public static boolean run(Path library) throws IOException {
        StreetLine[] warmUp = {new StreetLine(4000, 0), new StreetLine(4000, 0.05)};
        for (int solve = 0; solve < 2 * WARM_UP_SOLVES; solve++) {
            warmUp[solve % 2].solve();
        }
        System.out.printf(Locale.ROOT, "Set-up and solve on one thread, median of %d turns each%n%n", ROUNDS);
        System.out.println(
                "| Pipes | Rings | EPANET | EPANET, ms | Teplo, ms | Ratio | Ratio of best turns"
                        + " | Iterations (EPANET, Teplo) | Residual, Pa (EPANET, Teplo) | Pressures differ, per cent of drop |");
        System.out.println("|---".repeat(10) + "|");
        boolean met = true;
        Path input = Files.createTempFile("streets", ".inp");
        try {
            for (int pipes : new int[] {10_000, 100_000}) {
                for (int ringPercent : new int[] {0, 5}) {
                    StreetLine line = new StreetLine(pipes, ringPercent / 100.0);
                    line.writeInput(input);
                    try (Epanet epanet = Epanet.open(library, input)) {
                        System.out.printf(Locale.ROOT, "| %,d | %d %% | %s ", pipes, ringPercent, epanet.version());
                        met &= time(line, epanet) >= TARGET_RATIO;
                        met &= compare(line, epanet) <= TARGET_PERCENT;
                    }
                }
            }
        } finally {
            Files.delete(input);
        }
        return met;
    }

    private static double time(StreetLine line, Epanet epanet) {
        double[] theirsMs = new double[ROUNDS];
        double[] oursMs = new double[ROUNDS];
        for (int round = -5; round < ROUNDS; round++) {
            long start = System.nanoTime();
            epanet.solve();
            theirsMs[Math.max(round, 0)] = (System.nanoTime() - start) / 1e6;
            epanet.release();
            start = System.nanoTime();
            LineSolution solution = line.solve();
            oursMs[Math.max(round, 0)] = (System.nanoTime() - start) / 1e6;
            if (!solution.converged()) {
                throw new IllegalStateException("No convergence at pipes " + solution.worstPipes());
            }
        }
        Arrays.sort(theirsMs);
        Arrays.sort(oursMs);
        double theirs = theirsMs[ROUNDS / 2];
        double ours = oursMs[ROUNDS / 2];
        System.out.printf(
                Locale.ROOT, "| %.2f | %.2f | %.1f | %.1f ", theirs, ours, theirs / ours, theirsMs[0] / oursMs[0]);
        return theirs / ours;
    }

    private static double compare(StreetLine line, Epanet epanet) {
        LineSolution ours = line.solve();
        epanet.solve();
        double percent = line.percentOff(ours, epanet);
        System.out.printf(
                Locale.ROOT,
                "| %d, %d | %.1e, %.1e | %.2f |%n",
                epanet.iterations(),
                ours.iterations(),
                epanet.residualPa(),
                ours.residualPa(),
                percent);
        epanet.release();
        return percent;
    }
}
