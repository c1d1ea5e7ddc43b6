package teplo.network.routing;

import static teplo.text.Quantity.LENGTH_M;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.GeometryItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.DistanceOp;
import teplo.contracts.binding.Records;
import teplo.contracts.design.ElementKind;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.PipeSettings;
import teplo.contracts.project.Place;
import teplo.contracts.project.Point;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.RoutingStage;
import teplo.text.Message;

/** The routing stage: a short tree along the streets, and a straight service pipe to each building's nearest wall. */
public final class Router {
    private static final GeometryFactory PLANE = new GeometryFactory();
    /** A part of the streets under this share of the longest is a stray fragment. */
    private static final double STRAY_SHARE = 0.1;

    private static final double MERGE_M = 1;
    private static final double SHORTEST_SERVICE_M = 1;
    private static final double LONG_SERVICE_M = 100;
    private static final double FARTHEST_M = 5000;
    private static final Findings.Rule LONG_SERVICE =
            Findings.Rule.warning("long-service", Message.of("routing.long-service-remedy"));

    private final RoutingStage.Request request;
    private final StreetGraph graph;
    private final StreetLevels levels;
    private final Findings.Builder findings = new Findings.Builder();
    private final Problems problems = new Problems();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Pipe> pipes = new ArrayList<>();
    private final PipeSettings usual = Records.of(PipeSettings.class, Json.object());

    /** Where a building or a source meets its street. */
    private record Link(RoutingStage.Stop stop, Coordinate wall, StreetGraph.Edge edge, Coordinate street) {}

    private Router(RoutingStage.Request request) {
        this.request = request;
        graph = new StreetGraph(request.streets(), request.snapToleranceM());
        levels = new StreetLevels(request.streets(), request.snapToleranceM());
    }

    public static RoutingStage.Answer answer(RoutingStage.Request request) {
        return new Router(request).route();
    }

    private RoutingStage.Answer route() {
        List<List<StreetGraph.Edge>> parts = graph.parts();
        ToDoubleFunction<List<StreetGraph.Edge>> lengthM = part -> part.stream()
                .mapToDouble(edge -> graph.lengthM(edge.a(), edge.b()))
                .sum();
        double longestM = parts.stream()
                .mapToDouble(lengthM)
                .max()
                .orElseThrow(() -> Refusal.of("network.streets", Message.of("routing.streets-without-length")));
        List<Link> sources = links(
                ElementKind.SOURCE,
                "sources",
                request.sources(),
                parts.stream()
                        .filter(part -> lengthM.applyAsDouble(part) >= STRAY_SHARE * longestM)
                        .toList());
        Set<StreetGraph.Edge> fedEdges = sources.stream().map(Link::edge).collect(Collectors.toSet());
        List<List<StreetGraph.Edge>> fed = parts.stream()
                .filter(part -> part.stream().anyMatch(fedEdges::contains))
                .toList();
        List<Link> buildings = links(
                ElementKind.BUILDING,
                "buildings",
                request.buildings().stream().filter(stop -> !stop.idle()).toList(),
                fed);
        problems.throwIfAny();
        if (fed.size() < parts.size()) {
            findings.assume(Message.of("routing.unreached-streets").count("pieces", parts.size() - fed.size()));
        }
        findings.assume(Message.of("routing.along-streets")
                .quantity("tolerance", LENGTH_M, request.snapToleranceM())
                .quantity("shortest", LENGTH_M, SHORTEST_SERVICE_M));
        Map<Coordinate, Integer> vertices = new HashMap<>();
        Stream.concat(sources.stream(), buildings.stream())
                .collect(Collectors.groupingBy(
                        Link::edge, LinkedHashMap::new, Collectors.mapping(Link::street, Collectors.toList())))
                .forEach((edge, points) -> vertices.putAll(graph.split(edge, points, MERGE_M)));
        ToIntFunction<Link> vertex = link -> Objects.requireNonNull(vertices.get(link.street));
        int[] parents = SteinerTree.grow(
                graph,
                sources.stream().map(vertex::applyAsInt).toList(),
                buildings.stream().map(vertex::applyAsInt).collect(Collectors.toSet()));
        Map<Integer, String> junctions = mains(parents, new HashSet<>(vertices.values()));
        List<String> sourceNodes = sources.stream()
                .map(link -> service(link, "source-", vertex.applyAsInt(link), junctions))
                .toList();
        Map<String, String> buildingNodes = new LinkedHashMap<>();
        buildings.forEach(link ->
                buildingNodes.put(link.stop.id(), service(link, "building-", vertex.applyAsInt(link), junctions)));
        List<Node> levelled = withHeights();
        nameBorrowedLevels(sourceNodes, levelled);
        return new RoutingStage.Answer(levelled, pipes, sourceNodes, buildingNodes, findings.build());
    }

    private List<Link> links(
            ElementKind kind, String list, List<RoutingStage.Stop> stops, List<List<StreetGraph.Edge>> parts) {
        STRtree streets = new STRtree();
        parts.stream().flatMap(List::stream).forEach(edge -> {
            LineString line =
                    PLANE.createLineString(new Coordinate[] {graph.points.get(edge.a()), graph.points.get(edge.b())});
            line.setUserData(edge);
            streets.insert(line.getEnvelopeInternal(), line);
        });
        List<Link> links = new ArrayList<>();
        for (RoutingStage.Stop stop : stops) {
            Geometry walls = walls(stop.place());
            Geometry street =
                    (Geometry) streets.nearestNeighbour(walls.getEnvelopeInternal(), walls, new GeometryItemDistance());
            Coordinate[] nearest = DistanceOp.nearestPoints(walls, street);
            double apartM = nearest[0].distance(nearest[1]);
            if (apartM > FARTHEST_M) {
                problems.add(
                        list + "[" + links.size() + "]",
                        stop.id(),
                        Message.of("routing.too-far-from-street").quantity("distance", LENGTH_M, apartM));
            }
            if (apartM > LONG_SERVICE_M) {
                findings.fail(
                        LONG_SERVICE,
                        kind,
                        stop.id(),
                        apartM,
                        Message.of("routing.long-service")
                                .name("id", stop.id())
                                .quantity("distance", LENGTH_M, apartM));
            }
            links.add(new Link(stop, nearest[0], (StreetGraph.Edge) street.getUserData(), nearest[1]));
        }
        return links;
    }

