package teplo.network.design;

import java.util.Arrays;
import java.util.Objects;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.PipeRole;
import teplo.contracts.stage.Consumer;
import teplo.network.hydraulics.Limits;
import teplo.network.hydraulics.LossLaw;

/** Chooses the pipes' sizes: first with the rings cut, then only ever larger until the closed network meets its limits. */
final class Sizer {
    /** With no differential given, mains grow until the source needs no more than this, to stay within 1.6 MPa. */
    static final double MOST_DIFFERENTIAL_KPA = 900;
    /** No pipe is enlarged for pressure once it loses as little as this. */
    private static final double LEAST_PA_M = 2;

    final double[] flowKgS;
    private final Grid grid;
    private final Forest forest;
    private final double[] targetPaM;
    private final double[] peakKgS;
    private final Worksheet quiet = Worksheet.quiet();

    Sizer(Grid grid, Forest forest, Draws peak) {
        this.grid = grid;
        this.forest = forest;
        flowKgS = new double[grid.pipes];
        targetPaM = new double[grid.pipes];
        peakKgS = forest.sum(grid, tap -> peak.flowKgS()[tap]);
        designFlows();
        for (int p = 0; p < grid.pipes; p++) {
            targetPaM[p] = Objects.requireNonNullElse(
                    grid.kinds[p].losses.maxSpecificLossPaM(),
                    grid.roles[p] == PipeRole.SERVICE ? Limits.BRANCH_PA_M : Limits.MAIN_PA_M);
            enlarge(p, flowKgS[p], targetPaM[p], grid.site.supplyC());
        }
        spendSpare(markMains());
        neverWiderDownstream();
        sizeRingClosers();
    }

    /** Heating downstream and the diversified peak of its hot water; a pipe to one building takes that building's own peak. */
    private void designFlows() {
        Consumer[] all = grid.consumers;
        double[] buildings = forest.sum(grid, tap -> 1);
        double[] steadyKgS = forest.sum(
                grid,
                tap -> Objects.requireNonNullElse(
                        all[tap].pinnedFlowKgS(), Math.max(all[tap].spaceFlowKgS(), all[tap].peakSpaceFlowKgS())));
        double[] meanKw = forest.sum(grid, tap -> all[tap].pinnedFlowKgS() == null ? all[tap].hotWaterKw() : 0);
        double[] meanKgS = forest.sum(
                grid, tap -> all[tap].pinnedFlowKgS() == null ? all[tap].hotWaterKw() * all[tap].peakFlowKgSKw() : 0);
        double[] ownKgS = forest.gather(
                grid,
                tap -> Objects.requireNonNullElse(
                        all[tap].pinnedFlowKgS(),
                        all[tap].peakSpaceFlowKgS() + all[tap].ownPeakKw() * all[tap].peakFlowKgSKw()),
                0,
                Math::max);
        double[] winterKgS = forest.sum(grid, tap -> Draws.nominalKgS(all[tap]));
        double[] plants = new double[grid.nodes];
        for (int node : grid.sourceNodes) {
            plants[node] = 1;
        }
        for (int p = 0; p < grid.pipes; p++) {
            int node = forest.child[p];
            boolean service =
                    node != Forest.NONE && buildings[node] == 1 && plants[node] == 0 && grid.topology.isBridge(p);
            grid.roles[p] = Objects.requireNonNullElse(
                    grid.kinds[p].losses.role(), service ? PipeRole.SERVICE : PipeRole.BRANCH);
            if (node != Forest.NONE) {
                double diversifiedKgS = buildings[node] > 1 && meanKw[node] > 0
                        ? steadyKgS[node] + meanKgS[node] * grid.site.diversifiedPeakKw(meanKw[node]) / meanKw[node]
                        : 0;
                flowKgS[p] = Math.max(Math.max(diversifiedKgS, ownKgS[node]), Math.max(peakKgS[node], winterKgS[node]));
            }
        }
    }

