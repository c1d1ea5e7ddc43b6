package teplo.network.leastcost;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.model.FeedTree;
import teplo.network.model.NetworkModel;

/**
 * Passes over one set of options for two states at once. A front follows only one need, so each pipe first counts with its
 * harder state, which is safe but may ask too much where that state changes along a route.
 */
final class TwoStates {
    private static final List<ToDoubleFunction<Option>> STATES = List.of(Option::winterKpa, Option::peakKpa);
    private static final int MOST_CORRECTIONS = 4;

    private final NetworkModel model;
    private final FeedTree tree;
    private final List<List<Option>> options;
    private final List<TreePass.Head> heads;
    private final double stepKpa;

    TwoStates(NetworkModel model, List<List<Option>> options, List<TreePass.Head> heads, double stepKpa) {
        this.model = model;
        this.options = options;
        this.heads = heads;
        this.stepKpa = stepKpa;
        tree = model.asDrawn().feedTree();
    }

    private double requiredKpa(int tap) {
        return model.consumer(tap).requiredDifferentialKpa();
    }

    /** By pipe, its place among its options; none if no options feed every building. */
    int @Nullable [] byHarderState() {
        return chosen(Option::harderKpa, this::requiredKpa);
    }

    private int @Nullable [] chosen(ToDoubleFunction<Option> dropKpa, IntToDoubleFunction requiredKpa) {
        TreePass pass = new TreePass(model, options, heads, dropKpa, requiredKpa, new Front.Thinning(stepKpa, false));
        return Double.isFinite(pass.cost()) ? pass.chosen() : null;
    }

    /** Tries each state alone, and then with what each building has lost more in the other; keeps the cheapest that feeds both. */
    int @Nullable [] improved(int @Nullable [] start) {
        int[] best = start;
        for (ToDoubleFunction<Option> state : STATES) {
            int[] tried = chosen(state, this::requiredKpa);
            for (int corrections = 0; tried != null; corrections++) {
                if (cost(tried) < cost(best)) {
                    best = tried;
                }
                double[] hereKpa = lostKpa(tried, state);
                double[] worstKpa = worstKpa(tried);
                int[] next = corrections == MOST_CORRECTIONS || Arrays.equals(hereKpa, worstKpa)
                        ? null
                        : chosen(
                                state,
                                tap -> requiredKpa(tap) + worstKpa[model.tapNode(tap)] - hereKpa[model.tapNode(tap)]);
                tried = Arrays.equals(next, tried) ? null : next;
            }
        }
        return best;
    }

    /** With the pumps; infinite for no choice, and for one that does not feed every building in both states. */
    double cost(int @Nullable [] chosen) {
        if (chosen == null) {
            return Double.POSITIVE_INFINITY;
        }
        double[] lostKpa = worstKpa(chosen);
        double[] needKpa = tree.gather(tap -> requiredKpa(tap) + lostKpa[model.tapNode(tap)], 0, Math::max);
        return IntStream.range(0, chosen.length)
                        .filter(p -> tree.child(p) != FeedTree.NONE)
                        .mapToDouble(p -> options.get(p).get(chosen[p]).cost())
                        .sum()
                + heads.stream()
                        .mapToDouble(head -> needKpa[head.node()] > head.mostKpa() + Front.ROUNDING_KPA
                                ? Double.POSITIVE_INFINITY
                                : head.pumping().applyAsDouble(needKpa[head.node()]))
                        .sum();
    }

    /** Each state alone asks less than both, and a hopeful front is never dearer than a true one. */
    double lowerBound() {
        return STATES.parallelStream()
                .mapToDouble(state -> new TreePass(
                                model, options, heads, state, this::requiredKpa, new Front.Thinning(stepKpa, true))
                        .cost())
                .max()
                .orElseThrow();
    }

    private double[] lostKpa(int[] chosen, ToDoubleFunction<Option> state) {
        return tree.along(p -> state.applyAsDouble(options.get(p).get(chosen[p])));
    }

    private double[] worstKpa(int[] chosen) {
        double[] worstKpa = lostKpa(chosen, Option::winterKpa);
        double[] peakKpa = lostKpa(chosen, Option::peakKpa);
        Arrays.setAll(worstKpa, node -> Math.max(worstKpa[node], peakKpa[node]));
        return worstKpa;
    }
}
