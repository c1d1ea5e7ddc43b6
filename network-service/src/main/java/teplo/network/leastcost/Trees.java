package teplo.network.leastcost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.network.hydraulics.Limits;
import teplo.network.model.FeedTree;
import teplo.network.model.NetworkModel;
import teplo.network.pipe.Tube;
import teplo.network.sizing.Offer;
import teplo.network.sizing.SizeDraft;
import teplo.network.state.OperatingPoint;

/** The choice of sizes for a network's trees at held flows, and the bound on what any sizes can cost at them. */
final class Trees {
    private static final int FIRST_SIZES = 6;
    private static final int FURTHER_SIZES = 4;

    /** The width of a front's steps. Fewer pipes than {@link #FINE_PIPES} can afford finer ones. */
    private static final double STEP_KPA = 0.5;

    private static final double FINE_STEP_KPA = 0.05;
    private static final int FINE_PIPES = 300;

    /** In a larger network, a pipe counts only with its harder state. */
    private static final int IMPROVED_PIPES = 1000;

    /** A link costs nothing; it is chosen as if it were this long, or it would always take the widest size. */
    private static final double LINK_M = 1;

    private final NetworkModel model;
    private final FeedTree tree;
    private final Pricing pricing;
    private final List<Ladder> ladders;
    private final SizeDraft draft;
    private final HeldFlows winter;
    private final HeldFlows peak;
    private final Offer offer;
    private final double[] shares;
    private final double heatPerMwh;
    private final Worksheet quiet = Worksheet.quiet();

    /** By pipe, as is the first place on its ladder that has not been looked at. */
    private final List<List<Option>> options;

    private final int[] nextPlace;

    /** Sizes and series by pipe, and what they are expected to cost with the pumps. A pipe that is in no tree has no rung. */
    record Choice(List<Ladder.@Nullable Rung> rungs, double cost) {}

    /** The draft gives the pipes' roles and the flows that they must carry. */
    Trees(SizeDraft draft, List<Ladder> ladders, Pricing pricing, HeldFlows winter) {
        this.draft = draft;
        this.ladders = ladders;
        this.pricing = pricing;
        this.winter = winter;
        model = draft.model();
        tree = model.asDrawn().feedTree();
        OperatingPoint peakPoint = OperatingPoint.peak(model);
        peak = HeldFlows.peak(model, peakPoint);
        offer = new Offer(model, peakPoint.draws());
        double wholeKgS =
                feeding().mapToDouble(s -> winter.fedKgS(model.sourceNode(s))).sum();
        shares = new double[model.sourceCount()];
        feeding().forEach(s -> shares[s] = wholeKgS > 0 ? winter.fedKgS(model.sourceNode(s)) / wholeKgS : 0);
        heatPerMwh = pricing.objective.heatPerMwh(shares);
        options = Stream.<List<Option>>generate(ArrayList::new)
                .limit(model.pipeCount())
                .toList();
        nextPlace = new int[model.pipeCount()];
        offerFirstSizes();
    }

    private IntStream feeding() {
        return IntStream.range(0, model.sourceCount()).filter(s -> tree.source(model.sourceNode(s)) == s);
    }

    private IntStream treePipes() {
        return IntStream.range(0, model.pipeCount()).filter(p -> tree.child(p) != FeedTree.NONE);
    }

    /** From the leaves, so that a pipe's sizes start where those of the pipes that it feeds do. */
    private void offerFirstSizes() {
        int[] askedMm = new int[model.nodeCount()];
        for (int i = tree.reachedCount() - 1; i >= 0; i--) {
            int node = tree.nodeInOrder(i);
            int pipe = tree.parentPipe(node);
            if (pipe != FeedTree.NONE) {
                Ladder ladder = ladders.get(pipe);
                while (!isWidest(pipe, nextPlace[pipe])
                        && !suits(pipe, ladder.rung(nextPlace[pipe]).tube, askedMm[node])) {
                    nextPlace[pipe]++;
                }
                offerMore(pipe, FIRST_SIZES);
                askedMm[tree.parent(node)] = Math.max(
                        askedMm[tree.parent(node)], options.get(pipe).get(0).asksMm());
            }
        }
    }

    private boolean isWidest(int pipe, int place) {
        return ladders.get(pipe).rung(place).tube.sizeMm() == ladders.get(pipe).widestMm();
    }

    private boolean suits(int pipe, Tube tube, int leastMm) {
        Limits limits = draft.limits(pipe);
        double flowKgS = Math.max(draft.flowKgS(pipe), winter.fedKgS(tree.child(pipe)));
        return tube.sizeMm() >= leastMm
                && limits.allow(tube)
                && limits.hold(model.law(pipe)
                        .at(tube, model.lengthM(pipe), flowKgS, model.site().supplyC(), quiet));
    }

    /** Adds so many nominal sizes, each in its cheapest series; says whether there were any. The widest is taken even if it is too narrow. */
    private boolean offerMore(int pipe, int sizes) {
        Ladder ladder = ladders.get(pipe);
        List<Option> offered = options.get(pipe);
        int before = offered.size();
        double heat = winter.fedKgS(tree.child(pipe)) > 0 ? heatPerMwh : 0;
        for (int added = 0; nextPlace[pipe] < ladder.count(); nextPlace[pipe]++) {
            Ladder.Rung rung = ladder.rung(nextPlace[pipe]);
            Ladder.Rung last =
                    offered.isEmpty() ? null : offered.get(offered.size() - 1).rung();
            boolean wider = last == null || rung.tube.sizeMm() > last.tube.sizeMm();
            if (wider && added == sizes) {
                break;
            }
            if (last == null || !rung.isLike(last)) {
                Option option =
                        option(pipe, pricing.cheapestLike(ladder, rung, heat), heat, isWidest(pipe, nextPlace[pipe]));
                if (!Double.isNaN(option.harderKpa())) {
                    offered.add(option);
                    added += wider ? 1 : 0;
                }
            }
        }
        return offered.size() > before;
    }

