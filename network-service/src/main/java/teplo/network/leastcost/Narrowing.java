package teplo.network.leastcost;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.network.cost.Objective;
import teplo.network.model.FeedTree;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.PipeSpec;
import teplo.network.model.PipeStock;
import teplo.network.pipe.Tube;
import teplo.network.sizing.SizeDraft;
import teplo.network.sizing.SizedNetwork;
import teplo.network.state.NetworkState;
import teplo.network.state.StateSolver;

/**
 * Narrows the pipes of a network with rings or joined sources, a size at a time and those first that save most, while the
 * limits hold and the cost falls. Many are tried in one solve, and fewer after each that fails. The draws and the water are held.
 */
final class Narrowing {
    private static final int MOST_SOLVES = 200;

    /** A larger network gets fewer solves: this many over its pipes, but no fewer than {@link #LEAST_SOLVES}. */
    private static final int PIPE_SOLVES = 200_000;

    private static final int LEAST_SOLVES = 12;

    /** Held flows differ a little from those of the last solve, which must not have to widen a pipe again. */
    private static final double RESERVE_SHARE = 0.002;

    private final NetworkModel model;
    private final FeedTree tree;
    private final Objective objective;
    private final PipeStock stock;
    private final double[] mostKpa;
    private final BitSet refused = new BitSet();
    private NetworkState winter;
    private NetworkState peak;
    private Trial best;

    private record Step(int pipe, double saving) {}

    private Narrowing(SizedNetwork sized, SizeDraft draft, Pricing pricing, double spentKpa) {
        model = sized.model();
        tree = model.asDrawn().feedTree();
        objective = pricing.objective;
        stock = new PipeStock(model, pricing.catalogues);
        winter = StateSolver.solve(model, sized.sizes(), sized.winter().held().unlimited(), sized.winter());
        peak = StateSolver.solve(model, sized.sizes(), sized.peak().point().unlimited(), sized.peak());
        best = Trial.of(draft, sized.sizes(), winter, peak, objective);
        mostKpa = IntStream.range(0, model.sourceCount())
                .mapToDouble(s -> {
                    double offeredKpa = Objects.requireNonNullElse(
                            model.source(s).differentialKpa(),
                            model.asDrawn().offeredKpa(model.asDrawn().partOfSource(s)));
                    return Math.max(
                            best.neededKpa().get(s), (1 - RESERVE_SHARE) * Math.floor(Math.min(spentKpa, offeredKpa)));
                })
                .toArray();
    }

    /** The draft is that of the sized network, and is not changed. */
    static SizeDraft of(SizedNetwork sized, SizeDraft draft, Pricing pricing, double spentKpa) {
        return new Narrowing(sized, draft, pricing, spentKpa).run();
    }

    private SizeDraft run() {
        int solves = Math.max(LEAST_SOLVES, Math.min(MOST_SOLVES, PIPE_SOLVES / model.pipeCount()));
        int atOnce = model.pipeCount();
        for (List<Step> steps = steps(); solves > 0 && !steps.isEmpty(); solves--) {
            List<Step> tried = steps.subList(0, Math.min(atOnce, steps.size()));
            Trial before = best;
            int refusedBefore = refused.cardinality();
            attempt(tried);
            if (!best.equals(before)) {
                atOnce = Math.min(model.pipeCount(), 2 * atOnce);
            } else if (tried.size() == 1) {
                refused.set(tried.get(0).pipe);
            } else if (refused.cardinality() == refusedBefore) {
                atOnce = tried.size() / 2;
            }
            steps = steps();
        }
        return best.draft();
    }