    /** Marks the route from each source to its worst-placed building, and gives each building's need at that source. */
    private double[] markMains() {
        double[] lostKpa = forest.along(p -> treeLossKpa(p, grid.sizes[p]));
        double[] needKpa = new double[grid.consumers.length];
        int[] worst = new int[grid.sourceNodes.length];
        Arrays.fill(worst, Forest.NONE);
        for (int tap = 0; tap < needKpa.length; tap++) {
            int source = forest.source[grid.tapNodes[tap]];
            needKpa[tap] = lostKpa[grid.tapNodes[tap]] + grid.consumers[tap].requiredDifferentialKpa();
            if (source != Forest.NONE && (worst[source] == Forest.NONE || needKpa[tap] > needKpa[worst[source]])) {
                worst[source] = tap;
            }
        }
        for (int tap : worst) {
            for (int node = tap == Forest.NONE ? Forest.NONE : grid.tapNodes[tap];
                    node != Forest.NONE && forest.parent[node] != Forest.NONE;
                    node = forest.parent[node]) {
                int pipe = forest.parentPipe[node];
                if (grid.roles[pipe] == PipeRole.BRANCH && grid.kinds[pipe].losses.role() == null) {
                    grid.roles[pipe] = PipeRole.MAIN;
                }
            }
        }
        return needKpa;
    }

    /** Narrows each branch by its share, by length, of the pressure that its worst building has to spare. */
    private void spendSpare(double[] needKpa) {
        double[] worstKpa = forest.gather(grid, tap -> needKpa[tap], 0, Math::max);
        double[] distanceM = forest.along(p -> grid.lengthM[p]);
        double[] farthestM = forest.gather(grid, tap -> distanceM[grid.tapNodes[tap]], 0, Math::max);
        double[] spentKpa = new double[grid.nodes];
        for (int node : forest.order) {
            int pipe = forest.parentPipe[node];
            if (pipe == Forest.NONE) {
                continue;
            }
            spentKpa[node] = spentKpa[forest.parent[node]];
            if (grid.roles[pipe] != PipeRole.BRANCH || !grid.topology.isBridge(pipe) || flowKgS[pipe] == 0) {
                continue;
            }
            double offeredKpa =
                    Math.min(worstKpa[grid.sourceNodes[forest.source[node]]], offeredKpa(grid.topology.part(node)));
            double shareKpa = 0.9
                    * (offeredKpa - worstKpa[node] - spentKpa[node])
                    * grid.lengthM[pipe]
                    / (farthestM[node] - distanceM[forest.parent[node]]);
            double beforeKpa = treeLossKpa(pipe, grid.sizes[pipe]);
            Limits limits = grid.limits(pipe);
            for (int size = grid.sizes[pipe] - 1;
                    size >= 0
                            && limits.allow(grid.kinds[pipe].tubes.get(size))
                            && limits.hold(loss(pipe, size, flowKgS[pipe], grid.site.supplyC()))
                            && treeLossKpa(pipe, size) - beforeKpa <= shareKpa;
                    size--) {
                grid.sizes[pipe] = size;
                targetPaM[pipe] = limits.specificLossPaM();
            }
            spentKpa[node] += treeLossKpa(pipe, grid.sizes[pipe]) - beforeKpa;
        }
    }

    private double offeredKpa(int part) {
        return Objects.requireNonNullElse(grid.holder(part).differentialKpa(), MOST_DIFFERENTIAL_KPA);
    }

    private void neverWiderDownstream() {
        for (int i = forest.order.length - 1; i >= 0; i--) {
            int node = forest.order[i];
            int pipe = forest.parentPipe[node];
            int above = pipe == Forest.NONE ? Forest.NONE : forest.parentPipe[forest.parent[node]];
            if (above != Forest.NONE
                    && !grid.kinds[pipe].name.pinned()
                    && flowKgS[pipe] > 0
                    && grid.topology.isBridge(pipe)) {
                widenTo(above, grid.tube(pipe).boreMm());
            }
        }
    }

    /** A pipe that closes a ring, or is shut, is as wide as the narrower of the two that feed its ends. */
    private void sizeRingClosers() {
        for (int p = 0; p < grid.pipes; p++) {
            int first = forest.parentPipe[grid.from[p]];
            int second = forest.parentPipe[grid.to[p]];
            if (forest.child[p] == Forest.NONE && (first != Forest.NONE || second != Forest.NONE)) {
                widenTo(
                        p,
                        Math.min(
                                first == Forest.NONE
                                        ? Double.MAX_VALUE
                                        : grid.tube(first).boreMm(),
                                second == Forest.NONE
                                        ? Double.MAX_VALUE
                                        : grid.tube(second).boreMm()));
            }
        }
    }