    private static Geometry walls(Place place) {
        List<Point> corners = place.footprint();
        if (corners == null) {
            return PLANE.createPoint(
                    new Coordinate(Objects.requireNonNull(place.xM()), Objects.requireNonNull(place.yM())));
        }
        return PLANE.createLineString(
                Stream.concat(corners.stream(), corners.stream().limit(1))
                        .map(corner -> new Coordinate(corner.xM(), corner.yM()))
                        .toArray(Coordinate[]::new));
    }

    /** A node at each fork and each service pipe; the corners between them become bends. */
    private Map<Integer, String> mains(int[] parents, Set<Integer> served) {
        int[] children = new int[parents.length];
        Arrays.stream(parents).filter(parent -> parent != SteinerTree.NONE).forEach(parent -> children[parent]++);
        Map<Integer, String> junctions = new LinkedHashMap<>();
        for (int vertex = 0; vertex < parents.length; vertex++) {
            if (served.contains(vertex) || children[vertex] > 1) {
                String id = "j" + (junctions.size() + 1);
                junctions.put(vertex, id);
                Point at = onStreet(vertex);
                nodes.add(new Node(id, at.xM(), at.yM(), at.elevationM()));
            }
        }
        junctions.forEach((end, id) -> {
            Deque<Point> bends = new ArrayDeque<>();
            double lengthM = 0;
            for (int at = end; parents[at] != SteinerTree.NONE; at = parents[at]) {
                lengthM += graph.lengthM(at, parents[at]);
                String start = junctions.get(parents[at]);
                if (start != null) {
                    pipes.add(new Pipe(
                            "street-" + (pipes.size() + 1),
                            start,
                            id,
                            Math.max(0.01, lengthM),
                            false,
                            bends.isEmpty() ? null : List.copyOf(bends),
                            usual));
                    break;
                }
                bends.addFirst(onStreet(parents[at]));
            }
        });
        return junctions;
    }

    private Point onStreet(int vertex) {
        Coordinate at = graph.points.get(vertex);
        return new Point(at.x, at.y, levels.at(at));
    }

    private String service(Link link, String prefix, int vertex, Map<Integer, String> junctions) {
        String id = prefix + link.stop.id();
        String junction = Objects.requireNonNull(junctions.get(vertex));
        boolean source = prefix.startsWith("source");
        Double levelM = link.stop.place().groundM();
        if (levelM == null) {
            levelM = onStreet(vertex).elevationM();
            if (levelM != null) {
                findings.assume(Message.of("routing.level-of-street"));
            }
        }
        nodes.add(new Node(id, link.wall.x, link.wall.y, levelM));
        pipes.add(new Pipe(
                (source ? "outlet-" : "service-") + link.stop.id(),
                source ? id : junction,
                source ? junction : id,
                Math.max(SHORTEST_SERVICE_M, link.wall.distance(graph.points.get(vertex))),
                false,
                null,
                usual));
        return id;
    }

    /** A node on no street with levels, and with none of its own, takes the nearest one known. */
    private List<Node> withHeights() {
        if (nodes.stream().allMatch(node -> node.elevationM() != null)) {
            return nodes;
        }
        List<Point> onStreets = request.streets().stream()
                .flatMap(street -> street.points().stream())
                .filter(point -> point.elevationM() != null)
                .toList();
        STRtree known = new STRtree();
        Stream.concat(nodes.stream().filter(node -> node.elevationM() != null).map(Router::place), onStreets.stream())
                .map(Router::geometry)
                .forEach(at -> known.insert(at.getEnvelopeInternal(), at));
        if (known.isEmpty()) {
            return nodes;
        }
        findings.assume(
                onStreets.isEmpty()
                        ? Message.of("routing.borrowed-ground-level")
                        : Message.of("routing.borrowed-street-level"));
        return nodes.stream()
                .map(node -> {
                    if (node.elevationM() != null) {
                        return node;
                    }
                    Geometry at = geometry(place(node));
                    Geometry nearest =
                            (Geometry) known.nearestNeighbour(at.getEnvelopeInternal(), at, new GeometryItemDistance());
                    return new Node(
                            node.id(),
                            node.xM(),
                            node.yM(),
                            nearest.getCoordinate().getZ());
                })
                .toList();
    }

    /** A source's level sets every pressure, so one that it does not give itself is named. */
    private void nameBorrowedLevels(List<String> sourceNodes, List<Node> levelled) {
        for (Node node : levelled) {
            int source = sourceNodes.indexOf(node.id());
            if (source >= 0
                    && node.elevationM() != null
                    && request.sources().get(source).place().groundM() == null) {
                findings.assume(Message.of("design.source-level")
                        .name("source", request.sources().get(source).id())
                        .quantity("elevation", LENGTH_M, node.elevationM()));
            }
        }
    }

    private static Point place(Node node) {
        return Objects.requireNonNull(node.point());
    }

    private static Geometry geometry(Point point) {
        return PLANE.createPoint(
                new Coordinate(point.xM(), point.yM(), Objects.requireNonNullElse(point.elevationM(), 0.0)));
    }
}
