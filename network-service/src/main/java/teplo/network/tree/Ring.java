package teplo.network.tree;

import static teplo.network.tree.Ways.NONE;

import java.util.ArrayList;
import java.util.List;

/**
 * The ring that an unused way closes; between two trees it runs through both sources. It is opened on the side of the
 * way's start, whose loads then come by the way. The other side is the same way taken from its end.
 */
final class Ring {
    /** Of the places on a long ring only some are tried, so that it takes no more than about this many prices. */
    private static final int MOST_PRICES = 20_000;

    private final Forest forest;
    private final Graph graph;
    private final Shares shares;
    private final Detour way;
    private final List<Stretch> near = new ArrayList<>();
    private final List<Stretch> far = new ArrayList<>();
    private final List<Stretch> unused = new ArrayList<>();
    private final int nearTop;
    private final int farTop;
    private long prices;

    /** What opening the ring above a vertex adds to the sum. */
    record Opening(Detour way, int cut, double change) {}

    /** Edges in a row with one load and one factor, from a vertex up. */
    private static final class Stretch {
        private final int foot;
        private final Load load;
        private final double factor;
        private double lengthM;

        Stretch(int foot, Load load, double factor) {
            this.foot = foot;
            this.load = load;
            this.factor = factor;
        }
    }

    Ring(Forest forest, Shares shares, Detour way) {
        this.forest = forest;
        this.shares = shares;
        this.way = way;
        graph = forest.graph;
        way.edges().forEach(edge -> add(unused, NONE, Load.NONE, edge));
        int a = way.start();
        int b = way.end();
        while (a != b && (forest.parent(a) != NONE || forest.parent(b) != NONE)) {
            if (isBelow(a, b)) {
                a = climb(near, a, b);
            } else {
                b = climb(far, b, a);
            }
        }
        nearTop = a;
        farTop = b;
    }

    /** Whether the first is certainly not above the second. No vertex has fewer ends behind it than its child. */
    private boolean isBelow(int a, int b) {
        if (forest.parent(a) == NONE || forest.parent(b) == NONE) {
            return forest.parent(b) == NONE;
        }
        int ends = forest.load(a).ends();
        if (ends != forest.load(b).ends()) {
            return ends < forest.load(b).ends();
        }
        int at = b;
        while (at != a && at != NONE && forest.load(at).ends() == ends) {
            at = forest.parent(at);
            prices++;
        }
        return at != a;
    }

    /** As far as the load stays the same, but not past the other side. */
    private int climb(List<Stretch> side, int vertex, int other) {
        int at = vertex;
        do {
            prices++;
            add(side, at, forest.load(at), forest.parentEdge(at));
            at = forest.parent(at);
        } while (at != other
                && forest.parent(at) != NONE
                && forest.load(at).ends() == forest.load(vertex).ends());
        return at;
    }

    private void add(List<Stretch> side, int foot, Load load, int edge) {
        Stretch last = side.isEmpty() ? null : side.get(side.size() - 1);
        if (last == null || last.load.ends() != load.ends() || last.factor != graph.factor(edge)) {
            last = new Stretch(foot, load, graph.factor(edge));
            side.add(last);
        }
        last.lengthM += graph.lengthM(edge);
    }

    /** A measure of the work done. */
    long prices() {
        return prices;
    }

    /** The places where opening it adds less than {@code most}, from the way's start on. */
    List<Opening> openings(double most) {
        List<Opening> openings = new ArrayList<>();
        if (near.isEmpty()) {
            return openings;
        }
        double nearNow = cost(near, Load.NONE, 1);
        double farNow = cost(far, Load.NONE, 1);
        double trenches = near.stream().mapToDouble(this::trench).sum();
        int stride = 1 + (int) ((long) near.size() * (near.size() + far.size()) / MOST_PRICES);
        int places = graph.isEnd(way.start()) ? 1 : near.size();
        double added = 0;
        for (int i = 0, skipped = 0; i < places; i++) {
            Stretch cut = near.get(i);
            if ((i > 0 && near.get(i - 1).load.ends() == cut.load.ends()) || !mayOpen(cut)) {
                continue;
            }
            double fine = nearTop == farTop ? 0 : shares.fineForMoving(forest, nearTop, farTop, cut.load);
            // The way and the far side cost no less for more load, and the near side keeps all trenches but the cut
            // one.
            double mostSaved = nearNow - trenches + freedTrench(i) - fine;
            boolean thinned = i > MOST_PRICES / (near.size() + far.size()) && ++skipped % stride != 0;
            if (added - mostSaved >= most || (thinned && fine >= 0 && !isWhole(cut))) {
                continue;
            }
            added = cost(unused, cut.load, 1) + cost(far, cut.load, 1) - farNow;
            if (added - mostSaved < most) {
                double change = added + cost(near, cut.load, -1) - nearNow + fine;
                if (change < most) {
                    openings.add(new Opening(way, cut.foot, change));
                }
            }
        }
        return openings;
    }

    /** A source has one outlet: it may take another for all its load, and never hands it to another source. */
    private boolean mayOpen(Stretch cut) {
        if (forest.parent(way.end()) == NONE) {
            return nearTop == farTop && isWhole(cut);
        }
        return nearTop == farTop || (!forest.isOutlet(cut.foot) && (!isWhole(cut) || shares.mayIdle(nearTop)));
    }

    private boolean isWhole(Stretch cut) {
        return cut.load.ends() == forest.load(nearTop).ends();
    }

    private double trench(Stretch stretch) {
        return stretch.lengthM * graph.price.of(Load.IDLE, stretch.factor);
    }

    private double freedTrench(int place) {
        double sum = 0;
        int ends = near.get(place).load.ends();
        for (int i = place; i < near.size() && near.get(i).load.ends() == ends; i++) {
            sum += trench(near.get(i));
        }
        return sum;
    }

    /** With a load added or taken away; a stretch that is left with less than none carries that the other way. */
    private double cost(List<Stretch> side, Load moved, int sign) {
        prices += side.size();
        double sum = 0;
        for (Stretch one : side) {
            sum += one.lengthM
                    * graph.price.of(
                            Math.abs(one.load.ends() + sign * moved.ends()),
                            Math.abs(one.load.steadyKgS() + sign * moved.steadyKgS()),
                            Math.abs(one.load.tapsKw() + sign * moved.tapsKw()),
                            one.factor);
        }
        return sum;
    }
}
