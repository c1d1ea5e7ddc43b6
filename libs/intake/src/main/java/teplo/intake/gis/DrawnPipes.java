package teplo.intake.gis;

import static teplo.text.Quantity.LENGTH_M;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import teplo.contracts.input.Items;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Network;
import teplo.projection.Projection;
import teplo.text.Message;

/** Turns drawn lines into nodes and pipes: ends are snapped, tees are split, and lines that merely cross stay apart. */
public final class DrawnPipes {
    /** A building or a source that touches no pipe takes a free end up to this far away. */
    private static final double REACH_M = 25;

    private static final List<String> LUMPED = List.of("fittings", "extraLossCoefficient", "extraEquivalentLengthM");

    private final ObjectNode project;
    private final ArrayNode nodes;
    private final double toleranceM;
    private final Projection plan;
    private final Projection shown;
    private final Quadtree known = new Quadtree();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, List<String>> neighbours = new HashMap<>();
    private final List<Geometry> laid = new ArrayList<>();
    private final ArrayNode pipes = JsonNodeFactory.instance.arrayNode();
    private final List<Integer> origins = new ArrayList<>();

    /** Coordinates in messages are in the system {@code shown}, that of the user's file. */
    public DrawnPipes(ObjectNode project, Projection plan, Projection shown) {
        this.project = project;
        this.plan = plan;
        this.shown = shown;
        ObjectNode network = project.withObjectProperty("network");
        nodes = network.withArrayProperty("nodes");
        toleranceM = Math.max(0.001, network.path("snapToleranceM").asDouble(Network.USUAL_SNAP_M));
        nodes.forEach(this::remember);
    }

    private Geometry remember(JsonNode node) {
        Geometry point = Shapes.of(node);
        point.setUserData(node.path("id").asText());
        taken.add(node.path("id").asText());
        if (!point.isEmpty()) {
            known.insert(point.getEnvelopeInternal(), point);
        }
        return point;
    }

    /** Replaces the project's pipes, and gives for each the place of the feature that it came from. */
    public List<Integer> lay(ArrayNode rows, List<Geometry> geometries, List<Message> notices, Problems problems) {
        List<List<LineString>> lines = geometries.stream().map(Shapes::lines).toList();
        for (int i = 0; i < rows.size(); i++) {
            for (LineString line : named(rows.get(i)) ? List.<LineString>of() : lines.get(i)) {
                nodeAt(line.getCoordinateN(0));
                nodeAt(line.getCoordinateN(line.getNumPoints() - 1));
            }
        }
        ShapeIndex drawn = new ShapeIndex(lines.stream().flatMap(List::stream).toList());
        Stream.concat(
                        project.path("sources").valueStream(),
                        project.path("buildings").valueStream())
                .filter(row -> !row.has("node"))
                .map(Shapes::of)
                .filter(at -> at.getNumPoints() == 1
                        && drawn.nearest(at)
                                .filter(line -> line.isWithinDistance(at, toleranceM))
                                .isPresent())
                .forEach(at -> nodeAt(at.getCoordinate()));
        for (int i = 0; i < rows.size(); i++) {
            feature((ObjectNode) rows.get(i), i, lines.get(i), notices);
        }
        project.withObjectProperty("network").set("pipes", pipes);
        notices.add(Message.of("gis.lines-joined")
                .count("lines", rows.size())
                .count("pipes", pipes.size())
                .quantity("tolerance", LENGTH_M, toleranceM));
        ShapeIndex freeEnds = new ShapeIndex(near(null)
                .filter(node -> neighbours
                                .getOrDefault((String) node.getUserData(), List.of())
                                .size()
                        == 1)
                .toList());
        attach("sources", freeEnds, notices, problems);
        attach("buildings", freeEnds, notices, problems);
        new Gaps(laid, neighbours).find(project, this::where, problems);
        return origins;
    }

    private static boolean named(JsonNode row) {
        return row.has("from") && row.has("to");
    }

    /** The nodes within the tolerance of a geometry, or with none, all of them. */
    private Stream<Geometry> near(@Nullable Geometry geometry) {
        Envelope around = geometry == null ? new Envelope() : geometry.getEnvelopeInternal();
        around.expandBy(toleranceM);
        List<?> found = geometry == null ? known.queryAll() : known.query(around);
        return found.stream()
                .map(Geometry.class::cast)
                .filter(node -> geometry == null
                        || (around.contains(node.getCoordinate()) && geometry.isWithinDistance(node, toleranceM)));
    }

    private Geometry nodeAt(Coordinate at) {
        Geometry point = Layer.PLANE.createPoint(at);
        return near(point).min(Comparator.comparingDouble(point::distance)).orElseGet(() -> {
            int number = nodes.size() + 1;
            while (taken.contains("n" + number)) {
                number++;
            }
            ObjectNode node =
                    nodes.addObject().put("id", "n" + number).put("xM", at.x).put("yM", at.y);
            return remember(Shapes.hasHeight(at) ? node.put("elevationM", at.getZ()) : node);
        });
    }

