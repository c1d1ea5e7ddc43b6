package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.project.Place;
import teplo.contracts.project.Point;
import teplo.contracts.project.Project;

/** Writes small projects to be routed, and checks routes by other geometry than the router's. */
final class Plans {
    private static final double SAMPLE_M = 0.1;

    private Plans() {}

    /** A plant at 0, -5. A street is its points, as in {@code 0 0, 100 0}, and then any fields after a bar. */
    static String project(List<String> streets, String... buildings) {
        return """
                climate: {city: tambov}
                regime: {supplyC: 130, returnC: 70}
                sources: [{id: plant, xM: 0, yM: -5}]
                buildings: [%s]
                network: {streets: [%s]}
                """.formatted(
                String.join(", ", buildings),
                streets.stream()
                        .map(street -> street.split("\\|", 2))
                        .map(parts -> "{points: " + points(parts[0]) + (parts.length > 1 ? "," + parts[1] : "") + "}")
                        .collect(Collectors.joining(", ")));
    }

    static String points(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(point -> point.strip().split(" ", -1))
                .map(at -> "{xM: %s, yM: %s%s}".formatted(at[0], at[1], at.length > 2 ? ", elevationM: " + at[2] : ""))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    static String house(String id, double xM, double yM) {
        return "{id: %s, heatingKw: 100, xM: %s, yM: %s}".formatted(id, xM, yM);
    }

    static String outline(String id, String corners) {
        return "{id: %s, heatingKw: 100, footprint: %s}".formatted(id, points(corners));
    }

    static String box(String id, double west, double south, double east, double north) {
        return outline(id, "%1$s %2$s, %3$s %2$s, %3$s %4$s, %1$s %4$s".formatted(west, south, east, north));
    }

    static PipeDesign pipe(Design design, String id) {
        return design.pipes().stream()
                .filter(pipe -> pipe.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Each pipe's straight legs, by its id. */
    static Map<String, List<Line2D>> legs(Design design) {
        Map<String, Point> nodes = design.nodes().stream()
                .collect(Collectors.toMap(NodeDesign::id, node -> new Point(node.xM(), node.yM())));
        Map<String, List<Line2D>> legs = new LinkedHashMap<>();
        for (PipeDesign pipe : design.pipes()) {
            List<Point> course = new ArrayList<>(Objects.requireNonNullElse(pipe.bends(), List.of()));
            course.add(nodes.get(pipe.to()));
            Point from = nodes.get(pipe.from());
            for (Point to : course) {
                legs.computeIfAbsent(pipe.id(), unused -> new ArrayList<>())
                        .add(new Line2D.Double(from.xM(), from.yM(), to.xM(), to.yM()));
                from = to;
            }
        }
        return legs;
    }

    /** No pipe runs through a footprint or across another, and each is as long as its course. */
    static void sound(Project project, Design design) {
        Map<String, List<Line2D>> legs = legs(design);
        for (PipeDesign pipe : design.pipes()) {
            double courseM = legs.get(pipe.id()).stream()
                    .mapToDouble(leg -> leg.getP1().distance(leg.getP2()))
                    .sum();
            double leastM = pipe.id().matches("(service|outlet)-.*") ? 1 : 0.01;
            assertThat(pipe.lengthM()).as(pipe.id()).isCloseTo(Math.max(leastM, courseM), within(1e-6));
        }
        List<String> faults = new ArrayList<>();
        project.buildings().forEach(one -> through(one.id(), one.place(), legs, faults));
        project.sources().forEach(one -> through(one.id(), one.place(), legs, faults));
        List<Line2D> all = legs.values().stream().flatMap(List::stream).toList();
        for (int i = 0; i < all.size(); i++) {
            for (Line2D other : all.subList(0, i)) {
                if (parts(all.get(i), other) && parts(other, all.get(i))) {
                    faults.add("pipes cross near " + other.getP2());
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(design.pipes()).hasSize(design.nodes().size() - 1);
        assertThat(Designs.named(design, "cut-off")).isEmpty();
        assertThat(Designs.named(design, "through-building")).isEmpty();
    }

    /** Whether the other's ends lie clearly on both sides of a line. */
    private static boolean parts(Line2D line, Line2D other) {
        return line.relativeCCW(other.getP1()) * line.relativeCCW(other.getP2()) < 0
                && Math.min(line.ptLineDist(other.getP1()), line.ptLineDist(other.getP2())) > 0.001;
    }

    private static void through(String id, Place place, Map<String, List<Line2D>> legs, List<String> faults) {
        if (place.footprint() == null) {
            return;
        }
        Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        shape.moveTo(place.footprint().get(0).xM(), place.footprint().get(0).yM());
        place.footprint().forEach(corner -> shape.lineTo(corner.xM(), corner.yM()));
        shape.closePath();
        Rectangle2D box = shape.getBounds2D();
        legs.forEach((pipe, own) -> {
            if (own.stream().anyMatch(leg -> leg.intersects(box) && enters(leg, shape))) {
                faults.add(pipe + " runs through " + id);
            }
        });
    }

    private static boolean enters(Line2D leg, Path2D shape) {
        double lengthM = leg.getP1().distance(leg.getP2());
        for (double atM = SAMPLE_M; atM < lengthM - SAMPLE_M; atM += SAMPLE_M) {
            double x = leg.getX1() + (leg.getX2() - leg.getX1()) * atM / lengthM;
            double y = leg.getY1() + (leg.getY2() - leg.getY1()) * atM / lengthM;
            if (shape.contains(x - 0.001, y - 0.001, 0.002, 0.002)) {
                return true;
            }
        }
        return false;
    }
}