    /** Each pipe that can be a size narrower by itself. One that is no part of a ring spends only what its buildings have to spare. */
    private List<Step> steps() {
        SizeDraft draft = best.draft();
        int[] askedMm = new int[model.nodeCount()];
        for (int p = 0; p < model.pipeCount(); p++) {
            if (tree.child(p) != FeedTree.NONE && !model.spec(p).name().pinned()) {
                int node = tree.parent(tree.child(p));
                askedMm[node] = Math.max(askedMm[node], draft.tube(p).sizeMm());
            }
        }
        double[] needKpa = tree.gather(
                tap -> model.consumer(tap).requiredDifferentialKpa()
                        + Math.max(winter.mostLostKpa(tap), peak.mostLostKpa(tap)),
                0,
                Math::max);
        List<Step> steps = new ArrayList<>();
        for (int p = refused.nextClearBit(0); p < model.pipeCount(); p = refused.nextClearBit(p + 1)) {
            int node = tree.child(p);
            if (draft.size(p) == 0
                    || model.isLink(p)
                    || !model.asDrawn().topology().isLive(p)) {
                continue;
            }
            PipeSpec spec = model.spec(p);
            Tube narrower = spec.tubes().get(draft.size(p) - 1);
            if (draft.limits(p).allow(narrower)
                    && (node == FeedTree.NONE || narrower.sizeMm() >= askedMm[node])
                    && holds(
                            draft,
                            p,
                            draft.size(p) - 1,
                            model.asDrawn().topology().isBridge(p) ? carriedKgS(p, winter, peak) : 0)
                    && (node == FeedTree.NONE || needKpa[node] + addedKpa(draft, p) <= mostKpa[tree.source(node)])) {
                double saving = model.lengthM(p)
                        * (objective.perM(stock.pair(spec, draft.tube(p)), best.heatPerMwh())
                                - objective.perM(stock.pair(spec, narrower), best.heatPerMwh()));
                if (saving > 0) {
                    steps.add(new Step(p, saving));
                }
            }
        }
        steps.sort(Comparator.comparingDouble(Step::saving).reversed());
        return steps;
    }

    /** What both lines would lose more if the pipe kept its flow. */
    private double addedKpa(SizeDraft draft, int pipe) {
        double flowKgS = carriedKgS(pipe, winter, peak);
        double waterC = model.site().returnC();
        return 2
                * (draft.loss(pipe, draft.size(pipe) - 1, flowKgS, waterC).dropKpa()
                        - draft.loss(pipe, draft.size(pipe), flowKgS, waterC).dropKpa());
    }

    private static double carriedKgS(int pipe, NetworkState first, NetworkState second) {
        return Math.max(first.hydraulics().carriedKgS(pipe), second.hydraulics().carriedKgS(pipe));
    }

    private boolean holds(SizeDraft draft, int pipe, int size, double carriedKgS) {
        return draft.limits(pipe)
                .hold(draft.loss(
                        pipe,
                        size,
                        Math.max(draft.flowKgS(pipe), (1 + RESERVE_SHARE) * carriedKgS),
                        model.site().supplyC()));
    }

    /** Keeps the steps if they hold together; else refuses those of them that are themselves overloaded. */
    private void attempt(List<Step> steps) {
        SizeDraft draft = best.draft().copy();
        steps.forEach(step -> draft.resize(step.pipe, draft.size(step.pipe) - 1));
        PipeSizes sizes = stock.sizes(draft::size);
        NetworkState nextWinter = StateSolver.solve(model, sizes, winter.point(), winter);
        NetworkState nextPeak = StateSolver.solve(model, sizes, peak.point(), peak);
        boolean holds =
                nextWinter.convergence().converged() && nextPeak.convergence().converged();
        for (int p = 0; p < model.pipeCount(); p++) {
            boolean narrowed = draft.size(p) < best.draft().size(p);
            double flowKgS = carriedKgS(p, nextWinter, nextPeak);
            if ((narrowed || flowKgS > (1 + RESERVE_SHARE / 10) * carriedKgS(p, winter, peak))
                    && !holds(draft, p, draft.size(p), flowKgS)) {
                holds = false;
                refused.set(p, narrowed || refused.get(p));
            }
        }
        Trial trial = Trial.of(draft, sizes, nextWinter, nextPeak, objective);
        if (holds
                && trial.cost() < best.cost()
                && IntStream.range(0, mostKpa.length)
                        .allMatch(s -> trial.neededKpa().get(s) <= mostKpa[s])) {
            best = trial;
            winter = nextWinter;
            peak = nextPeak;
        }
    }
}
