package teplo.network.sizing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import teplo.contracts.project.PipeRole;
import teplo.contracts.stage.Consumer;
import teplo.network.hydraulics.Limits;
import teplo.network.model.FeedTree;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;
import teplo.network.state.BuildingFlows;

/** The first sizes and the roles of the pipes, found with the rings cut and nothing solved. */
final class TreeSizing {
    private final NetworkModel model;
    private final Topology topology;
    private final FeedTree tree;
    private final SizeDraft draft;
    private final Offer offer;
    /** By node, for all that lies downstream. */
    private final double[] peakKgS;

    private TreeSizing(NetworkModel model, BuildingFlows peak) {
        this.model = model;
        offer = new Offer(model, peak);
        topology = model.asDrawn().topology();
        tree = model.asDrawn().feedTree();
        draft = new SizeDraft(model);
        peakKgS = tree.sum(peak.flowKgS()::get);
    }

    static SizeDraft draft(NetworkModel model, BuildingFlows peak) {
        return new TreeSizing(model, peak).draft();
    }

    private SizeDraft draft() {
        double[] buildings = tree.sum(tap -> 1);
        markServices(buildings);
        designFlows(buildings);
        for (int p = 0; p < model.pipeCount(); p++) {
            draft.targetPaM[p] = Objects.requireNonNullElse(
                    model.spec(p).losses().maxSpecificLossPaM(),
                    draft.roles[p] == PipeRole.SERVICE ? Limits.BRANCH_PA_M : Limits.MAIN_PA_M);
            draft.enlarge(p, draft.flowKgS[p], draft.targetPaM[p], model.site().supplyC());
        }
        double[] lostKpa = tree.along(p -> pairLossKpa(p, draft.sizes[p]));
        Values needKpa = Values.of(
                model.tapCount(),
                tap -> lostKpa[model.tapNode(tap)] + model.consumer(tap).requiredDifferentialKpa());
        markMains(needKpa);
        spendSpare(needKpa);
        draft.neverWiderDownstream();
        draft.sizeRingClosers(pipe -> true);
        return draft;
    }

    private void markServices(double[] buildings) {
        BitSet plants = new BitSet();
        IntStream.range(0, model.sourceCount()).map(model::sourceNode).forEach(plants::set);
        for (int p = 0; p < model.pipeCount(); p++) {
            int node = tree.child(p);
            boolean service =
                    node != FeedTree.NONE && buildings[node] == 1 && !plants.get(node) && topology.isBridge(p);
            draft.roles[p] = Objects.requireNonNullElse(
                    model.spec(p).losses().role(), service ? PipeRole.SERVICE : PipeRole.BRANCH);
        }
    }

    /** Heating downstream and the diversified peak of its hot water; a pipe to one building takes that building's own peak. */
    private void designFlows(double[] buildings) {
        double[] steadyKgS = summed(Consumer::steadyFlowKgS);
        double[] meanKw = summed(one -> one.pinnedFlowKgS() == null ? one.hotWaterKw() : 0);
        double[] meanKgS = summed(one -> one.pinnedFlowKgS() == null ? one.hotWaterKw() * one.peakFlowKgSKw() : 0);
        double[] ownKgS = tree.gather(tap -> model.consumer(tap).ownPeakKgS(), 0, Math::max);
        double[] winterKgS = summed(Consumer::nominalFlowKgS);
        for (int p = 0; p < model.pipeCount(); p++) {
            int node = tree.child(p);
            if (node != FeedTree.NONE) {
                double diversifiedKgS = buildings[node] > 1 && meanKw[node] > 0
                        ? steadyKgS[node] + meanKgS[node] * model.site().diversifiedPeakKw(meanKw[node]) / meanKw[node]
                        : 0;
                draft.flowKgS[p] =
                        Math.max(Math.max(diversifiedKgS, ownKgS[node]), Math.max(peakKgS[node], winterKgS[node]));
            }
        }
    }

    private double[] summed(ToDoubleFunction<Consumer> figure) {
        return tree.sum(tap -> figure.applyAsDouble(model.consumer(tap)));
    }

    /** Marks the route from each source to the building that needs most at that source. */
    private void markMains(Values needKpa) {
        int[] worst = new int[model.sourceCount()];
        Arrays.fill(worst, FeedTree.NONE);
        for (int tap = 0; tap < model.tapCount(); tap++) {
            int source = tree.source(model.tapNode(tap));
            if (source != FeedTree.NONE
                    && (worst[source] == FeedTree.NONE || needKpa.get(tap) > needKpa.get(worst[source]))) {
                worst[source] = tap;
            }
        }
        Arrays.stream(worst).filter(tap -> tap != FeedTree.NONE).forEach(this::markMain);
    }

    private void markMain(int tap) {
        for (int node = model.tapNode(tap); tree.parent(node) != FeedTree.NONE; node = tree.parent(node)) {
            int pipe = tree.parentPipe(node);
            if (draft.roles[pipe] == PipeRole.BRANCH
                    && model.spec(pipe).losses().role() == null) {
                draft.roles[pipe] = PipeRole.MAIN;
            }
        }
    }

    /** Narrows each branch by its share, by length, of the pressure that its worst building has to spare. */
    private void spendSpare(Values needKpa) {
        double[] worstKpa = tree.gather(needKpa::get, 0, Math::max);
        double[] distanceM = tree.along(model::lengthM);
        double[] farthestM = tree.gather(tap -> distanceM[model.tapNode(tap)], 0, Math::max);
        double[] spentKpa = new double[model.nodeCount()];
        for (int i = 0; i < tree.reachedCount(); i++) {
            int node = tree.nodeInOrder(i);
            int pipe = tree.parentPipe(node);
            if (pipe == FeedTree.NONE) {
                continue;
            }
            spentKpa[node] = spentKpa[tree.parent(node)];
            if (draft.roles[pipe] == PipeRole.BRANCH
                    && topology.isBridge(pipe)
                    && draft.flowKgS[pipe] != 0
                    && !model.isLink(pipe)) {
                double offeredKpa = Math.min(worstKpa[model.sourceNode(tree.source(node))], offer.atSourceKpa(node));
                double shareKpa = 0.9
                        * (offeredKpa - worstKpa[node] - spentKpa[node])
                        * model.lengthM(pipe)
                        / (farthestM[node] - distanceM[tree.parent(node)]);
                spentKpa[node] += narrow(pipe, shareKpa);
            }
        }
    }

    /** Gives the pressure that it has spent. */
    private double narrow(int pipe, double spareKpa) {
        double beforeKpa = pairLossKpa(pipe, draft.sizes[pipe]);
        Limits limits = draft.limits(pipe);
        for (int size = draft.sizes[pipe] - 1;
                size >= 0
                        && limits.allow(model.spec(pipe).tubes().get(size))
                        && limits.hold(draft.loss(
                                pipe, size, draft.flowKgS[pipe], model.site().supplyC()))
                        && pairLossKpa(pipe, size) - beforeKpa <= spareKpa;
                size--) {
            draft.sizes[pipe] = size;
            draft.targetPaM[pipe] = limits.specificLossPaM();
        }
        return pairLossKpa(pipe, draft.sizes[pipe]) - beforeKpa;
    }

    /** Of both lines at the peak. */
    private double pairLossKpa(int pipe, int size) {
        double waterC = model.site().breakPoint().supplyC();
        return 2 * draft.loss(pipe, size, peakKgS[tree.child(pipe)], waterC).dropKpa();
    }
}
