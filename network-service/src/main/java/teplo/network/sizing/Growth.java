package teplo.network.sizing;

import teplo.network.model.FeedTree;
import teplo.network.model.NetworkModel;
import teplo.network.state.HydraulicState;
import teplo.network.state.NetworkState;

/** Enlarges the pipes that a solved state shows to be too narrow. */
final class Growth {
    /** No pipe is enlarged for pressure once it loses as little as this. */
    private static final double LEAST_PA_M = 2;

    private final NetworkModel model;
    private final FeedTree tree;
    private final SizeDraft draft;

    Growth(NetworkModel model, SizeDraft draft) {
        this.model = model;
        this.draft = draft;
        tree = model.asDrawn().feedTree();
    }

    /** Enlarges the pipes that the state takes over their limits; says whether any changed. */
    boolean meetLimits(HydraulicState state) {
        boolean changed = false;
        for (int p = 0; p < model.pipeCount(); p++) {
            double supplyKgS = Math.abs(state.supply().flowsKgS().get(p));
            double returnKgS = Math.abs(state.back().flowsKgS().get(p));
            // Well under the flow that it was sized for, a pipe is within its limits at any temperature.
            if (Math.max(supplyKgS, returnKgS) > 0.8 * draft.flowKgS[p]) {
                double rolePaM = draft.limits(p).specificLossPaM();
                double limitPaM =
                        model.asDrawn().topology().isInRing(p) ? rolePaM : Math.min(draft.targetPaM[p], rolePaM);
                changed |= draft.enlarge(
                        p, supplyKgS, limitPaM, state.water().supplyC().get(p));
                changed |= draft.enlarge(
                        p, returnKgS, limitPaM, state.water().returnC().get(p));
            }
        }
        return changed;
    }

    /**
     * Enlarges the routes to buildings that the source's differential does not feed, and then any pipe that is narrower
     * than one that it feeds; says whether any changed.
     */
    boolean meetDifferential(NetworkState state) {
        double[] share = allowedShare(state);
        double[] steepestPaM = new double[model.nodeCount()];
        double[] paM = new double[model.pipeCount()];
        for (int i = 0; i < tree.reachedCount(); i++) {
            int node = tree.nodeInOrder(i);
            int pipe = tree.parentPipe(node);
            if (pipe != FeedTree.NONE && share[node] < 1) {
                paM[pipe] = draft.canGrow(pipe) ? steepnessPaM(state, pipe) : 0;
                steepestPaM[node] = Math.max(steepestPaM[tree.parent(node)], paM[pipe]);
            }
        }
        // The steepest pipes of a route give most for their cost; a small shortfall enlarges only those.
        double[] routePaM = tree.gather(tap -> steepestPaM[model.tapNode(tap)], 0, Math::max);
        boolean changed = false;
        for (int p = 0; p < model.pipeCount(); p++) {
            int node = tree.child(p);
            if (paM[p] > LEAST_PA_M && paM[p] >= 0.9 * share[node] * routePaM[node]) {
                draft.sizes[p]++;
                changed = true;
            }
        }
        return draft.neverWiderDownstream() || changed;
    }

    /** A link counts as a metre long. */
    private double steepnessPaM(NetworkState state, int pipe) {
        double ownPeakPa = 1000 * state.ownPeakLoss().pipeKpa().get(pipe) / 2;
        double dropPa = state.hydraulics().supply().dropsPa().get(pipe) + ownPeakPa;
        return dropPa / (model.isLink(pipe) ? 1 : model.lengthM(pipe));
    }

    /** By node, the share of its present loss in pipes that may grow which the worst building downstream can afford. */
    private double[] allowedShare(NetworkState state) {
        HydraulicState flows = state.hydraulics();
        Offer offer = new Offer(model, flows.wanted());
        double[] pinnedKpa = tree.along(p -> model.spec(p).name().pinned()
                ? (flows.supply().dropsPa().get(p) + flows.back().dropsPa().get(p)) / 1000
                        + state.ownPeakLoss().pipeKpa().get(p)
                : 0);
        return tree.gather(
                tap -> {
                    int node = model.tapNode(tap);
                    double allowedKpa = offer.atSourceKpa(node)
                            + offer.boostKpa(node)
                            - model.consumer(tap).requiredDifferentialKpa()
                            - pinnedKpa[node];
                    double lostKpa = state.mostLostKpa(tap) - pinnedKpa[node];
                    return allowedKpa > 0 && lostKpa > allowedKpa ? allowedKpa / lostKpa : 1;
                },
                1,
                Math::min);
    }
}
