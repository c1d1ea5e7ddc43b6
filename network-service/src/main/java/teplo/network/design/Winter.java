package teplo.network.design;

import java.util.stream.IntStream;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Draw;
import teplo.physics.Water;

/**
 * The design weather with the supply at its design temperature. Flows, cooling and the buildings' draws are repeated
 * until they agree; whatever the round, mass and heat balance.
 */
final class Winter {
    private static final int MOST_ROUNDS = 80;
    /** After so many rounds the water's weight is held, so that a nearly idle ring cannot turn back and forth for ever. */
    private static final int FREE_WEIGHT_ROUNDS = 40;

    private static final double SETTLED_WEIGHT_K = 2;

    private static final double SETTLED_K = 0.01;
    private static final double MOST_FLOW_FACTOR = 2;

    final LineHeat supply;
    final LineHeat back;
    /** The temperatures for which the flows were solved. */
    final double[] supplyWaterC;

    final double[] returnWaterC;
    final double[] heatKw;
    final double[] returnC;
    private final Grid grid;
    private final Forest forest;
    private final Draws nominal;
    private final Draws draws;
    private final double coldJKg;
    private Flows flows;
    private int rounds;
    private double movedK;
    private int restless;

    Winter(Grid grid, Forest forest) {
        this.grid = grid;
        this.forest = forest;
        supply = new LineHeat(grid, true, grid.site.supplyC());
        back = new LineHeat(grid, false, grid.site.returnC());
        supplyWaterC = supply.pipeC.clone();
        returnWaterC = back.pipeC.clone();
        heatKw = new double[grid.consumers.length];
        returnC = new double[grid.consumers.length];
        nominal = Draws.winter(grid);
        draws = Draws.winter(grid);
        coldJKg = Water.enthalpyJKg(grid.site.coldWaterC());
        flows = new Flows(grid, forest, draws, supplyWaterC, returnWaterC, null);
    }

    Flows flows() {
        return flows;
    }

    int rounds() {
        return rounds;
    }

    boolean settled() {
        return movedK <= SETTLED_K;
    }

    /** The node whose temperature moved most in the last round. */
    int restlessNode() {
        return restless;
    }

    /** Solves for the pipes' present sizes, from the last state. */
    void solve() {
        for (rounds = 1; ; rounds++) {
            flows = new Flows(grid, forest, draws, supplyWaterC, returnWaterC, flows);
            double[] beforeC = supply.nodeC.clone();
            double[] returnBeforeC = back.nodeC.clone();
            carryHeat();
            movedK = 0;
            for (int node : grid.tapNodes) {
                moved(node, supply.nodeC[node] - beforeC[node]);
            }
            for (int node : grid.sourceNodes) {
                moved(node, back.nodeC[node] - returnBeforeC[node]);
            }
            if ((rounds > 2 && settled() && (rounds > FREE_WEIGHT_ROUNDS || weightsHold())) || rounds == MOST_ROUNDS) {
                return;
            }
            double step = rounds <= 6 ? 1 : rounds <= 30 ? 0.5 : 0.2;
            for (int p = 0; p < grid.pipes; p++) {
                if (rounds <= FREE_WEIGHT_ROUNDS || !grid.topology.isInRing(p)) {
                    supplyWaterC[p] += step * (weighedC(p) - supplyWaterC[p]);
                    returnWaterC[p] += step * (back.pipeC[p] - returnWaterC[p]);
                }
            }
            for (int tap = 0; tap < heatKw.length; tap++) {
                redraw(tap, step);
            }
        }
    }

    /** A trickle between two warm nodes is given their weight: its own would let a ring settle either way round. */
    private double weighedC(int pipe) {
        return Math.max(supply.pipeC[pipe], (supply.nodeC[grid.from[pipe]] + supply.nodeC[grid.to[pipe]]) / 2);
    }

    /** Whether the flows were solved for about the water that they bring, also in pipes that feed no building. */
    private boolean weightsHold() {
        return IntStream.range(0, grid.pipes)
                .allMatch(p -> Math.abs(weighedC(p) - supplyWaterC[p]) < SETTLED_WEIGHT_K
                        && Math.abs(back.pipeC[p] - returnWaterC[p]) < 5 * SETTLED_WEIGHT_K);
    }

    private void moved(int node, double changeK) {
        if (Math.abs(changeK) > movedK) {
            movedK = Math.abs(changeK);
            restless = node;
        }
    }

    private void carryHeat() {
        supply.clear();
        for (int s = 0; s < grid.sourceNodes.length; s++) {
            supply.feed(grid.sourceNodes[s], flows.fedKgS[s], grid.site.supplyC());
        }
        supply.walk(flows.supply.flowsKgS(), back);
        back.clear();
        for (int tap = 0; tap < heatKw.length; tap++) {
            deliver(tap);
            back.feed(grid.tapNodes[tap], draws.flowKgS()[tap] - draws.keptKgS()[tap], returnC[tap]);
        }
        back.walk(flows.back.flowsKgS(), supply);
    }

    double loadKw(int tap) {
        Consumer consumer = grid.consumers[tap];
        return consumer.heatingKw() + consumer.ventilationKw() + consumer.hotWaterKw();
    }

    private void deliver(int tap) {
        Draw.Delivery delivery = Draw.keeping(draws.flowKgS()[tap], draws.keptKgS()[tap])
                .deliver(
                        loadKw(tap),
                        supply.nodeC[grid.tapNodes[tap]],
                        grid.consumers[tap].indoorC(),
                        grid.site.coldWaterC());
        returnC[tap] = delivery.returnC();
        heatKw[tap] = delivery.heatKw();
    }

    /** A building that gets cooler water draws more, to keep its nominal return. */
    private void redraw(int tap, double step) {
        double nominalKgS = nominal.flowKgS()[tap];
        if (nominalKgS == 0 || grid.consumers[tap].pinnedFlowKgS() != null) {
            return;
        }
        double keptKgS = nominal.keptKgS()[tap];
        double designJKg = Water.enthalpyJKg(grid.site.supplyC());
        boolean returns = nominalKgS - keptKgS > 1e-9 * nominalKgS;
        double leavingJKg = returns
                ? (nominalKgS * designJKg - keptKgS * coldJKg - 1000 * loadKw(tap)) / (nominalKgS - keptKgS)
                : coldJKg;
        double usableJKg = Water.enthalpyJKg(supply.nodeC[grid.tapNodes[tap]]) - leavingJKg;
        double wantedKgS = nominalKgS
                * (usableJKg > 0
                        ? Math.max(1, Math.min(MOST_FLOW_FACTOR, (designJKg - leavingJKg) / usableJKg))
                        : MOST_FLOW_FACTOR);
        draws.flowKgS()[tap] += step * (wantedKgS - draws.flowKgS()[tap]);
        if (!returns) {
            draws.keptKgS()[tap] = draws.flowKgS()[tap];
        }
    }

    double sourceKw(int source) {
        double backKgS = flows.takenBackKgS[source];
        return (flows.fedKgS[source] * Water.enthalpyJKg(grid.site.supplyC())
                        - backKgS * Water.enthalpyJKg(back.nodeC[grid.sourceNodes[source]])
                        - (flows.fedKgS[source] - backKgS) * coldJKg)
                / 1000;
    }
}
