package teplo.benchmarks.epanet;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import teplo.network.solver.LineSolution;
import teplo.network.solver.LineSolver;
import teplo.network.solver.Pipes;
import teplo.network.solver.Topology;
import teplo.physics.Water;

/**
 * The supply line of a synthetic district: a grid of streets round one source, with a building on its own service pipe
 * at each crossing. The mains are a tree of short routes, sized for their flows; further streets close rings.
 */
final class StreetLine {
    private static final double BLOCK_M = 40;
    private static final double ROUGHNESS_M = 0.5e-3;
    private static final double LOSS_COEFFICIENT = 1;
    private static final double MAIN_PA_M = 80;
    private static final double SERVICE_PA_M = 300;
    private static final double SOURCE_PA = 2.5e6;
    private static final double DENSITY = Water.densityKgM3(130);
    private static final double VISCOSITY = Water.viscosityPaS(130);
    private static final int[] BORES_MM = {
        27, 33, 40, 50, 69, 82, 100, 125, 150, 207, 259, 309, 359, 414, 514, 612, 700, 800, 898, 996, 1192, 1392
    };

    private final int crossings;
    private final int side;
    private final int source;
    private final int[] from;
    private final int[] to;
    private final boolean[] closed;
    private final Pipes pipes;
    private final double[] inflowKgS;

    private record Street(int from, int to, double distance) {}

    /** Lays about this many pipes, and the share given of that number more to close rings. */
    StreetLine(int pipeCount, double ringShare) {
        Random random = new Random(1);
        crossings = pipeCount / 2;
        side = (int) Math.ceil(Math.sqrt(crossings));
        source = crossings / side / 2 * side + side / 2;
        List<Street> streets = layStreets(random, (int) Math.round(ringShare * pipeCount));
        int count = streets.size() + crossings;
        from = new int[count];
        to = new int[count];
        closed = new boolean[count];
        pipes = new Pipes(count);
        inflowKgS = new double[2 * crossings];
        for (int crossing = 0; crossing < crossings; crossing++) {
            lay(streets.size() + crossing, crossing, crossings + crossing, random.nextDouble(11, 21), random);
            inflowKgS[crossings + crossing] = -random.nextDouble(0.07, 0.45);
        }
        for (int pipe = 0; pipe < streets.size(); pipe++) {
            lay(pipe, streets.get(pipe).from(), streets.get(pipe).to(), BLOCK_M + random.nextDouble(-8, 8), random);
        }
        size(streets.size());
    }

    /** Everything from the bare arrays on: the topology, the ordering and a solve from cold. */
    LineSolution solve() {
        return LineSolver.solve(topology(), pipes, inflowKgS, new double[] {SOURCE_PA});
    }

    private int nodeCount() {
        return inflowKgS.length;
    }

    /** The largest difference from EPANET's node pressures, as a share of the largest drop. */
    double percentOff(LineSolution solution, Epanet solved) {
        double paPerM = solved.paPerM();
        double worstPa = 0;
        for (int node = 0; node < nodeCount(); node++) {
            double theirsPa = (solved.headM(String.valueOf(node)) - elevationM(node)) * paPerM;
            worstPa = Math.max(worstPa, Math.abs(theirsPa - solution.pressuresPa()[node]));
        }
        return 100 * worstPa / largestDropPa(solution);
    }

    /** The largest loss to friction between the source and a node. */
    double largestDropPa(LineSolution solution) {
        double largest = 0;
        for (int node = 0; node < nodeCount(); node++) {
            largest = Math.max(largest, SOURCE_PA - liftPa(source, node) - solution.pressuresPa()[node]);
        }
        return largest;
    }

