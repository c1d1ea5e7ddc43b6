package teplo.network.leastcost;

import java.util.IdentityHashMap;
import java.util.Objects;
import teplo.network.cost.Objective;
import teplo.network.model.Connectivity;
import teplo.network.model.InsulatedPair;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.sizing.SizeDraft;
import teplo.network.state.NetworkState;

/**
 * Sizes whose two states are solved, with what they need and cost.
 *
 * @param neededKpa by source, the differential that feeds every building in both states
 * @param cost the {@code networkCost}, without what does not depend on the sizes
 */
record Trial(SizeDraft draft, Values neededKpa, double heatPerMwh, double cost) {
    static Trial of(SizeDraft draft, PipeSizes sizes, NetworkState winter, NetworkState peak, Objective objective) {
        NetworkModel model = draft.model();
        Connectivity drawn = model.asDrawn();
        double[] heldKpa = new double[drawn.partCount()];
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (drawn.reaches(tap)) {
                double ownKpa = model.consumer(tap).requiredDifferentialKpa()
                        + Math.max(winter.mostLostKpa(tap), peak.mostLostKpa(tap));
                heldKpa[drawn.partOfTap(tap)] = Math.max(heldKpa[drawn.partOfTap(tap)], ownKpa);
            }
        }
        Values neededKpa = Values.of(
                model.sourceCount(),
                s -> heldKpa[drawn.partOfSource(s)]
                        - Math.min(
                                winter.hydraulics().lostKpa(model.sourceNode(s)),
                                peak.hydraulics().lostKpa(model.sourceNode(s))));
        double wholeKgS = winter.hydraulics().fedKgS().stream().sum();
        double[] shares = winter.hydraulics().fedKgS().stream()
                .map(kgS -> wholeKgS > 0 ? kgS / wholeKgS : 0)
                .toArray();
        double heatPerMwh = objective.heatPerMwh(shares);
        double cost = 0;
        for (int s = 0; s < shares.length; s++) {
            int part = drawn.partOfSource(s);
            double givenKpa = Objects.requireNonNullElse(
                    model.source(drawn.holder(part)).differentialKpa(), Math.ceil(heldKpa[part]));
            cost += objective.pumping(
                    peak.hydraulics().fedKgS().get(s),
                    shares[s],
                    Math.max(0, neededKpa.get(s) + givenKpa - heldKpa[part]));
        }
        IdentityHashMap<InsulatedPair, Double> perM = new IdentityHashMap<>();
        for (int p = 0; p < model.pipeCount(); p++) {
            boolean wet = winter.hydraulics().supply().flowsKgS().get(p) != 0;
            cost += model.lengthM(p)
                    * (wet
                            ? perM.computeIfAbsent(sizes.pair(p), pair -> objective.perM(pair, heatPerMwh))
                            : objective.perM(sizes.pair(p), 0));
        }
        return new Trial(draft, neededKpa, heatPerMwh, cost);
    }
}