    private Option option(int pipe, Ladder.Rung rung, double heat, boolean widest) {
        Limits limits = widest ? null : draft.limits(pipe);
        int node = tree.child(pipe);
        double boostKpa = offer.boostKpa(node) - offer.boostKpa(tree.parent(node));
        return new Option(
                rung,
                model.spec(pipe).name().pinned() ? 0 : rung.tube.sizeMm(),
                widest ? Integer.MAX_VALUE : rung.tube.sizeMm(),
                (model.isLink(pipe) ? LINK_M : model.lengthM(pipe)) * pricing.perM(rung, heat),
                winter.dropKpa(pipe, rung.tube, limits) - boostKpa,
                peak.dropKpa(pipe, rung.tube, limits) - boostKpa);
    }

    private List<TreePass.Head> heads(double mostKpa, double reserveKpa) {
        return feeding()
                .mapToObj(s -> {
                    int node = model.sourceNode(s);
                    Double givenKpa = model.source(
                                    model.asDrawn().holder(model.asDrawn().partOfSource(s)))
                            .differentialKpa();
                    double offeredKpa =
                            givenKpa == null ? Math.floor(offer.atSourceKpa(node)) : offer.atSourceKpa(node);
                    return new TreePass.Head(
                            node,
                            Math.min(mostKpa, offeredKpa) - reserveKpa,
                            needKpa -> pricing.objective.pumping(
                                    peak.fedKgS(node), shares[s], givenKpa == null ? needKpa : givenKpa));
                })
                .toList();
    }

    private double stepKpa() {
        return model.pipeCount() < FINE_PIPES ? FINE_STEP_KPA : STEP_KPA;
    }

    /** None if no sizes feed every building with what the sources offer, or with {@code mostKpa} if that is less, but for a reserve. */
    Optional<Choice> cheapest(double mostKpa, double reserveKpa) {
        TwoStates passes = new TwoStates(model, options, heads(mostKpa, reserveKpa), stepKpa());
        int[] safe = amongEnoughSizes(passes);
        return Optional.ofNullable(model.pipeCount() < IMPROVED_PIPES ? passes.improved(safe) : safe)
                .map(places -> new Choice(
                        IntStream.range(0, places.length)
                                .<Ladder.@Nullable Rung>mapToObj(
                                        p -> options.get(p).isEmpty()
                                                ? null
                                                : options.get(p).get(places[p]).rung())
                                .toList(),
                        passes.cost(places)));
    }

    /** The cost of a choice that is made with less care; infinite if there is none. */
    double roughCost() {
        TwoStates passes = new TwoStates(model, options, heads(Double.POSITIVE_INFINITY, 0), STEP_KPA);
        return passes.cost(amongEnoughSizes(passes));
    }

    /** A pipe is offered more sizes while it takes its widest, and all are while none suffice. */
    private int @Nullable [] amongEnoughSizes(TwoStates passes) {
        while (true) {
            int[] chosen = passes.byHarderState();
            boolean widened = false;
            for (int p : treePipes().toArray()) {
                widened |= (chosen == null || chosen[p] == options.get(p).size() - 1) && offerMore(p, FURTHER_SIZES);
            }
            if (!widened) {
                return chosen;
            }
        }
    }

    /** Pipes that are in no tree count at their cheapest size. */
    double lowerBound() {
        List<List<Option>> relaxed =
                IntStream.range(0, model.pipeCount()).mapToObj(this::relaxed).toList();
        return new TwoStates(model, relaxed, heads(Double.POSITIVE_INFINITY, 0), stepKpa()).lowerBound()
                + IntStream.range(0, model.pipeCount())
                        .filter(p -> tree.child(p) == FeedTree.NONE)
                        .mapToDouble(p -> model.lengthM(p) * leastPerM(p, 0))
                        .sum();
    }

    /** A pipe's options at their true cost, and one more that is at least as good as any wider size. */
    private List<Option> relaxed(int pipe) {
        List<Option> relaxed = new ArrayList<>(options.get(pipe));
        Ladder ladder = ladders.get(pipe);
        if (!relaxed.isEmpty() && nextPlace[pipe] < ladder.count()) {
            Option widest = option(pipe, ladder.rung(ladder.count() - 1), 0, true);
            relaxed.add(new Option(
                    widest.rung(),
                    ladder.rung(nextPlace[pipe]).tube.sizeMm(),
                    Integer.MAX_VALUE,
                    model.lengthM(pipe) * leastPerM(pipe, nextPlace[pipe]),
                    widest.winterKpa(),
                    widest.peakKpa()));
        }
        if (model.isLink(pipe)) {
            relaxed.replaceAll(
                    one -> new Option(one.rung(), one.asksMm(), one.allowsMm(), 0, one.winterKpa(), one.peakKpa()));
        }
        return relaxed;
    }

    private double leastPerM(int pipe, int fromPlace) {
        Ladder ladder = ladders.get(pipe);
        double heat = tree.child(pipe) != FeedTree.NONE && winter.fedKgS(tree.child(pipe)) > 0 ? heatPerMwh : 0;
        double least = Double.POSITIVE_INFINITY;
        for (int place = fromPlace; place < ladder.count(); place++) {
            if (isWidest(pipe, place) || draft.limits(pipe).allow(ladder.rung(place).tube)) {
                least = Math.min(least, pricing.perM(ladder.rung(place), heat));
            }
        }
        return least;
    }
}
