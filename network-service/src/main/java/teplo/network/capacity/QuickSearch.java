package teplo.network.capacity;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.solver.Topology;

/**
 * Finds spare flows in one state from the network's structure. All nodes that hang from one node of a core share one search
 * of that core, which gives the most that it can deliver there and how its pressures fall on the way to that. Only where the
 * doubt in that fall matters to a node is the core searched again. Immutable.
 */
final class QuickSearch {
    /** The most by which the doubt in the root's pressures may change a spare flow. The error is a small part of it. */
    private static final double DOUBT = 0.002;

    /** What is left of a greater doubt once the core has been searched again. */
    private static final double LEFT_DOUBT = 2e-4;

    private final LoadCase load;
    private final Spurs spurs;
    private final SpurMargins trees;
    private final List<CoreCase> cores;
    private final double mostKgS;

    /** No limit may be passed with nothing added. */
    QuickSearch(LoadCase load, Spurs spurs, double mostKgS) {
        this.load = load;
        this.spurs = spurs;
        this.mostKgS = mostKgS;
        trees = new SpurMargins(load, spurs);
        cores = IntStream.range(0, spurs.cores.size())
                .mapToObj(part -> new CoreCase(load, spurs, trees, part))
                .toList();
    }

    /** Whether it can serve this network at all. */
    boolean fits() {
        return cores.stream().allMatch(core -> new CoreSearch(core).fitsBase());
    }

    /** The pipes that one trial at a node works through, each as often as there are sources and devices to set. */
    long trialSize(int node) {
        CoreCase core = cores.get(spurs.topology.part(node));
        return (long) core.core.pipes.length * core.controls.added();
    }

    /** Serves one thread. It is quickest for nodes in the order of their roots, but no answer depends on those before it. */
    final class Worker {
        private int part = Topology.NONE;
        private int root = Topology.NONE;
        private @Nullable CoreSearch search;
        private Optional<CoreSearch.Found> atRoot = Optional.empty();

        /**
         * For a node that is not cut off; empty where the plain search must do.
         *
         * @param enoughKgS a flow that is known to be the most elsewhere; an answer of no less only says that it holds
         * @param before one that has just served this node in another state
         */
        Optional<Pinch> spareKgS(int node, double enoughKgS, @Nullable Worker before) {
            if (search == null || spurs.topology.part(node) != part) {
                part = spurs.topology.part(node);
                search = new CoreSearch(cores.get(part));
            }
            CoreSearch core = search;
            if (spurs.root(node) != root) {
                root = spurs.root(node);
                Optional<CoreSearch.Found> other = before == null ? Optional.empty() : before.atRoot;
                atRoot = other.flatMap(guess -> core.top(spurs.place(root), mostKgS, guess.solution()))
                        .or(() -> core.top(spurs.place(root), mostKgS, null));
            }
            if (load.addedMarginPa(load.base, node) < 0) {
                return cores.get(part).controls.anyIdle()
                        ? Optional.empty()
                        : Optional.of(new Pinch(0, Limit.DIFFERENTIAL, node));
            }
            SpurMargins.Way way = trees.new Way(node);
            return atRoot.flatMap(top -> below(top, way, enoughKgS, core))
                    .or(() -> core.along(spurs.place(root), way, mostKgS));
        }

        private Optional<Pinch> below(CoreSearch.Found top, SpurMargins.Way way, double enoughKgS, CoreSearch core) {
            double topKgS = top.kgS().room();
            if (topKgS == 0) {
                return Optional.of(top.kgS());
            }
            Pinch likely;
            Pinch least;
            if (top.smooth()) {
                Shift supply = Shift.between(top.first().supply(), top.last().supply(), topKgS);
                Shift back = Shift.between(top.first().back(), top.last().back(), topKgS);
                likely = way.spareKgS(supply, back, top.kgS());
                least = way.spareKgS(supply.doubted(-1, topKgS), back.doubted(1, topKgS), likely);
            } else {
                // Round a corner, only the two ends of the fall are known.
                likely = way.spareKgS(Shift.NONE, Shift.NONE, top.kgS());
                least = way.spareKgS(
                        top.last().supply().heldAt(topKgS), top.last().back().heldAt(topKgS), likely);
            }
            // With other sources or devices, a limit that holds at the top may be passed on the way there.
            boolean steady = cores.get(part).controls.holderAlone();
            double triedKgS = Math.min(enoughKgS, likely.room());
            if (least.room() >= Math.min(enoughKgS, (1 - DOUBT) * likely.room()) && (steady || triedKgS == topKgS)) {
                return Optional.of(likely);
            }
            // A last step leaves about its square of the doubt.
            double lastStep =
                    steady ? Math.sqrt(LEFT_DOUBT / (1 - least.room() / likely.room())) : CoreSearch.LAST_STEP;
            Pinch most = enoughKgS < topKgS ? Pinch.none(enoughKgS) : top.kgS();
            return core.along(spurs.place(root), way, most, top.solution().times(triedKgS / topKgS), lastStep);
        }
    }
}
