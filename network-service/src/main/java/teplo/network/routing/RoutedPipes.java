package teplo.network.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import teplo.contracts.binding.Records;
import teplo.contracts.json.Json;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.PipeSettings;
import teplo.contracts.project.Point;
import teplo.network.tree.Ways;

/** A route as nodes and pipes: a node at each fork, service pipe and change of price; the corners between are bends. */
final class RoutedPipes {
    private static final double SHORTEST_M = 0.01;

    final List<Node> nodes = new ArrayList<>();
    final List<Pipe> pipes = new ArrayList<>();
    /** The source or building that a pipe leads to, by the pipe's id. */
    final Map<String, Terminal> terminals = new LinkedHashMap<>();

    private final Town town;
    private final Route route;
    private final WayMap map;
    private final Map<Integer, String> junctions = new LinkedHashMap<>();
    private final PipeSettings usual = Records.of(PipeSettings.class, Json.object());

    /** The way from a vertex to the next junction, or to a source; its bends are in that order. */
    private record Run(int end, List<Point> bends, double lengthM) {}

    RoutedPipes(Town town, Route route) {
        this.town = town;
        this.route = route;
        map = route.map;
        for (int vertex = 0; vertex < map.points.size(); vertex++) {
            if (isJunction(vertex)) {
                String id = "j" + (junctions.size() + 1);
                junctions.put(vertex, id);
                Point at = map.points.get(vertex);
                nodes.add(new Node(id, at.xM(), at.yM(), at.elevationM()));
            }
        }
        junctions.forEach(this::feeder);
        town.sources.forEach(this::service);
        town.buildings.forEach(this::service);
    }

    static String nodeId(Terminal terminal) {
        return (terminal.isSource() ? "source-" : "building-") + terminal.id;
    }

    private boolean isJunction(int vertex) {
        List<Integer> edges = route.usedAt(vertex);
        if (edges.size() != 2) {
            return !edges.isEmpty();
        }
        return !map.isBend(vertex)
                && !(isStreet(edges.get(0))
                        && isStreet(edges.get(1))
                        && Objects.equals(factor(edges.get(0)), factor(edges.get(1))));
    }

    private boolean isStreet(int edge) {
        return map.streets.get(edge) != null;
    }

    private @Nullable Double factor(int edge) {
        StreetGraph.Edge street = map.streets.get(edge);
        return street == null ? null : street.priceFactor();
    }

    /** The pipe that leads to a junction, unless that is a source's outlet. */
    private void feeder(int vertex, String id) {
        int edge = route.parents[vertex];
        Run run = run(vertex, edge);
        String start = junctions.get(run.end);
        if (start != null) {
            Collections.reverse(run.bends);
            pipes.add(new Pipe(
                    (isStreet(edge) ? "street-" : "branch-") + (pipes.size() + 1),
                    start,
                    id,
                    Math.max(SHORTEST_M, run.lengthM),
                    false,
                    run.bends.isEmpty() ? null : List.copyOf(run.bends),
                    usual.pricedAt(factor(edge))));
        }
    }

    private Run run(int from, int firstEdge) {
        List<Point> bends = new ArrayList<>();
        double lengthM = 0;
        int at = from;
        int edge = firstEdge;
        while (true) {
            Ways.Edge way = route.ways.edge(edge);
            lengthM += way.lengthM();
            at = way.other(at);
            if (at >= map.points.size() || junctions.containsKey(at)) {
                return new Run(at, bends, lengthM);
            }
            Point point = map.points.get(at);
            List<Integer> both = route.usedAt(at);
            edge = both.get(both.get(0) == edge ? 1 : 0);
            if (town.graph.isDrawn(at)) {
                bends.add(point);
            } else if (map.isBend(at)) {
                bends.add(new Point(point.xM(), point.yM()));
            }
        }
    }

    private void service(Terminal terminal) {
        WayMap.Service service = route.service(terminal);
        int end = route.vertex(terminal);
        Run run = run(end, route.usedAt(end).get(0));
        String id = nodeId(terminal);
        Coordinate wall = service.offer().wall();
        nodes.add(new Node(id, wall.x, wall.y, service.levelM()));
        List<Point> course = new ArrayList<>();
        service.course().forEach(at -> course.add(new Point(at.x, at.y)));
        course.addAll(run.bends);
        course.add(map.points.get(run.end));
        List<Point> bends = turns(course);
        if (!terminal.isSource()) {
            Collections.reverse(bends);
        }
        String junction = Objects.requireNonNull(junctions.get(run.end));
        Pipe pipe = new Pipe(
                (terminal.isSource() ? "outlet-" : "service-") + terminal.id,
                terminal.isSource() ? id : junction,
                terminal.isSource() ? junction : id,
                Math.max(WayMap.SHORTEST_SERVICE_M, Point.lengthM(course)),
                false,
                bends.isEmpty() ? null : List.copyOf(bends),
                usual);
        pipes.add(pipe);
        terminals.put(pipe.id(), terminal);
    }

    /** The inner points of a course, without those of other offers that it passes straight through. */
    private static List<Point> turns(List<Point> course) {
        List<Point> turns = new ArrayList<>();
        for (int i = 1; i < course.size() - 1; i++) {
            if (Point.lengthM(course.subList(i - 1, i + 2))
                    > course.get(i - 1).distanceM(course.get(i + 1)) + Plane.SAME_M) {
                turns.add(course.get(i));
            }
        }
        return turns;
    }
}
