package teplo.network.tree;

import static teplo.network.tree.Ways.NONE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.json.Json;
import teplo.contracts.project.Network;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.PipeSettings;
import teplo.contracts.project.Source;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.RoutingStage;
import teplo.network.model.NetworkModel;
import teplo.network.sizing.SizingLoop;
import teplo.network.state.NetworkState;

/** Turns forests into networks of bare lengths, to be priced or solved before one is laid. For one thread. */
final class Trial {
    private final RoutingStage.Request request;
    private final Graph graph;
    private final List<Source> sources;
    private final List<NetworkStage.Tap> taps;
    private final Map<Double, PipeSettings> settings = new HashMap<>();

    Trial(RoutingStage.Request request, Graph graph) {
        this.request = request;
        this.graph = graph;
        sources = IntStream.range(0, request.plants().size())
                .mapToObj(s -> Records.changed(
                        request.plants().get(s),
                        Source.class,
                        Json.object().put("node", id(graph.ways.sourceVertex(s)))))
                .toList();
        taps = buildings(graph.ways)
                .mapToObj(b -> new NetworkStage.Tap(
                        request.buildings().get(b).id(),
                        id(graph.ways.buildingVertex(b)),
                        request.consumers().get(b)))
                .toList();
    }

    /** Those that get a pipe, in the order of a trial's taps. */
    static IntStream buildings(Ways ways) {
        return IntStream.range(0, ways.buildingCount()).filter(b -> ways.buildingVertex(b) != NONE);
    }

    /** A network of one pipe with the project's defaults, as hot as its hottest source. */
    static NetworkStage.Request onePipe(RoutingStage.Request request) {
        ObjectNode source = Json.object().put("id", id(0)).put("node", id(0));
        request.plants().stream()
                .map(Source::supplyC)
                .filter(Objects::nonNull)
                .reduce(Math::max)
                .ifPresent(hottestC -> source.put("supplyC", hottestC));
        Network network = request.network()
                .laid(
                        List.of(new Node(id(0), null, null, null), new Node(id(1), null, null, null)),
                        List.of(new Pipe(
                                id(1), id(0), id(1), 1.0, false, null, Records.of(PipeSettings.class, Json.object()))),
                        List.of());
        return new NetworkStage.Request(
                request.site(),
                request.catalogues(),
                network,
                List.of(Records.of(Source.class, source)),
                List.of(),
                request.costing());
    }

    NetworkStage.Request of(Forest forest) {
        return request(network(forest), sources);
    }

    /** In winter, sized by the rules, with sources that give whatever their trees take. */
    NetworkState solved(Forest forest) {
        List<Source> unlimited = IntStream.range(0, sources.size())
                .mapToObj(s -> {
                    Source source = sources.get(s);
                    ObjectNode fields = Json.object().put("id", source.id()).put("node", source.node());
                    fields.put("supplyC", source.suppliedC(request.site().supplyC()));
                    if (forest.parent(graph.ways.sourceVertex(s)) != NONE) {
                        fields.put("flowKgS", 0);
                    }
                    return Records.of(Source.class, fields);
                })
                .toList();
        Worksheet sheet = new Worksheet(Overrides.of(request.catalogues()), false);
        NetworkModel model = NetworkModel.of(request(network(forest).byRules(), unlimited), sheet);
        return SizingLoop.size(model, sheet.overrides()).winter();
    }

    private NetworkStage.Request request(Network network, List<Source> feeding) {
        return new NetworkStage.Request(
                request.site(), request.catalogues(), network, feeding, taps, request.costing());
    }

    /** A node at each end and fork, and where the factor on the price changes. */
    private Network network(Forest forest) {
        int[] children = forest.childCounts();
        BitSet kept = new BitSet();
        for (int at = 0; at < children.length; at++) {
            int parent = forest.parent(at);
            if (parent != NONE) {
                kept.set(at, kept.get(at) || children[at] != 1);
                if (forest.parent(parent) == NONE
                        || graph.factor(forest.parentEdge(at)) != graph.factor(forest.parentEdge(parent))) {
                    kept.set(parent);
                }
            }
        }
        List<Node> nodes = new ArrayList<>();
        List<Pipe> pipes = new ArrayList<>();
        double usualM = kept.stream()
                .mapToObj(graph.ways::levelM)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
        kept.stream().forEach(vertex -> {
            nodes.add(new Node(id(vertex), null, null, Objects.requireNonNullElse(graph.ways.levelM(vertex), usualM)));
            if (forest.parent(vertex) != NONE) {
                pipes.add(pipeTo(forest, vertex, kept));
            }
        });
        return request.network().laid(nodes, pipes, List.of());
    }

    private Pipe pipeTo(Forest forest, int vertex, BitSet kept) {
        double lengthM = 0;
        int at = vertex;
        do {
            lengthM += graph.lengthM(forest.parentEdge(at));
            at = forest.parent(at);
        } while (!kept.get(at));
        PipeSettings own = settings.computeIfAbsent(
                graph.factor(forest.parentEdge(vertex)),
                factor -> Records.of(PipeSettings.class, Json.object().put("priceFactor", factor)));
        return new Pipe(id(vertex), id(at), id(vertex), lengthM, false, null, own);
    }

    private static String id(int vertex) {
        return Integer.toString(vertex);
    }
}