    private void feature(ObjectNode row, int origin, List<LineString> lines, List<Message> notices) {
        if (named(row) || lines.isEmpty()) {
            double drawnM = lines.stream().mapToDouble(Geometry::getLength).sum();
            if (drawnM > 0) {
                row.putIfAbsent("lengthM", DoubleNode.valueOf(drawnM));
            }
            add(row, origin, lines.size() == 1 ? lines.get(0) : Layer.PLANE.createLineString());
            return;
        }
        List<ObjectNode> pieces = new ArrayList<>();
        List<Geometry> courses = new ArrayList<>();
        for (LineString line : lines) {
            LengthIndexedLine along = new LengthIndexedLine(line);
            TreeMap<Double, Geometry> stops = new TreeMap<>();
            Geometry first = nodeAt(line.getCoordinateN(0));
            Geometry last = nodeAt(line.getCoordinateN(line.getNumPoints() - 1));
            near(line)
                    .filter(node -> !node.equalsExact(first) && !node.equalsExact(last))
                    .forEach(node -> stops.put(along.project(node.getCoordinate()), node));
            stops.put(0.0, first);
            stops.put(line.getLength(), last);
            for (double startM : stops.headMap(line.getLength()).keySet()) {
                Map.Entry<Double, Geometry> end = stops.higherEntry(startM);
                Object from = Objects.requireNonNull(stops.get(startM)).getUserData();
                if (!from.equals(end.getValue().getUserData())) {
                    pieces.add(row.deepCopy().put("from", (String) from).put("to", (String)
                            end.getValue().getUserData()));
                    courses.add(along.extractLine(startM, end.getKey()));
                }
            }
        }
        if (pieces.isEmpty()) {
            notices.add(
                    Message.of("gis.pipe-left-out").name("pipe", row.path("id").asText()));
        }
        double wholeM = courses.stream().mapToDouble(Geometry::getLength).sum();
        for (int i = 0; i < pieces.size(); i++) {
            ObjectNode piece = pieces.get(i)
                    .put(
                            "lengthM",
                            Math.max(
                                    0.001,
                                    row.path("lengthM").asDouble(wholeM)
                                            * courses.get(i).getLength()
                                            / wholeM));
            if (row.path("lengthM").asDouble(1) <= 0) {
                piece.set("lengthM", row.get("lengthM"));
            }
            if (pieces.size() > 1) {
                piece.put("id", row.path("id").asText() + "/" + (i + 1));
            }
            add(i == 0 ? piece : piece.remove(LUMPED), origin, courses.get(i));
        }
    }

    private void add(ObjectNode pipe, int origin, Geometry course) {
        List<Coordinate> points = Arrays.asList(course.getCoordinates());
        if (points.size() > 2 && points.size() <= Items.USUAL_MAX) {
            pipe.set("bends", Shapes.points(points.subList(1, points.size() - 1)));
        }
        String from = pipe.path("from").asText();
        String to = pipe.path("to").asText();
        neighbours.computeIfAbsent(from, unused -> new ArrayList<>()).add(to);
        neighbours.computeIfAbsent(to, unused -> new ArrayList<>()).add(from);
        course.setUserData(from);
        laid.add(course);
        pipes.add(pipe);
        origins.add(origin);
    }

    private void attach(String list, ShapeIndex freeEnds, List<Message> notices, Problems problems) {
        int reached = 0;
        for (int i = 0; i < project.path(list).size(); i++) {
            Geometry shape = Shapes.of(project.path(list).path(i));
            if (project.path(list).path(i) instanceof ObjectNode row && !row.has("node") && !shape.isEmpty()) {
                Optional<Geometry> touching = near(shape)
                        .min(Comparator.<Geometry>comparingInt(node -> neighbours
                                                        .getOrDefault((String) node.getUserData(), List.of())
                                                        .size()
                                                == 1
                                        ? 0
                                        : 1)
                                .thenComparingDouble(shape.getCentroid()::distance));
                Optional<Geometry> node =
                        touching.or(() -> freeEnds.nearest(shape).filter(end -> end.isWithinDistance(shape, REACH_M)));
                reached += touching.isEmpty() && node.isPresent() ? 1 : 0;
                if (node.isPresent()) {
                    row.put("node", (String) node.get().getUserData());
                } else {
                    problems.add(
                            list + "[" + i + "].node",
                            row.path("id").asText(),
                            Message.of("gis.no-service-pipe")
                                    .quantity("reach", LENGTH_M, REACH_M)
                                    .name("coordinates", where(shape.getCoordinate())));
                }
            }
        }
        if (reached > 0) {
            notices.add(Message.of("gis.joined-to-free-ends")
                    .term("list", list)
                    .count("count", reached)
                    .quantity("reach", LENGTH_M, REACH_M));
        }
    }

    private String where(Coordinate at) {
        Coordinate there = plan.to(shown).apply(at);
        return String.format(Locale.ROOT, shown.geographic() ? "%.6f, %.6f" : "%.1f, %.1f", there.x, there.y);
    }
}
