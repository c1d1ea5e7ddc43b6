package teplo.network.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import teplo.contracts.project.Point;
import teplo.contracts.stage.RoutingStage;
import teplo.network.routing.StreetGraph.Edge;
import teplo.network.tree.Ways;

/**
 * The graph from which the tree is chosen, and where its vertices and edges lie. It has the streets, cut at the foot of
 * each offer. The bends of the buildings' offers hang from those feet as small trees, so that services which go round
 * the same corner share a pipe.
 */
final class WayMap {
    static final double SHORTEST_SERVICE_M = 1;
    /** Offers whose feet are this near share one. */
    private static final double MERGE_M = 1;
    /** A bend this near to a leg lies on it. */
    private static final double ON_LEG_M = 0.05;

    /** For the choice of the tree, a stretch of street within a building counts as this many times dearer. */
    private static final double THROUGH_FACTOR = 20;

    final Ways ways;
    /** By vertex, but for the ends of sources and buildings, which come last. */
    final List<Point> points = new ArrayList<>();
    /** By edge, the street that it lies on; none for the ways across plots. */
    final List<@Nullable Edge> streets = new ArrayList<>();
    /** By edge, for those that end at a source or a building. */
    final Map<Integer, Service> services = new HashMap<>();

    private final Town town;
    private final Reach reach;
    private final Map<Edge, TreeMap<Double, Integer>> cuts = new HashMap<>();
    private final Map<Integer, List<Integer>> bendsFrom = new LinkedHashMap<>();
    private final int firstBend;

    /**
     * The part of an offer that is its terminal's alone.
     *
     * @param course from the wall, up to but without the vertex that it leads to
     */
    record Service(
            Terminal terminal,
            Offer offer,
            List<Coordinate> course,
            @Nullable Double levelM) {}

    private record Link(Terminal terminal, Offer offer) {}

    WayMap(RoutingStage.Request request, Town town, Reach reach) {
        this.town = town;
        this.reach = reach;
        ways = new Ways(request.sources().size(), request.buildings().size());
        town.graph.points.forEach(at -> vertex(at, town.levels.at(at)));
        Map<Terminal, List<Offer>> offers = Untangling.of(reach.offers);
        Map<Link, Integer> feet = new LinkedHashMap<>();
        cut(offers, 0, 1, feet);
        cut(offers, 1, Integer.MAX_VALUE, feet);
        firstBend = points.size();
        Map<Link, Integer> lastBends = new HashMap<>();
        feet.forEach((link, foot) -> lastBends.put(link, hang(link.terminal, link.offer, foot)));
        reach.edges.forEach(this::addStreet);
        bendsFrom.forEach((from, bends) -> bends.forEach(bend -> add(from, bend, null)));
        offers.forEach((terminal, own) -> addEnd(terminal, own, feet, lastBends));
    }

    /** Whether a vertex lies off the streets. */
    boolean isBend(int vertex) {
        return vertex >= firstBend;
    }

    private int vertex(Coordinate at, @Nullable Double levelM) {
        points.add(new Point(at.x, at.y, levelM));
        return ways.addVertex(levelM);
    }

    private Coordinate at(int vertex) {
        return Plane.at(points.get(vertex));
    }

    /** Gives a vertex to the feet of a range of each terminal's offers. */
    private void cut(Map<Terminal, List<Offer>> offers, int skipped, int count, Map<Link, Integer> feet) {
        Map<Edge, List<Link>> byEdge = new LinkedHashMap<>();
        offers.forEach((terminal, own) -> own.stream()
                .skip(skipped)
                .limit(count)
                .forEach(offer -> byEdge.computeIfAbsent(offer.edge(), unused -> new ArrayList<>())
                        .add(new Link(terminal, offer))));
        byEdge.forEach((edge, links) -> links.stream()
                .sorted(Comparator.comparingDouble(link -> at(edge.a()).distance(link.offer.foot())))
                .forEach(link -> feet.put(link, foot(link, edge))));
    }

