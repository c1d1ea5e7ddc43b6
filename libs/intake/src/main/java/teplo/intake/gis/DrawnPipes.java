package teplo.intake.gis;

import static teplo.text.Quantity.LENGTH_M;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Network;
import teplo.projection.Projection;
import teplo.text.Message;

/** Turns drawn lines into nodes and pipes: ends are snapped, tees are split, and lines that merely cross stay apart. */
public final class DrawnPipes {
    private final ObjectNode project;
    private final ObjectNode network;
    private final double toleranceM;
    private final Projection plan;
    private final Projection shown;

    /** Coordinates in messages are in the system {@code shown}, that of the user's file. */
    public DrawnPipes(ObjectNode project, Projection plan, Projection shown) {
        this.project = project;
        this.plan = plan;
        this.shown = shown;
        network = project.withObjectProperty("network");
        toleranceM = Math.max(0.001, network.path("snapToleranceM").asDouble(Network.USUAL_SNAP_M));
    }

    /** Replaces the project's pipes, and gives for each the place of the feature that it came from. */
    public List<Integer> lay(ArrayNode rows, List<Geometry> geometries, List<Message> notices, Problems problems) {
        List<Message> details = new ArrayList<>();
        List<Stroke> strokes = strokes(rows, geometries, details);
        ArrayNode given = network.withArrayProperty("nodes");
        Drawing drawing = new Drawing(project, given, strokes, List.of(), toleranceM);
        Crossings crossings = new Crossings(project, drawing, toleranceM, this::where);
        if (crossings.mendable()) {
            Crossings.Mended mended = crossings.mend(strokes, details);
            drawing = new Drawing(project, given, mended.strokes(), mended.junctions(), toleranceM);
            crossings = new Crossings(project, drawing, toleranceM, this::where);
        }
        notices.add(Message.of("gis.lines-joined")
                .count("lines", rows.size())
                .count("pipes", drawing.pieces.size())
                .quantity("tolerance", LENGTH_M, toleranceM));
        attach("sources", drawing.links, notices, problems);
        attach("buildings", drawing.links, notices, problems);
        notices.addAll(drawing.notices);
        notices.addAll(details);
        write(drawing, notices);
        DrawnDevices.follow(network.path("devices"), drawing, notices);
        crossings.report(notices);
        new Gaps(drawing, toleranceM, this::where).find(project, problems);
        return drawing.pieces.stream().map(piece -> piece.stroke().origin()).toList();
    }

    /** A feature with no line to follow has one empty stroke. */
    private static List<Stroke> strokes(ArrayNode rows, List<Geometry> geometries, List<Message> notices) {
        List<Stroke> strokes = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Stroke bare = new Stroke(i, (ObjectNode) rows.get(i), Layer.PLANE.createLineString());
            List<LineString> lines = Shapes.lines(geometries.get(i));
            for (LineString line : lines) {
                strokes.add(new Stroke(i, bare.row(), Shapes.levelled(line)));
            }
            if (lines.isEmpty() && (bare.named() || geometries.get(i).isEmpty())) {
                strokes.add(bare);
            } else if (lines.isEmpty()) {
                notices.add(Message.of("gis.pipe-of-no-length").name("pipe", bare.id()));
            }
        }
        return strokes;
    }

    private void write(Drawing drawing, List<Message> notices) {
        LineLevels levels = new LineLevels(drawing, notices);
        levels.settle(project);
        network.set("nodes", drawing.nodes.rows());
        ArrayNode pipes = network.putArray("pipes");
        for (Piece piece : drawing.pieces) {
            List<Coordinate> bends = levels.bends(piece);
            if (!bends.isEmpty()) {
                piece.pipe().set("bends", Shapes.points(bends));
            }
            pipes.add(piece.pipe());
        }
    }

    private void attach(String list, Links links, List<Message> notices, Problems problems) {
        int reached = 0;
        for (int i = 0; i < project.path(list).size(); i++) {
            Geometry shape = Shapes.of(project.path(list).path(i));
            if (project.path(list).path(i) instanceof ObjectNode row && !row.has("node") && !shape.isEmpty()) {
                Optional<String> node = links.nodeOf(row);
                if (node.isPresent()) {
                    reached += links.touching(shape).isEmpty() ? 1 : 0;
                    row.put("node", node.get());
                } else {
                    problems.add(
                            list + "[" + i + "].node",
                            row.path("id").asText(),
                            Message.of("gis.no-service-pipe")
                                    .quantity("reach", LENGTH_M, Links.REACH_M)
                                    .name("coordinates", where(shape.getCoordinate())));
                }
            }
        }
        if (reached > 0) {
            notices.add(Message.of("gis.joined-to-free-ends")
                    .term("list", list)
                    .count("count", reached)
                    .quantity("reach", LENGTH_M, Links.REACH_M));
        }
    }

    private String where(Coordinate at) {
        Coordinate there = plan.to(shown).apply(at);
        return String.format(Locale.ROOT, shown.geographic() ? "%.6f, %.6f" : "%.1f, %.1f", there.x, there.y);
    }
}
