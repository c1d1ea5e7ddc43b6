package teplo.network.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import teplo.network.leastcost.Quotes;

/**
 * Goes on exchanging in a small forest, each now priced by least-cost sizing itself, which knows that only the worst
 * route sets the differential. The exchanges that the sum finds least bad are tried first.
 */
final class Polish {
    private static final int MOST_PIPES = 200;
    /** The pipes of all forests that are priced. */
    private static final int MOST_WORK = 20_000;
    /** An exchange that raises the sum by more than this share is not tried, once all buildings can be fed. */
    private static final double HOPELESS = 0.1;

    private static final double ROUNDING = 1e-6;

    private final Trial trial;
    private final Shares shares;
    private final Quotes quotes;
    private final Exchanges exchanges;
    /** By its edges and its cut, each exchange that has been tried in this round. */
    private final Set<List<Object>> tried = new HashSet<>();

    private Forest best;
    private double leastCost;
    private int quotesLeft;

    private Polish(Search search, Forest forest, Quotes quotes, int pipes) {
        this.quotes = quotes;
        trial = search.trial;
        shares = search.shares();
        exchanges = new Exchanges(search.graph, shares);
        quotesLeft = MOST_WORK / pipes;
        best = forest;
        leastCost = price(forest);
    }

    static Forest of(Search search, Forest forest, Quotes quotes) {
        int pipes = search.trial.of(forest).network().pipes().size();
        return pipes > MOST_PIPES ? forest : new Polish(search, forest, quotes, pipes).polished();
    }

    private Forest polished() {
        Forest before;
        do {
            before = best;
            tried.clear();
            boolean helped = true;
            while (helped) {
                helped = exchangeOnce();
            }
        } while (!best.equals(before));
        return best;
    }

    private boolean exchangeOnce() {
        double most = Double.isFinite(leastCost) ? HOPELESS * best.cost() : Double.POSITIVE_INFINITY;
        List<Ring.Opening> openings = new ArrayList<>();
        IntStream.range(0, best.graph.vertexCount()).forEach(at -> openings.addAll(exchanges.at(best, at, most)));
        openings.sort(Comparator.comparingDouble(Ring.Opening::change));
        for (Ring.Opening opening : openings) {
            if (quotesLeft > 0 && tried.add(List.of(opening.way(), opening.cut()))) {
                Forest other = new Forest(best);
                other.rehang(opening.way(), opening.cut());
                double cost = price(other);
                if (cost < (1 - ROUNDING) * leastCost) {
                    best = other;
                    leastCost = cost;
                    return true;
                }
            }
        }
        return false;
    }

    private double price(Forest forest) {
        quotesLeft--;
        return quotes.of(trial.of(forest)) + shares.fine(forest);
    }
}