    private int foot(Link link, Edge edge) {
        TreeMap<Double, Integer> along = cuts.computeIfAbsent(
                edge, unused -> new TreeMap<>(Map.of(0.0, edge.a(), town.graph.lengthM(edge), edge.b())));
        Coordinate foot = link.offer.foot();
        Coordinate before = link.offer.course().get(link.offer.course().size() - 2);
        double alongM = at(edge.a()).distance(foot);
        for (Map.Entry<Double, Integer> next : Stream.of(along.floorEntry(alongM), along.ceilingEntry(alongM))
                .filter(Objects::nonNull)
                .toList()) {
            double apartM = Math.abs(next.getKey() - alongM);
            if (apartM <= ON_LEG_M
                    || (apartM <= MERGE_M
                            && reach.of(link.terminal).access.passes(new LineSegment(before, at(next.getValue()))))) {
                return next.getValue();
            }
        }
        int vertex = vertex(foot, town.levels.at(foot));
        along.put(alongM, vertex);
        return vertex;
    }

    /** Hangs a building's bends from its foot, and gives the last of them. The ground is linear along the way. */
    private int hang(Terminal terminal, Offer offer, int foot) {
        List<Coordinate> course = offer.course();
        int last = foot;
        for (int i = course.size() - 2; i > 0 && !terminal.isSource(); i--) {
            Coordinate bend = course.get(i);
            last = farthestOn(last, bend);
            if (at(last).distance(bend) > ON_LEG_M) {
                Double levelM = points.get(last).elevationM();
                if (levelM != null && terminal.groundM != null) {
                    double legM = at(last).distance(bend);
                    levelM += (terminal.groundM - levelM) * legM / (legM + Plane.lengthM(course.subList(0, i + 1)));
                }
                last = hang(last, vertex(bend, levelM));
            }
        }
        return last;
    }

    /** Any leg that leaves the same vertex and passes the new bend now leaves from that. */
    private int hang(int from, int bend) {
        List<Integer> siblings = bendsFrom.computeIfAbsent(from, unused -> new ArrayList<>());
        List<Integer> beyond = siblings.stream()
                .filter(other -> new LineSegment(at(from), at(other)).distance(at(bend)) <= ON_LEG_M)
                .toList();
        siblings.removeAll(beyond);
        siblings.add(bend);
        bendsFrom.put(bend, new ArrayList<>(beyond));
        return bend;
    }

    /** Follows the bends that lie on a leg. */
    private int farthestOn(int from, Coordinate to) {
        LineSegment leg = new LineSegment(at(from), to);
        return bendsFrom.getOrDefault(from, List.of()).stream()
                .filter(bend -> leg.distance(at(bend)) <= ON_LEG_M)
                .findFirst()
                .map(bend -> farthestOn(bend, to))
                .orElse(from);
    }

    private void addStreet(Edge edge) {
        TreeMap<Double, Integer> along = cuts.get(edge);
        List<Integer> vertices = along == null ? List.of(edge.a(), edge.b()) : List.copyOf(along.values());
        for (int i = 1; i < vertices.size(); i++) {
            add(vertices.get(i - 1), vertices.get(i), edge);
        }
    }

    private void add(int a, int b, @Nullable Edge street) {
        ways.addEdge(a, b, at(a).distance(at(b)), street == null ? null : weight(street));
        streets.add(street);
    }

    private static @Nullable Double weight(Edge street) {
        if (street.kind() != StreetGraph.Kind.THROUGH) {
            return street.priceFactor();
        }
        return THROUGH_FACTOR * Math.max(1, Objects.requireNonNullElse(street.priceFactor(), 1.0));
    }

    private void addEnd(Terminal terminal, List<Offer> own, Map<Link, Integer> feet, Map<Link, Integer> lastBends) {
        Function<Offer, @Nullable Double> levelM = offer -> terminal.groundM != null
                ? terminal.groundM
                : points.get(Objects.requireNonNull(feet.get(new Link(terminal, offer))))
                        .elevationM();
        int end = terminal.isSource()
                ? ways.addSource(terminal.index, levelM.apply(own.get(0)))
                : ways.addBuilding(terminal.index, levelM.apply(own.get(0)));
        for (Offer offer : own) {
            int last = Objects.requireNonNull(lastBends.get(new Link(terminal, offer)));
            int vertex = terminal.isSource() ? last : farthestOn(last, offer.wall());
            List<Coordinate> course = offer.course()
                    .subList(0, terminal.isSource() ? offer.course().size() - 1 : 1);
            double lengthM =
                    Plane.lengthM(course) + course.get(course.size() - 1).distance(at(vertex));
            int edge = ways.addEdge(vertex, end, Math.max(SHORTEST_SERVICE_M, lengthM), null);
            streets.add(null);
            services.put(edge, new Service(terminal, offer, course, levelM.apply(offer)));
        }
    }
}
