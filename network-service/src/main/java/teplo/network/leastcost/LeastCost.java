package teplo.network.leastcost;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.stage.NetworkStage;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.sizing.SizeDraft;
import teplo.network.sizing.SizedNetwork;
import teplo.network.sizing.SizingLoop;
import teplo.text.Message;

/**
 * Least-cost sizing: chooses the trees' sizes at held flows, solves the network, and chooses again with its flows. Each choice
 * is widened until the solved network keeps its limits, and the cheapest is kept.
 */
public final class LeastCost {
    private static final int MOST_ROUNDS = 3;

    /** A choice that promises to save less than this share is not solved. */
    private static final double WORTH_SHARE = 1e-4;

    /** What the last round leaves unspent, if the one before has had to be widened. */
    private static final double RESERVE_KPA = 0.2;

    private static final NetworkStage.Optimum UNBOUNDED = new NetworkStage.Optimum(true, null);

    private final SeriesChoices series;
    private final NetworkModel model;
    private final Pricing pricing;
    private final List<Ladder> ladders;
    private final SizeDraft byRules;
    private final double spentKpa;

    /** The network, the defaults that it has used, and how the search has ended. */
    public record Result(SizedNetwork network, List<Message> assumptions, NetworkStage.Optimum optimum) {}

    /** A choice of rungs, by pipe, as it was solved and perhaps widened. */
    private record Solved(
            List<Ladder.@Nullable Rung> rungs,
            SeriesChoices.Laid laid,
            SizedNetwork network,
            Trial trial,
            boolean widened) {}

    private LeastCost(NetworkStage.Request request, Overrides catalogues) {
        series = new SeriesChoices(request, catalogues);
        model = series.any();
        pricing = new Pricing(request, model, catalogues);
        ladders = pricing.ladders(series);
        byRules = SizeDraft.byRules(model);
        spentKpa = Objects.requireNonNullElse(request.spentKpa(), Double.POSITIVE_INFINITY);
    }

    public static Result size(NetworkStage.Request request, Overrides catalogues) {
        return new LeastCost(request, catalogues).run();
    }

    private Result run() {
        Solved first = new Trees(byRules, ladders, pricing, HeldFlows.winter(model))
                .cheapest(spentKpa, 0)
                .map(choice -> solve(choice.rungs()))
                .orElse(null);
        if (first != null && isForest()) {
            return refined(first);
        }
        // Closed rings may feed those whom no sizes feed while they are cut.
        Solved closed = first != null ? first : solve(rungsOf(byRules));
        if (first == null && (isForest() || !feedsAll(closed.trial))) {
            return result(closed, Message.of("least-cost.cannot-feed"), new NetworkStage.Optimum(false, null));
        }
        return result(
                narrowed(closed),
                hasRings() ? Message.of("least-cost.rings") : Message.of("least-cost.joined-sources"),
                UNBOUNDED);
    }

    private boolean feedsAll(Trial trial) {
        Connectivity drawn = model.asDrawn();
        return IntStream.range(0, drawn.partCount())
                .allMatch(part ->
                        trial.neededKpa().get(drawn.holder(part)) <= Math.min(spentKpa, drawn.offeredKpa(part)));
    }

    private List<Ladder.@Nullable Rung> rungsOf(SizeDraft draft) {
        return IntStream.range(0, model.pipeCount())
                .<Ladder.@Nullable Rung>mapToObj(p -> ladders.get(p).rungOf(draft.tube(p)))
                .toList();
    }

    private Result refined(Solved first) {
        Solved best = first;
        Solved last = best;
        Trees atBest = atFlowsOf(best);
        Trees trees = atBest;
        for (int round = 1; round < MOST_ROUNDS; round++) {
            Trees.Choice next = trees.cheapest(spentKpa, round > 1 && last.widened ? RESERVE_KPA : 0)
                    .orElse(null);
            if (next == null
                    || next.rungs().equals(last.rungs)
                    || (!last.widened && next.cost() > (1 - WORTH_SHARE) * best.trial.cost())) {
                break;
            }
            last = solve(next.rungs());
            trees = atFlowsOf(last);
            if (last.trial.cost() < best.trial.cost()) {
                best = last;
                atBest = trees;
            }
        }
        double bound = model.sourceCount() == 1 && model.devices().isEmpty() ? atBest.lowerBound() : Double.NaN;
        return Double.isFinite(bound)
                ? result(best, Message.of("least-cost.bound"), new NetworkStage.Optimum(true, bound))
                : result(best, Message.of("least-cost.no-bound"), UNBOUNDED);
    }

    private Trees atFlowsOf(Solved solved) {
        return new Trees(
                byRules,
                ladders,
                pricing,
                HeldFlows.winter(model, solved.network.winter().hydraulics()));
    }

    private boolean hasRings() {
        return IntStream.range(0, model.pipeCount()).anyMatch(model.asDrawn().topology()::isInRing);
    }

    private boolean isForest() {
        return model.sourceCount() == model.asDrawn().partCount() && !hasRings();
    }

    private Result result(Solved solved, Message how, NetworkStage.Optimum optimum) {
        List<Message> assumptions = new ArrayList<>(solved.laid.sheet().assumptions());
        assumptions.add(how);
        return new Result(solved.network, assumptions, optimum);
    }

    private Solved solve(List<Ladder.@Nullable Rung> rungs) {
        SeriesChoices.Laid laid = series.laid(p -> {
            Ladder.Rung rung = rungs.get(p);
            return rung == null ? 0 : rung.choice;
        });
        SizeDraft draft = byRules.anewFor(laid.model());
        for (int p = 0; p < rungs.size(); p++) {
            Ladder.Rung rung = rungs.get(p);
            if (rung != null) {
                draft.resize(p, rung.size);
            }
        }
        draft.sizeRingClosers(p -> rungs.get(p) == null);
        SizeDraft chosen = draft.copy();
        SizedNetwork network = SizingLoop.widen(draft, pricing.catalogues);
        while (draft.carry(network.sizingFlowKgS())) {
            network = SizingLoop.widen(draft, pricing.catalogues);
        }
        Trial trial = Trial.of(draft, network.sizes(), network.winter(), network.peak(), pricing.objective);
        return new Solved(
                rungs,
                laid,
                network,
                trial,
                IntStream.range(0, rungs.size()).anyMatch(p -> draft.size(p) != chosen.size(p)));
    }

    /** Narrowing keeps each pipe in its series, so the cheapest one for its new size is taken afterwards. */
    private Solved narrowed(Solved closed) {
        SizeDraft draft = model.isControlled()
                ? closed.trial.draft()
                : Narrowing.of(closed.network, closed.trial.draft(), pricing, spentKpa);
        Solved narrowed = solve(IntStream.range(0, model.pipeCount())
                .<Ladder.@Nullable Rung>mapToObj(p -> pricing.cheapestLike(
                        ladders.get(p), ladders.get(p).rungOf(draft.tube(p)), closed.trial.heatPerMwh()))
                .toList());
        return narrowed.trial.cost() < closed.trial.cost() ? narrowed : closed;
    }
}
