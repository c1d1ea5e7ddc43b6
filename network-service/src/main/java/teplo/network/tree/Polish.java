package teplo.network.tree;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final double HOPELESS = 0.3;

    private static final double ROUNDING = 1e-6;

    private final Trial trial;
    private final Shares shares;
    private final Quotes quotes;
    private final Exchanges exchanges;
    private int quotesLeft;

    private record Priced(Forest forest, double cost) {}

    private Polish(Search search, Quotes quotes, int pipes) {
        this.quotes = quotes;
        trial = search.trial;
        shares = search.shares();
        exchanges = new Exchanges(search.graph, shares);
        quotesLeft = MOST_WORK / pipes;
    }

    /** Starts from this forest and from the search's runners-up, the cheapest first, for as long as the work allows. */
    static Forest of(Search search, Forest forest, Quotes quotes) {
        int pipes = search.trial.of(forest).network().pipes().size();
        if (pipes > MOST_PIPES) {
            return forest;
        }
        Polish polish = new Polish(search, quotes, pipes);
        Comparator<Priced> byCost = Comparator.comparingDouble(Priced::cost);
        List<Priced> starts = Stream.concat(Stream.of(forest), search.runnersUp().stream())
                .map(polish::priced)
                .sorted(byCost)
                .toList();
        return starts.stream().map(polish::polished).min(byCost).orElseThrow().forest;
    }

    /** What has not helped is tried again only once all else has been. */
    private Priced polished(Priced start) {
        Priced best = start;
        Set<List<Object>> tried = new HashSet<>();
        for (boolean afresh = true; quotesLeft > 0; ) {
            Optional<Priced> better = better(best, tried);
            if (better.isEmpty() && afresh) {
                break;
            }
            afresh = better.isEmpty();
            if (afresh) {
                tried.clear();
            }
            best = better.orElse(best);
        }
        return best;
    }

    private Optional<Priced> better(Priced best, Set<List<Object>> tried) {
        Forest forest = best.forest;
        double most = Double.isFinite(best.cost) ? HOPELESS * forest.cost() : Double.POSITIVE_INFINITY;
        List<Ring.Opening> openings = IntStream.range(0, forest.graph.vertexCount())
                .mapToObj(at -> exchanges.at(forest, at, most))
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Ring.Opening::change))
                .toList();
        for (Ring.Opening opening : openings) {
            if (quotesLeft > 0 && tried.add(List.of(opening.way(), opening.cut()))) {
                Forest other = new Forest(forest);
                other.rehang(opening.way(), opening.cut());
                Priced priced = priced(other);
                if (priced.cost < (1 - ROUNDING) * best.cost) {
                    return Optional.of(priced);
                }
            }
        }
        return Optional.empty();
    }

    private Priced priced(Forest forest) {
        quotesLeft--;
        return new Priced(forest, quotes.of(trial.of(forest)) + shares.fine(forest));
    }
}
