package teplo.network.surge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.GroundLevel;
import teplo.contracts.study.SurgeResult.Station;
import teplo.network.model.FeedTree;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;

/** The stations of the picture: from the nearest source through one place, and on to the furthest end behind it. */
final class SurgeRoute {
    static final int MOST_STATIONS = 400;
    private static final int MOST_KEPT_NODES = 120;

    /** A stretch keeps the station at which each of these is least. */
    private static final List<ToDoubleFunction<Station>> EXTREMES = List.of(
            station -> station.supply().leastKpa(),
            station -> -station.supply().mostKpa(),
            station -> station.returnLine().leastKpa(),
            station -> -station.returnLine().mostKpa());

    private final FirstState first;
    private final NetworkModel model;
    private final FeedTree tree;
    private final Grid grid;
    private final Gauges gauges;

    SurgeRoute(FirstState first, Grid grid, Gauges gauges) {
        this.first = first;
        this.grid = grid;
        this.gauges = gauges;
        model = first.model();
        tree = first.state().connectivity().feedTree();
    }

    /** Empty if no source runs. */
    List<Station> through(SurgeChecks.Worst place) {
        if (tree.reachedCount() == 0) {
            return List.of();
        }
        return place.isPipe() ? throughPipe(place.number()) : throughNode(place.number());
    }

    private List<Station> throughPipe(int pipe) {
        if (tree.child(pipe) != FeedTree.NONE) {
            return throughNode(tree.child(pipe));
        }
        List<Integer> pipes = wayTo(model.from(pipe));
        pipes.add(pipe);
        return along(model.from(pipe), pipes);
    }

    private List<Station> throughNode(int node) {
        double[] distanceM = tree.along(model::lengthM);
        boolean[] behind = new boolean[model.nodeCount()];
        int furthest = node;
        for (int i = 0; i < tree.reachedCount(); i++) {
            int next = tree.nodeInOrder(i);
            behind[next] = next == node || (tree.parent(next) != FeedTree.NONE && behind[tree.parent(next)]);
            furthest = behind[next] && distanceM[next] > distanceM[furthest] ? next : furthest;
        }
        return along(node, wayTo(furthest));
    }

    private List<Integer> wayTo(int node) {
        List<Integer> pipes = new ArrayList<>();
        for (int at = node; tree.parent(at) != FeedTree.NONE; at = tree.parent(at)) {
            pipes.add(tree.parentPipe(at));
        }
        Collections.reverse(pipes);
        return pipes;
    }

    /** The pipes start at the source that is nearest to this node. */
    private List<Station> along(int fedNode, List<Integer> pipes) {
        int node = model.sourceNode(tree.source(fedNode));
        List<Station> stations = new ArrayList<>(List.of(atNode(node, 0)));
        double distanceM = 0;
        for (int pipe : pipes) {
            int next = first.topology().other(pipe, node);
            List<Station> inside = inside(pipe, model.from(pipe) == node, distanceM);
            stations.addAll(
                    inside.subList(hasDevice(pipe, node) ? 0 : 1, inside.size() - (hasDevice(pipe, next) ? 0 : 1)));
            distanceM += model.lengthM(pipe);
            stations.add(atNode(next, distanceM));
            node = next;
        }
        return thinned(stations);
    }

    /** The pipe's end then has pressures of its own. */
    private boolean hasDevice(int pipe, int node) {
        return first.hasDevice(pipe, Line.SUPPLY, node) || first.hasDevice(pipe, Line.RETURN, node);
    }

    private Station atNode(int node, double distanceM) {
        return station(
                model.nodeId(node),
                distanceM,
                model.elevationM(node),
                gauges.atNode(node, Line.SUPPLY),
                gauges.atNode(node, Line.RETURN));
    }

    /** At the supply's gauges, with both ends. */
    private List<Station> inside(int pipe, boolean forward, double startM) {
        List<Station> stations = new ArrayList<>();
        for (GroundLevel level : Ground.of(model, pipe).cut(grid.reaches(grid.column(pipe, Line.SUPPLY)))) {
            stations.add(station(
                    null,
                    startM + model.lengthM(pipe) * (forward ? level.share() : 1 - level.share()),
                    level.elevationM(),
                    gauges.inPipe(pipe, Line.SUPPLY, level.share()),
                    gauges.inPipe(pipe, Line.RETURN, level.share())));
        }
        if (!forward) {
            Collections.reverse(stations);
        }
        return stations;
    }

    private static Station station(
            @Nullable String node, double distanceM, double elevationM, Gauges.Reading supply, Gauges.Reading back) {
        return new Station(
                node, distanceM, elevationM, supply.firstKpa(), back.firstKpa(), supply.envelope(), back.envelope());
    }

    /** Keeps both ends, the nodes unless they are many, and the extremes of each stretch. */
    private static List<Station> thinned(List<Station> all) {
        if (all.size() <= MOST_STATIONS) {
            return all;
        }
        List<Integer> nodes = IntStream.range(0, all.size())
                .filter(i -> all.get(i).node() != null)
                .boxed()
                .toList();
        SortedSet<Integer> kept = new TreeSet<>(nodes.size() <= MOST_KEPT_NODES ? nodes : List.of(0, all.size() - 1));
        int stretches = (MOST_STATIONS - kept.size()) / EXTREMES.size();
        for (int s = 0; s < stretches; s++) {
            for (ToDoubleFunction<Station> figure : EXTREMES) {
                kept.add(IntStream.range(s * all.size() / stretches, (s + 1) * all.size() / stretches)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> figure.applyAsDouble(all.get(i))))
                        .orElseThrow());
            }
        }
        return kept.stream().map(all::get).toList();
    }
}
