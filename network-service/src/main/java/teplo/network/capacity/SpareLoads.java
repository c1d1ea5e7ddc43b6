package teplo.network.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import teplo.contracts.stage.Findings;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.solver.Topology;

/** The spare loads of nodes over all the states that are tried: the quick way where it serves, else the plain. Immutable. */
final class SpareLoads {
    /** Far more than any network carries: where so much passes no limit, nothing does. */
    private static final double MOST_KG_S = 100_000;

    /** States that leave all but the same flow could take turns at lowering it by their rounding. */
    private static final int MOST_TURNS = 8;

    /** The work for a pipe on the way from the core, and for any pipe in the plain search, against one of the core. */
    private static final int WAY_WORK = 5;

    private static final int PLAIN_WORK = 1000;

    /** The one that is likely to leave least comes first. */
    private final List<LoadCase> cases;

    private final List<PassedLimits> passed;
    private final Spurs spurs;
    /** By state; none if all nodes are searched plainly, or not at all. */
    private final List<QuickSearch> quick;

    SpareLoads(List<LoadCase> given, boolean plainly) {
        passed = given.stream().map(PassedLimits::new).toList();
        cases = given.stream()
                .sorted(Comparator.comparingDouble(LoadCase::leastDifferentialMarginPa))
                .toList();
        spurs = new Spurs(cases.get(0).connectivity);
        List<QuickSearch> searches = plainly || anyPassed()
                ? List.of()
                : cases.stream()
                        .map(load -> new QuickSearch(load, spurs, MOST_KG_S))
                        .toList();
        quick = searches.stream().allMatch(QuickSearch::fits) ? searches : List.of();
    }

    private boolean anyPassed() {
        return passed.stream().anyMatch(PassedLimits::any);
    }

    void reportPassed(Findings.Builder findings) {
        passed.forEach(limits -> limits.report(findings));
    }

    /** Nodes with the same one are best taken together. */
    int root(int node) {
        return spurs.root(node);
    }

    /** About what a node costs, in pipes of a core. */
    long work(int node) {
        if (spurs.topology.isCutOff(node) || anyPassed()) {
            return 0;
        }
        return quick.isEmpty()
                ? (long) PLAIN_WORK * spurs.topology.pipeCount()
                : quick.get(0).trialSize(node) + (long) WAY_WORK * spurs.depth(node);
    }

    List<Spare> at(List<Integer> nodes) {
        List<QuickSearch.Worker> workers = new ArrayList<>();
        quick.forEach(search -> workers.add(search.new Worker()));
        return nodes.stream()
                .map(node -> none(node).orElseGet(() -> searched(node, workers)))
                .toList();
    }

    private Optional<Spare> none(int node) {
        if (spurs.topology.isCutOff(node)) {
            return Optional.of(new Spare(node, new Pinch(0, Limit.CUT_OFF, Topology.NONE), false, true));
        }
        return passed.stream().flatMap(limits -> limits.stopping(node).stream()).findFirst();
    }

    /** A load draws the same flow in each state. Whenever one leaves less, the others must bear that flow too. */
    private Spare searched(int node, List<QuickSearch.Worker> workers) {
        Spare least = new Spare(node, Pinch.none(0), false, true);
        double leastKgS = MOST_KG_S;
        int bearing = 0;
        for (int turn = 0; bearing < cases.size() && turn < MOST_TURNS && leastKgS > 0; turn++) {
            int i = turn % cases.size();
            LoadCase load = cases.get(i);
            Optional<Pinch> quickly = workers.isEmpty()
                    ? Optional.empty()
                    : workers.get(i).spareKgS(node, leastKgS, i == 0 ? null : workers.get(i - 1));
            PlainSearch.Found found = quickly.isPresent()
                    ? new PlainSearch.Found(quickly.get(), true)
                    : PlainSearch.spare(load, node, leastKgS, leastKgS < MOST_KG_S);
            double kgS = found.kgS().room();
            if (kgS < leastKgS && (kgS == 0 || load.kgSPerKw > 0)) {
                leastKgS = kgS;
                bearing = 0;
                least = new Spare(
                        node, found.kgS().withRoom(kgS == 0 ? 0 : kgS / load.kgSPerKw), load.peak, found.settled());
            }
            bearing++;
        }
        return least;
    }
}
