package teplo.network.leastcost;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import teplo.network.model.FeedTree;
import teplo.network.model.NetworkModel;

/**
 * The cheapest options for all pipes of a network's trees, by dynamic programming over {@link Front}s from the leaves to the
 * sources. No pipe is wider than its feeder allows.
 */
final class TreePass {
    private static final Front[] NO_FRONTS = {};

    private final NetworkModel model;
    private final FeedTree tree;
    private final List<List<Option>> options;
    private final ToDoubleFunction<Option> dropKpa;
    private final Front.Thinning thinning;
    private final List<Head> heads;

    /** By node: for each option of its feeder, the front of all that it feeds. Dropped once the feeder has taken them. */
    private final Front[][] beyond;

    /** By pipe, and by the widest of its options that its feeder allows. */
    private final Front.Choices[][] choices;

    private final double[] givenKpa;
    private double cost;

    /** A source that feeds a tree: the most that it gives, and what its pumps cost when the tree needs so much. */
    record Head(int node, double mostKpa, DoubleUnaryOperator pumping) {}

    /** The options are by pipe, each list by rising size; those of pipes that are in no tree are not read. What is required is by tap. */
    TreePass(
            NetworkModel model,
            List<List<Option>> options,
            List<Head> heads,
            ToDoubleFunction<Option> dropKpa,
            IntToDoubleFunction requiredKpa,
            Front.Thinning thinning) {
        this.model = model;
        this.options = options;
        this.heads = heads;
        this.dropKpa = dropKpa;
        this.thinning = thinning;
        tree = model.asDrawn().feedTree();
        beyond = new Front[model.nodeCount()][];
        choices = new Front.Choices[model.pipeCount()][];
        givenKpa = new double[model.nodeCount()];
        gather(requiredKpa);
        heads.forEach(this::settle);
    }

    /** Of the trees and their pumps; infinite if no options feed every building. */
    double cost() {
        return cost;
    }

    /** By pipe, its place among its options; 0 for a pipe that is in no tree. Only for a finite cost. */
    int[] chosen() {
        int[] chosen = new int[model.pipeCount()];
        double[] leftKpa = givenKpa.clone();
        for (int i = 0; i < tree.reachedCount(); i++) {
            int node = tree.nodeInOrder(i);
            int pipe = tree.parentPipe(node);
            if (pipe != FeedTree.NONE) {
                int parent = tree.parent(node);
                int feeder = tree.parentPipe(parent);
                int widest = widestAllowed(pipe, feeder, feeder == FeedTree.NONE ? 0 : chosen[feeder]);
                chosen[pipe] = choices[pipe][widest].at(leftKpa[parent]);
                leftKpa[node] = leftKpa[parent]
                        - dropKpa.applyAsDouble(options.get(pipe).get(chosen[pipe]));
            }
        }
        return chosen;
    }

    private void gather(IntToDoubleFunction requiredKpa) {
        double[] ownKpa = new double[model.nodeCount()];
        Arrays.fill(ownKpa, Double.NEGATIVE_INFINITY);
        for (int tap = 0; tap < model.tapCount(); tap++) {
            int node = model.tapNode(tap);
            ownKpa[node] = Math.max(ownKpa[node], requiredKpa.applyAsDouble(tap));
        }
        for (int i = 0; i < tree.reachedCount(); i++) {
            int node = tree.nodeInOrder(i);
            int feeder = tree.parentPipe(node);
            beyond[node] =
                    new Front[feeder == FeedTree.NONE ? 1 : options.get(feeder).size()];
            Arrays.fill(beyond[node], Front.needing(ownKpa[node]));
        }
        double[] mostKpa = mostKpa();
        for (int i = tree.reachedCount() - 1; i >= 0; i--) {
            int node = tree.nodeInOrder(i);
            int parent = tree.parent(node);
            if (parent != FeedTree.NONE) {
                join(parent, tree.parentPipe(node), through(node, mostKpa[parent]));
            }
        }
    }

    /** By node, the most that the widest pipes can bring there. */
    private double[] mostKpa() {
        double[] mostKpa = new double[model.nodeCount()];
        heads.forEach(head -> mostKpa[head.node] = head.mostKpa);
        for (int i = 0; i < tree.reachedCount(); i++) {
            int node = tree.nodeInOrder(i);
            if (tree.parent(node) != FeedTree.NONE) {
                double leastKpa = Double.POSITIVE_INFINITY;
                for (Option option : options.get(tree.parentPipe(node))) {
                    leastKpa = Math.min(leastKpa, dropKpa.applyAsDouble(option));
                }
                mostKpa[node] = mostKpa[tree.parent(node)] - leastKpa;
            }
        }
        return mostKpa;
    }

    /** The fronts at the near end of a node's feeder, by the widest option that it may take. */
    private Front[] through(int node, double mostKpa) {
        int pipe = tree.parentPipe(node);
        Front[] fronts = new Front[beyond[node].length];
        choices[pipe] = new Front.Choices[fronts.length];
        for (int k = 0; k < fronts.length; k++) {
            Option option = options.get(pipe).get(k);
            fronts[k] = (k == 0 ? Front.EMPTY : fronts[k - 1])
                    .or(beyond[node][k], dropKpa.applyAsDouble(option), option.cost(), k, mostKpa, thinning);
            if (!thinning.hopeful()) {
                choices[pipe][k] = fronts[k].choices();
            }
        }
        beyond[node] = NO_FRONTS;
        return fronts;
    }

    /** Adds a pipe that leaves a node. Options of the feeder that allow the same below share one front. */
    @SuppressWarnings("ReferenceEquality") // a shared front is the same object
    private void join(int node, int pipe, Front[] fronts) {
        Front[] sums = beyond[node];
        Front before = Front.EMPTY;
        int widestBefore = -1;
        for (int k = 0; k < sums.length; k++) {
            int widest = widestAllowed(pipe, tree.parentPipe(node), k);
            boolean same = k > 0 && sums[k] == before && widest == widestBefore;
            before = sums[k];
            widestBefore = widest;
            sums[k] = widest < 0 ? Front.EMPTY : same ? sums[k - 1] : sums[k].plus(fronts[widest], thinning);
        }
    }

    /** Below zero if that option of the feeder allows none. */
    private int widestAllowed(int pipe, int feeder, int feederOption) {
        int allowedMm = feeder == FeedTree.NONE
                ? Integer.MAX_VALUE
                : options.get(feeder).get(feederOption).allowsMm();
        int widest = options.get(pipe).size() - 1;
        while (widest >= 0 && options.get(pipe).get(widest).asksMm() > allowedMm) {
            widest--;
        }
        return widest;
    }

    private void settle(Head head) {
        Front front = beyond[head.node][0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < front.size() && front.needKpa(i) <= head.mostKpa; i++) {
            double whole = front.cost(i) + head.pumping.applyAsDouble(Math.max(0, front.needKpa(i)));
            if (whole < least) {
                least = whole;
                givenKpa[head.node] = front.needKpa(i);
            }
        }
        cost += least;
    }
}
