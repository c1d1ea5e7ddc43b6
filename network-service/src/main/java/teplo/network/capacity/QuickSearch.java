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

        /** For a node that is not cut off; empty where the plain search must do. */
        Optional<Pinch> spareKgS(int node) {
            if (search == null || spurs.topology.part(node) != part) {
                part = spurs.topology.part(node);
                search = new CoreSearch(cores.get(part));
            }
            if (load.addedMarginPa(load.base, node) < 0) {
                return cores.get(part).controls.anyIdle()
                        ? Optional.empty()
                        : Optional.of(new Pinch(0, Limit.DIFFERENTIAL, node));
            }
            CoreSearch core = search;
            if (spurs.root(node) != root) {
                root = spurs.root(node);
                atRoot = core.search(spurs.place(root), null, Pinch.none(mostKgS), core.nothingAdded());
            }
            SpurMargins.Way way = trees.new Way(node);
            return atRoot.flatMap(top -> along(way, top, core))
                    .or(() -> core.search(spurs.place(root), way, Pinch.none(mostKgS), core.nothingAdded())
                            .map(CoreSearch.Found::kgS));
        }

        private Optional<Pinch> along(SpurMargins.Way way, CoreSearch.Found top, CoreSearch core) {
            double topKgS = top.kgS().room();
            if (topKgS == 0) {
                return Optional.of(top.kgS());
            }
            Shift supply = Shift.between(top.first().supply(), top.last().supply(), topKgS);
            Shift back = Shift.between(top.first().back(), top.last().back(), topKgS);
            Pinch likely = way.spareKgS(supply, back, top.kgS());
            Pinch least = way.spareKgS(supply.doubted(-1, topKgS), back.doubted(1, topKgS), likely);
            if (least.room() >= (1 - DOUBT) * likely.room()) {
                return Optional.of(likely);
            }
            return core.search(spurs.place(root), way, top.kgS(), top.solution().times(likely.room() / topKgS))
                    .map(CoreSearch.Found::kgS);
        }
    }
}