    private void widenTo(int pipe, double boreMm) {
        while (grid.sizes[pipe] + 1 < grid.kinds[pipe].tubes.size()
                && grid.tube(pipe).boreMm() < 0.95 * boreMm) {
            grid.sizes[pipe]++;
        }
    }

    /** Enlarges the pipes that a solved state takes over their limits; says whether any changed. */
    boolean meetLimits(Flows state, double[] supplyC, double[] returnC) {
        boolean changed = false;
        for (int p = 0; p < grid.pipes; p++) {
            double limitPaM = grid.topology.isInRing(p)
                    ? grid.limits(p).specificLossPaM()
                    : Math.min(targetPaM[p], grid.limits(p).specificLossPaM());
            double supplyKgS = Math.abs(state.supply.flowsKgS()[p]);
            double returnKgS = Math.abs(state.back.flowsKgS()[p]);
            // Well under the flow that it was sized for, a pipe is within its limits at any temperature.
            if (Math.max(supplyKgS, returnKgS) > 0.8 * flowKgS[p]) {
                changed |= enlarge(p, supplyKgS, limitPaM, supplyC[p]);
                changed |= enlarge(p, returnKgS, limitPaM, returnC[p]);
            }
        }
        return changed;
    }

    /** Enlarges the routes to buildings that the source's differential does not feed; says whether any pipe changed. */
    boolean meetDifferential(Flows state) {
        double[] pinnedKpa = forest.along(p -> grid.kinds[p].name.pinned()
                ? (state.supply.dropsPa()[p] + state.back.dropsPa()[p]) / 1000
                : 0);
        double[] share = forest.gather(
                grid,
                tap -> {
                    int node = grid.tapNodes[tap];
                    double allowedKpa = offeredKpa(grid.part(tap))
                            - grid.consumers[tap].requiredDifferentialKpa()
                            - pinnedKpa[node];
                    double lostKpa = state.lostKpa(node) - pinnedKpa[node];
                    return allowedKpa > 0 && lostKpa > allowedKpa ? allowedKpa / lostKpa : 1;
                },
                1,
                Math::min);
        double[] steepestPaM = new double[grid.nodes];
        double[] paM = new double[grid.pipes];
        for (int node : forest.order) {
            int pipe = forest.parentPipe[node];
            if (pipe != Forest.NONE && share[node] < 1) {
                paM[pipe] = grid.sizes[pipe] + 1 < grid.kinds[pipe].tubes.size()
                        ? state.supply.dropsPa()[pipe] / grid.lengthM[pipe]
                        : 0;
                steepestPaM[node] = Math.max(steepestPaM[forest.parent[node]], paM[pipe]);
            }
        }
        // The steepest pipes of a route give most for their cost; a small shortfall enlarges only those.
        double[] routePaM = forest.gather(grid, tap -> steepestPaM[grid.tapNodes[tap]], 0, Math::max);
        boolean changed = false;
        for (int p = 0; p < grid.pipes; p++) {
            int node = forest.child[p];
            if (paM[p] > LEAST_PA_M && paM[p] >= 0.9 * share[node] * routePaM[node]) {
                grid.sizes[p]++;
                changed = true;
            }
        }
        neverWiderDownstream();
        return changed;
    }

    private boolean enlarge(int pipe, double flow, double limitPaM, double waterC) {
        Limits role = grid.limits(pipe);
        Limits limits = new Limits(limitPaM, role.velocityMS(), role.leastNominalMm());
        int before = grid.sizes[pipe];
        while (grid.sizes[pipe] + 1 < grid.kinds[pipe].tubes.size()
                && !(limits.allow(grid.tube(pipe)) && limits.hold(loss(pipe, grid.sizes[pipe], flow, waterC)))) {
            grid.sizes[pipe]++;
        }
        return grid.sizes[pipe] > before;
    }

    private double treeLossKpa(int pipe, int size) {
        return 2
                * loss(
                                pipe,
                                size,
                                peakKgS[forest.child[pipe]],
                                grid.site.breakPoint().supplyC())
                        .dropKpa();
    }

    private LossLaw.Loss loss(int pipe, int size, double flow, double waterC) {
        return grid.kinds[pipe].law.at(grid.kinds[pipe].tubes.get(size), grid.lengthM[pipe], flow, waterC, quiet);
    }
}
