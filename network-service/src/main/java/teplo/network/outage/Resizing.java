package teplo.network.outage;

import static teplo.network.solver.Topology.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.circuit.Resistance;
import teplo.network.model.NetworkModel;
import teplo.network.state.LinePipes;

/**
 * Widens pipes until no pipe's outage leaves anyone short, for one set of wanted flows. Each step goes to the pipe that
 * removes most shortfall for the bore times length that it adds. {@link Leverage} ranks the pipes, and as many of the best
 * as time allows are tried by solving: all of them in a small network. It belongs to one search.
 */
final class Resizing {
    /** Of a share. The search aims this much higher, so that no solver's tolerance can undo it. */
    private static final double MARGIN = 1e-4;

    /** What the trials for one step may take, in pipes times solves, by the quick way and by the plain one. */
    static int QUICK_TRIALS = 40_000;

    private static final int PLAIN_TRIALS = 4_000;

    /** Where no trials fit, all pipes grow at once that promise this much of what the best does. */
    static double NEAR_BEST = 0.7;

    /** A link has no length, yet is not widened for nothing. */
    private static final double LEAST_COST_M2 = 1e-3;

    private final NetworkModel model;
    private final RingCore core;
    private final PlainWay plain;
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

    /** Starts from these rungs, which it changes, and from the outages in their sizes. */
    Resizing(Emergency emergency, Ladders ladders, int[] rungs) {
        this.ladders = ladders;
        this.rungs = rungs;
        core = emergency.core;
        model = core.model;
        plain = emergency.plain;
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

    /** Says whether the sizes then hold. */
    boolean grow() {
        boolean widestHold = holds(outages.inSizes(ladders.sizes(widest())), 0);
        for (List<Tried> failing = failing(allCases()); !failing.isEmpty(); ) {
            if (!step(failing, widestHold)) {
                if (widestHold) {
                    System.arraycopy(widest(), 0, rungs, 0, rungs.length);
                    outages = outages.inSizes(ladders.sizes(rungs));
                }
                return widestHold;
            }
            outages = outages.inSizes(ladders.sizes(rungs));
            failing = failing(failing.stream().mapToInt(Tried::index));
            if (failing.isEmpty()) {
                failing = failing(allCases());
            }
        }
        return true;
    }

    private int[] widest() {
        return IntStream.range(0, rungs.length)
                .map(p -> core.isLive(p) ? ladders.topRung(p) : 0)
                .toArray();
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
                Outages narrower = outages.inSizes(ladders.sizes(rungs));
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

    private boolean holds(Outages sized, int suspect) {
        return cases.isEmpty() || firstFailing(sized, suspect) == NONE;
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

    /**
     * Widens the best pipe or pipes, if any is of use.
     *
     * @param bold whether to go by the estimates alone where no trial is made or none gains
     */
    private boolean step(List<Tried> failing, boolean bold) {
        double[] promise = promise(failing);
        List<Integer> ranked = IntStream.range(0, rungs.length)
                .filter(p -> core.isLive(p) && rungs[p] < ladders.topRung(p))
                .boxed()
                .sorted(Comparator.comparingDouble(p -> -promise[p]))
                .toList();
        int trials = (plain.isOnlyWay() ? PLAIN_TRIALS : QUICK_TRIALS) / model.pipeCount() / failing.size();
        int best = trials > 1 ? bestOf(ranked.stream().limit(trials).toList(), failing) : NONE;
        if (best != NONE) {
            rungs[best]++;
            return true;
        }
        if (!bold || ranked.isEmpty() || !(promise[ranked.get(0)] > 0)) {
            return false;
        }
        double bar = NEAR_BEST * promise[ranked.get(0)];
        ranked.stream().filter(p -> promise[p] >= bar).forEach(p -> rungs[p]++);
        return true;
    }

    private int bestOf(List<Integer> pipes, List<Tried> failing) {
        int best = NONE;
        double bestGain = 0;
        for (int pipe : pipes) {
            rungs[pipe]++;
            Outages wider = outages.inSizes(ladders.sizes(rungs));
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
        Mirror mirror = new Mirror(core, plain.duty(), outages.sizes());
        int[] next = IntStream.range(0, rungs.length)
                .map(p -> Math.min(rungs[p] + 1, ladders.topRung(p)))
                .toArray();
        Resistance[] wider =
                LinePipes.resistances(model, ladders.sizes(next), plain.duty().supplyC());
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
