package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.circuit.Resistance;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.state.LinePipes;

/**
 * Widens pipes until no pipe's outage leaves anyone short. Each step goes to the pipe that removes most shortfall for the
 * bore times length that it adds, as {@link Leverage} estimates it or as trials show. It belongs to one search.
 */
final class Resizing {
    /** With no more than these, every pipe is tried at every step. */
    static final int FEW_PIPES = 30;

    /** Of a share. The search aims this much higher, so that no solver's tolerance can undo it. */
    private static final double MARGIN = 3e-5;

    /** What the trials for one step may take, in pipes times solves, by the quick way and by the plain one. */
    private static final int QUICK_TRIALS = 40_000;

    private static final int PLAIN_TRIALS = 4_000;

    /** By estimates, all pipes grow at once that promise this much of what the best does. */
    private static final double NEAR_BEST = 0.7;

    /** A link has no length, yet is not widened for nothing. */
    private static final double LEAST_COST_M2 = 1e-3;

    private final NetworkModel model;
    private final RingCore core;
    private final Function<PipeSizes, Outages> inSizes;
    private final Needs needs;
    private final Ladders ladders;
    private final Leverage leverage;
    private final int[] rungs;
    private final List<Outage> cases;

    /** By case, what it came to when it was last solved. */
    private final @Nullable Outcome[] known;

    /** By pipe, the case that is likeliest to need its last step. */
    private final int[] witness;

    private Outages outages;

    /** A case as it stands, with the shares that its buildings lack, summed. */
    private record Tried(int index, Outcome outcome, double shortfall) {}

    /** Starts from these rungs, which it changes, and from the emergency in their sizes. */
    Resizing(Emergency emergency, Ladders ladders, int[] rungs, Function<PipeSizes, Outages> inSizes) {
        this.inSizes = inSizes;
        this.ladders = ladders;
        this.rungs = rungs;
        core = emergency.core;
        model = core.model;
        needs = emergency.needs;
        outages = emergency.outages;
        leverage = new Leverage(core, needs);
        cases = emergency.cases.stream().filter(Outage::isPipe).toList();
        known = new Outcome[cases.size()];
        witness = new int[model.pipeCount()];
    }

    static double shortfall(Needs needs, int tap, double share) {
        return needs.isShort(tap, share - MARGIN) ? needs.shares().get(tap) - share : 0;
    }

    /** Tries as many of the most promising pipes as time allows: all, in a small network. Says whether the sizes then hold. */
    boolean growByTrials() {
        return (rungs.length <= FEW_PIPES || widestHold()) && grow(this::stepByTrials);
    }

    /** Says whether the sizes then hold. Where the estimates lead nowhere, every pipe becomes as wide as it can. */
    boolean growByEstimates() {
        if (!widestHold()) {
            return false;
        }
        if (!grow(failing -> stepByEstimates(promise(failing)))) {
            Arrays.setAll(rungs, this::topRung);
            outages = sized();
        }
        return true;
    }

    private boolean widestHold() {
        int[] widest = IntStream.range(0, rungs.length).map(this::topRung).toArray();
        return firstFailing(outages.inSizes(ladders.sizes(widest)), 0) == NONE;
    }

    private int topRung(int pipe) {
        return core.isLive(pipe) ? ladders.topRung(pipe) : 0;
    }

    private Outages sized() {
        return inSizes.apply(ladders.sizes(rungs));
    }

    /** Cases that hold seldom fail again, so they are solved once more only when all the others hold. */
    private boolean grow(Predicate<List<Tried>> step) {
        List<Tried> failing = failing(allCases());
        while (!failing.isEmpty() && step.test(failing)) {
            outages = sized();
            failing = failing(failing.stream().mapToInt(Tried::index));
            if (failing.isEmpty()) {
                failing = failing(allCases());
            }
        }
        return failing.isEmpty();
    }

    /** Takes back each step that is not needed, the dearest first. */
    void trim() {
        for (boolean changed = true; changed; ) {
            changed = false;
            List<Integer> widened = IntStream.range(0, rungs.length)
                    .filter(p -> rungs[p] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(p -> -ladders.addedM2(p, rungs[p] - 1, rungs[p])))
                    .toList();
            for (int pipe : widened) {
                rungs[pipe]--;
                Outages narrower = sized();
                int failed = firstFailing(narrower, witness[pipe]);
                if (failed == NONE) {
                    outages = narrower;
                    changed = true;
                } else {
                    witness[pipe] = failed;
                    rungs[pipe]++;
                }
            }
        }
    }

