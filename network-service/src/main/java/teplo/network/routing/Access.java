package teplo.network.routing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import teplo.network.routing.Footprints.Wall;
import teplo.network.routing.StreetGraph.Edge;

/** The ways from one building or source to the streets, clear of the footprints. */
final class Access {
    /** Bends stand this far from the walls; in a narrow passage, the lesser distance. */
    static final double CLEARANCE_M = 1;

    static final double NARROW_M = 0.3;
    /** A narrow passage is taken where it saves this much. */
    private static final double NARROW_SAVES_M = 10;
    /** How much longer than the straight line a way may be: in the first search, and in the last. */
    private static final double NEAR_M = 40;

    private static final double FAR_M = 400;

    private final Terminal terminal;
    private final StreetGraph graph;
    private final Footprints footprints;
    /** Those that it cannot get out of, or round. */
    private final Set<Footprint> crossed = new HashSet<>();

    private final Map<Double, List<LineSegment>> freeWalls = new HashMap<>();

    Access(Terminal terminal, StreetGraph graph, Footprints footprints) {
        this.terminal = terminal;
        this.graph = graph;
        this.footprints = footprints;
        if (terminal.isPoint()) {
            footprints.near(terminal.walls.getEnvelopeInternal(), 0).stream()
                    .filter(footprint -> footprint.shape.contains(terminal.walls))
                    .forEach(crossed::add);
        }
    }

    /** The shortest way. Where it is shut in, it gives up the footprints on the straight line one by one. */
    Offer shortest(Offer straight, StreetIndex streets) {
        for (Wall first = blocking(straight); first != null; first = blocking(straight)) {
            Optional<Offer> found = within(NEAR_M, straight, streets);
            // A search for one street alone tells quickly whether it is shut in.
            if (found.isEmpty()
                    && search(NARROW_M, List.of(straight.edge()), straight.lengthM() + FAR_M)
                            .isPresent()) {
                found = within(FAR_M, straight, streets);
            }
            if (found.isPresent()) {
                return found.get();
            }
            crossed.add(first.of());
            freeWalls.clear();
        }
        return straight;
    }

    private Optional<Offer> within(double moreM, Offer straight, StreetIndex streets) {
        double mostM = straight.lengthM() + moreM;
        return round(straight, streets.near(terminal.walls.getEnvelopeInternal(), mostM), mostM);
    }

    /** The straight line if it is clear, or else a way to one of these edges that is no longer than {@code mostM}. */
    Optional<Offer> to(Offer straight, List<Edge> edges, double mostM) {
        return blocking(straight) == null ? Optional.of(straight) : round(straight, edges, mostM);
    }

    /** Whether a leg that ends on a street passes all footprints, however closely. */
    boolean passes(LineSegment leg) {
        return footprints.blocking(leg, WayRound.KEPT_SHARE * NARROW_M, any -> true, true, crossed) == null;
    }

    private @Nullable Wall blocking(Offer straight) {
        return footprints.blocking(
                new LineSegment(straight.wall(), straight.foot()),
                WayRound.KEPT_SHARE * NARROW_M,
                footprint -> terminal.isPoint() || footprint.equals(terminal.footprint),
                true,
                crossed);
    }

    private Optional<Offer> round(Offer straight, List<Edge> edges, double mostM) {
        Optional<Offer> wide = search(CLEARANCE_M, edges, mostM);
        double narrowM = wide.map(way -> way.lengthM() - NARROW_SAVES_M).orElse(mostM);
        return narrowM < straight.lengthM()
                ? wide
                : search(NARROW_M, edges, narrowM).or(() -> wide);
    }

    private Optional<Offer> search(double clearanceM, List<Edge> edges, double mostM) {
        List<WayRound.Street> streets = edges.stream()
                .map(edge -> new WayRound.Street(edge, graph.line(edge)))
                .toList();
        List<LineSegment> walls = freeWalls.computeIfAbsent(clearanceM, this::clearOfOthers);
        return new WayRound(footprints, crossed, clearanceM, walls, streets, mostM).find();
    }

    /** The parts of its walls that no other footprint covers or stands close to. */
    private List<LineSegment> clearOfOthers(double clearanceM) {
        if (terminal.isPoint()) {
            return terminal.sides();
        }
        Geometry free = terminal.walls;
        for (Footprint other : footprints.near(free.getEnvelopeInternal(), clearanceM)) {
            if (!other.equals(terminal.footprint)
                    && !crossed.contains(other)
                    && !free.isEmpty()
                    && other.shape.isWithinDistance(free, clearanceM)) {
                free = OverlayNGRobust.overlay(free, other.margin(clearanceM), OverlayNG.DIFFERENCE);
            }
        }
        return Plane.segments(free);
    }
}
