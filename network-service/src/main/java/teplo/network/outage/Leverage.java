package teplo.network.outage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.circuit.NodalMatrix;
import teplo.network.circuit.Resistance;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;

/**
 * Estimates, for every pipe at once, how much shortfall of an outage a wider size would remove. It solves the adjoint of
 * the network made linear about that outage: the flow that it gives in a pipe is the worth of a pascal saved there.
 * Devices are taken as open. Immutable.
 */
final class Leverage {
    /** A building with no flow still gains from a higher head, at last. */
    private static final double LEAST_SHARE = 0.05;

    /** Against the conductance of the whole network: what is next to none, and whose inverse is next to no resistance. */
    private static final double SLIGHT = 1e-7;

    private final NetworkModel model;
    private final RingCore core;
    private final Needs needs;
    private final NodalMatrix matrix;

    Leverage(RingCore core, Needs needs) {
        this.core = core;
        this.needs = needs;
        model = core.model;
        int nodes = model.nodeCount();
        matrix = new NodalMatrix(
                nodes,
                IntStream.concat(IntStream.range(0, model.pipeCount()).map(model::from), IntStream.range(0, nodes))
                        .toArray(),
                IntStream.concat(
                                IntStream.range(0, model.pipeCount()).map(model::to),
                                IntStream.range(0, nodes).map(node -> nodes))
                        .toArray());
    }

    /**
     * By pipe, in shares summed over the buildings.
     *
     * @param wider by pipe, its supply line in the next size, if it has one
     */
    double[] gains(Mirror mirror, @Nullable Resistance[] wider, Outage outage, Outcome.Flowing outcome) {
        int pipes = model.pipeCount();
        double whole = mirror.wholeKgS / mirror.typicalPa;
        double[] conductances = new double[pipes + model.nodeCount()];
        Arrays.fill(conductances, pipes, conductances.length, SLIGHT * whole / model.nodeCount());
        double[] worth = new double[model.nodeCount() + 1];
        for (int slot = 0; slot < core.slotTap.length; slot++) {
            int tap = core.slotTap[slot];
            if (outcome.share(tap) < mirror.duty.mostShare().get(tap)) {
                double flowKgS = Math.max(LEAST_SHARE, outcome.share(tap)) * mirror.wantedKgS[slot];
                double conductance = 1 / (2 * mirror.resistance[slot] * flowKgS);
                conductances[pipes + model.tapNode(tap)] += conductance;
                if (Resizing.shortfall(needs, tap, outcome.share(tap)) > 0) {
                    worth[model.tapNode(tap)] += conductance / mirror.wantedKgS[slot];
                }
            }
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            Duty.Offer offer = mirror.duty.offers().get(s);
            double fedKgS = outcome.fedKgS(s);
            if (fedKgS > 0 && fedKgS < (1 - SLIGHT) * offer.mostKgS()) {
                conductances[pipes + model.sourceNode(s)] += 1 / Math.max(offer.slope(fedKgS), SLIGHT / whole);
            }
        }
        Values flowsKgS = outcome.flowsKgS();
        double[] savedPa = new double[pipes];
        PairLoss loss = new PairLoss();
        for (int p = 0; p < pipes; p++) {
            if (core.isLive(p) && p != outage.pipe()) {
                mirror.pipeLoss(loss, p, flowsKgS.get(p));
                conductances[p] = 1 / Math.max(loss.slope, SLIGHT / whole);
                savedPa[p] = loss.pa * savedShare(mirror.supply[p], wider[p], flowsKgS.get(p), loss);
            }
        }
        matrix.new Factor().solve(conductances, worth);
        Arrays.setAll(savedPa, p -> savedPa[p] * conductances[p] * (worth[model.to(p)] - worth[model.from(p)]));
        return savedPa;
    }

    /** More than the loss that it saves at this flow, since a wider pipe also takes more flow. */
    private static double savedShare(Resistance now, @Nullable Resistance wider, double flowKgS, PairLoss loss) {
        if (wider == null || flowKgS == 0) {
            return 0;
        }
        loss.of(now, flowKgS);
        double nowPa = loss.pa;
        loss.of(wider, flowKgS);
        return Math.log(nowPa / loss.pa);
    }
}