    private IntStream allCases() {
        return IntStream.range(0, cases.size());
    }

    private Tried tried(Outages sized, int index) {
        Outcome start = known[index];
        Outcome outcome =
                start instanceof Outcome.Flowing ? sized.of(cases.get(index), start) : sized.of(cases.get(index));
        double sum = 0;
        for (int tap = 0; tap < model.tapCount(); tap++) {
            sum += shortfall(needs, tap, outcome.share(tap));
        }
        return new Tried(index, outcome, sum);
    }

    /** In the present sizes. */
    private List<Tried> failing(IntStream indices) {
        List<Tried> all = indices.parallel()
                .filter(index -> outages.needsSolve(cases.get(index)))
                .mapToObj(index -> tried(outages, index))
                .toList();
        all.forEach(one -> known[one.index] = one.outcome);
        return all.stream().filter(one -> one.shortfall > 0).toList();
    }

    private int firstFailing(Outages sized, int suspect) {
        return tried(sized, suspect).shortfall > 0
                ? suspect
                : allCases()
                        .parallel()
                        .filter(index -> sized.needsSolve(cases.get(index)) && tried(sized, index).shortfall > 0)
                        .findFirst()
                        .orElse(NONE);
    }

    private boolean stepByTrials(List<Tried> failing) {
        double[] promise = promise(failing);
        int trials = rungs.length <= FEW_PIPES
                ? rungs.length
                : (outages.areAllPlain() ? PLAIN_TRIALS : QUICK_TRIALS) / rungs.length / failing.size();
        if (trials < 2) {
            return stepByEstimates(promise);
        }
        List<Integer> ranked = IntStream.range(0, rungs.length)
                .filter(p -> rungs[p] < topRung(p))
                .boxed()
                .sorted(Comparator.comparingDouble(p -> -promise[p]))
                .limit(trials)
                .toList();
        int best = bestOf(ranked, failing);
        if (best != NONE) {
            rungs[best]++;
        }
        return best != NONE;
    }

    private boolean stepByEstimates(double[] promise) {
        double bar = NEAR_BEST * Arrays.stream(promise).reduce(0, Math::max);
        if (bar > 0) {
            Arrays.setAll(rungs, p -> promise[p] >= bar ? rungs[p] + 1 : rungs[p]);
        }
        return bar > 0;
    }

    private int bestOf(List<Integer> pipes, List<Tried> failing) {
        int best = NONE;
        double bestGain = 0;
        for (int pipe : pipes) {
            rungs[pipe]++;
            Outages wider = sized();
            rungs[pipe]--;
            double[] removed = failing.parallelStream()
                    .mapToDouble(before -> before.shortfall - tried(wider, before.index).shortfall)
                    .toArray();
            double sum = Arrays.stream(removed).sum();
            if (sum > MARGIN && sum / costM2(pipe) > bestGain) {
                best = pipe;
                bestGain = sum / costM2(pipe);
            }
        }
        return best;
    }

    /** By pipe, the shortfall that its next size is estimated to remove, over its cost. */
    private double[] promise(List<Tried> failing) {
        Mirror mirror = new Mirror(core, outages.duty(), outages.sizes());
        int[] next = IntStream.range(0, rungs.length)
                .map(p -> Math.min(rungs[p] + 1, topRung(p)))
                .toArray();
        Resistance[] wider =
                LinePipes.resistances(model, ladders.sizes(next), outages.duty().supplyC());
        List<double[]> gains = failing.parallelStream()
                .map(one -> leverage.gains(mirror, wider, cases.get(one.index), (Outcome.Flowing) one.outcome))
                .toList();
        double[] promise = new double[rungs.length];
        for (int p = 0; p < rungs.length; p++) {
            double most = 0;
            for (int i = 0; i < gains.size() && next[p] > rungs[p]; i++) {
                double gain = Math.min(gains.get(i)[p], failing.get(i).shortfall);
                promise[p] += gain / costM2(p);
                if (gain > most) {
                    most = gain;
                    witness[p] = failing.get(i).index;
                }
            }
        }
        return promise;
    }

    private double costM2(int pipe) {
        return Math.max(LEAST_COST_M2, ladders.addedM2(pipe, rungs[pipe], rungs[pipe] + 1));
    }
}
