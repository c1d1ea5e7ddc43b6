package teplo.network.routing;

import static teplo.text.Quantity.LENGTH_M;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.GeometryItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import teplo.contracts.project.Node;
import teplo.contracts.project.Point;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.RoutingStage;
import teplo.text.Message;

/** The ground levels of the routed nodes that neither their street nor their building gives one. */
record BorrowedLevels(RoutingStage.Request request, Findings.Builder findings) {
    /** A node on no street with levels, and with none of its own, takes the nearest one known. */
    List<Node> withHeights(List<Node> nodes) {
        if (nodes.stream().allMatch(node -> node.elevationM() != null)) {
            return nodes;
        }
        List<Point> onStreets = request.streets().stream()
                .flatMap(street -> street.points().stream())
                .filter(point -> point.elevationM() != null)
                .toList();
        STRtree known = new STRtree();
        Stream.concat(
                        nodes.stream().filter(node -> node.elevationM() != null).map(BorrowedLevels::place),
                        onStreets.stream())
                .map(BorrowedLevels::geometry)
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
    void nameBorrowedLevels(List<String> sourceNodes, List<Node> levelled) {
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
        return Plane.FACTORY.createPoint(
                new Coordinate(point.xM(), point.yM(), Objects.requireNonNullElse(point.elevationM(), 0.0)));
    }
}
