package teplo.documents.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;

/** A design's network by index: which pipes meet at each node. */
public final class Graph {
    /** A route goes against the supply's flow only where there is no other way. */
    private static final double AGAINST_FLOW = 1e4;

    private final Design design;
    private final Map<String, Integer> index = new HashMap<>();
    private final List<List<PipeDesign>> pipesAt = new ArrayList<>();

    private record Reached(double cost, int node) {}

    public Graph(Design design) {
        this.design = design;
        for (NodeDesign node : design.nodes()) {
            index.put(node.id(), pipesAt.size());
            pipesAt.add(new ArrayList<>(3));
        }
        for (PipeDesign pipe : design.pipes()) {
            pipesAt.get(index(pipe.from())).add(pipe);
            pipesAt.get(index(pipe.to())).add(pipe);
        }
    }

    /** A node's place in the design's list. */
    public int index(@Nullable String nodeId) {
        return Objects.requireNonNull(index.get(nodeId), nodeId);
    }

    public NodeDesign node(@Nullable String id) {
        return design.nodes().get(index(id));
    }

    List<PipeDesign> pipesAt(int node) {
        return pipesAt.get(node);
    }

    int otherEnd(PipeDesign pipe, int node) {
        int from = index(pipe.from());
        return from == node ? index(pipe.to()) : from;
    }

    /** The way that supply water takes to a building from the nearest source that feeds it; none if it is cut off. */
    public Optional<Hydraulics.Route> routeTo(BuildingDesign building) {
        if (design.nodes().isEmpty() || building.node() == null) {
            return Optional.empty();
        }
        Map<Integer, String> sources = new HashMap<>();
        design.sources().forEach(source -> sources.putIfAbsent(index(source.node()), source.id()));
        Map<Integer, PipeDesign> onward = new HashMap<>();
        double[] costs = new double[pipesAt.size()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        int target = index(building.node());
        costs[target] = 0;
        PriorityQueue<Reached> frontier = new PriorityQueue<>(Comparator.comparingDouble(Reached::cost));
        for (Reached at = new Reached(0, target); at != null; at = frontier.poll()) {
            String source = sources.get(at.node());
            if (source != null) {
                return Optional.of(route(source, building.id(), at.node(), onward));
            }
            for (PipeDesign pipe : pipesAt(at.node())) {
                int upstream = otherEnd(pipe, at.node());
                double inflowKgS = pipe.peak().supply().flowKgS() * (index(pipe.from()) == upstream ? 1 : -1);
                double cost = at.cost() + pipe.lengthM() * (inflowKgS < 0 ? AGAINST_FLOW : 1);
                if (!pipe.closed() && cost < costs[upstream]) {
                    costs[upstream] = cost;
                    onward.put(upstream, pipe);
                    frontier.add(new Reached(cost, upstream));
                }
            }
        }
        return Optional.empty();
    }

    private Hydraulics.Route route(String source, String building, int start, Map<Integer, PipeDesign> onward) {
        List<String> nodes = new ArrayList<>(List.of(design.nodes().get(start).id()));
        List<String> pipes = new ArrayList<>();
        int node = start;
        for (PipeDesign pipe = onward.get(node); pipe != null; pipe = onward.get(node)) {
            node = otherEnd(pipe, node);
            pipes.add(pipe.id());
            nodes.add(design.nodes().get(node).id());
        }
        return new Hydraulics.Route(source, building, nodes, pipes);
    }
}