    /** Writes the line for EPANET, with numbers for ids and its default accuracy. */
    void writeInput(Path file) throws IOException {
        try (PrintWriter out = new PrintWriter(file.toFile(), StandardCharsets.US_ASCII)) {
            out.println("[JUNCTIONS]");
            for (int node = 0; node < nodeCount(); node++) {
                if (node != source) {
                    out.println(node + " " + elevationM(node) + " " + -1000 * inflowKgS[node] / DENSITY);
                }
            }
            out.println("[RESERVOIRS]");
            out.println(source + " " + (elevationM(source) + SOURCE_PA / (DENSITY * Water.GRAVITY_MS2)));
            out.println("[PIPES]");
            for (int pipe = 0; pipe < from.length; pipe++) {
                out.println(pipe + " " + from[pipe] + " " + to[pipe] + " " + pipes.lengthM[pipe] + " "
                        + 1000 * pipes.boreM[pipe] + " " + 1000 * ROUGHNESS_M + " " + LOSS_COEFFICIENT);
            }
            out.println("[OPTIONS]\nUNITS LPS\nHEADLOSS D-W");
            out.println("SPECIFIC GRAVITY " + DENSITY / 1000);
            out.println("VISCOSITY " + VISCOSITY / DENSITY); // EPANET takes a value this small for m2/s
            out.println("[REPORT]\nSTATUS NO\nSUMMARY NO\nMESSAGES NO\n[END]");
        }
    }

    private Topology topology() {
        return Topology.of(nodeCount(), from, to, closed, new int[] {source});
    }

    /** The tree's streets, as Dijkstra's search finds them over random costs, and then the rings'. */
    private List<Street> layStreets(Random random, int rings) {
        List<Street> laid = new ArrayList<>();
        List<Street> spare = new ArrayList<>();
        boolean[] reached = new boolean[crossings];
        PriorityQueue<Street> frontier = new PriorityQueue<>(Comparator.comparingDouble(Street::distance));
        frontier.add(new Street(source, source, 0));
        while (!frontier.isEmpty()) {
            Street street = frontier.remove();
            int at = street.to();
            if (reached[at]) {
                spare.add(street);
                continue;
            }
            reached[at] = true;
            laid.add(street);
            for (int next : new int[] {at - side, at - 1, at + 1, at + side}) {
                boolean onGrid =
                        next >= 0 && next < crossings && (next / side == at / side || next % side == at % side);
                if (onGrid && !reached[next]) {
                    frontier.add(new Street(at, next, street.distance() + random.nextDouble(1, 3)));
                }
            }
        }
        Collections.shuffle(spare, random);
        laid.addAll(spare.subList(0, rings));
        return laid.subList(1, laid.size());
    }

    private void lay(int pipe, int a, int b, double lengthM, Random random) {
        boolean reversed = random.nextInt(3) == 0;
        from[pipe] = reversed ? b : a;
        to[pipe] = reversed ? a : b;
        pipes.lengthM[pipe] = lengthM;
        pipes.roughnessM[pipe] = ROUGHNESS_M;
        pipes.densityKgM3[pipe] = DENSITY;
        pipes.viscosityPaS[pipe] = VISCOSITY;
        pipes.liftPa[pipe] = liftPa(from[pipe], to[pipe]);
    }

    /** Takes the least bore within the limits of loss and speed at the tree's flows; a ring's street gets DN50. */
    private void size(int streetCount) {
        for (int pipe = crossings - 1; pipe < streetCount; pipe++) {
            closed[pipe] = true;
        }
        double[] flows = topology().treeFlowsKgS(inflowKgS);
        for (int pipe = 0; pipe < flows.length; pipe++) {
            boolean main = pipe < streetCount;
            int choice = closed[pipe] ? 3 : main ? 2 : 0;
            do {
                pipes.boreM[pipe] = BORES_MM[choice++] / 1000.0;
            } while (choice < BORES_MM.length && isOverloaded(pipe, flows[pipe], main ? MAIN_PA_M : SERVICE_PA_M));
            pipes.lossCoefficient[pipe] = LOSS_COEFFICIENT;
            closed[pipe] = false;
        }
    }

    private boolean isOverloaded(int pipe, double flowKgS, double limitPaM) {
        double velocity = Math.abs(flowKgS) / (DENSITY * Math.PI / 4 * pipes.boreM[pipe] * pipes.boreM[pipe]);
        return velocity > 3.5 || pipes.dropPa(pipe, flowKgS) > limitPaM * pipes.lengthM[pipe];
    }

    private double liftPa(int a, int b) {
        return DENSITY * Water.GRAVITY_MS2 * (elevationM(b) - elevationM(a));
    }

    private double elevationM(int node) {
        int column = node % crossings % side;
        int row = node % crossings / side;
        return 120 + 6 * Math.sin(column * BLOCK_M / 700) + 4 * Math.cos(row * BLOCK_M / 450);
    }
}
