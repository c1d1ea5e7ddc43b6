package teplo.network.routing;

import static teplo.text.Quantity.LENGTH_M;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.stage.Findings;
import teplo.text.Message;

/** Names the routed pipes that are long for a service, or that run through a building. */
record RouteChecks(Town town, Findings.Builder findings) {
    /** A pipe that has less than this within a footprint or on its wall only touches it. */
    private static final double TOUCH_M = 0.1;

    private static final Findings.Rule LONG_SERVICE =
            Findings.Rule.warning("long-service", Message.of("routing.long-service-remedy"));
    private static final Findings.Rule SERVICE_THROUGH =
            Findings.Rule.warning("through-building", Message.of("routing.service-through-remedy"));
    private static final Findings.Rule STREET_THROUGH =
            Findings.Rule.warning("through-building", Message.of("routing.street-through-remedy"));

    void lengths(Route route) {
        route.reach.offers.forEach((terminal, offers) -> {
            double apartM = offers.straight.lengthM();
            double lengthM = route.service(terminal).offer().lengthM();
            if (lengthM > Offers.LONG_M) {
                Message text = apartM > Offers.LONG_M
                        ? Message.of("routing.long-service")
                                .name("id", terminal.id)
                                .quantity("distance", LENGTH_M, apartM)
                        : Message.of("routing.long-way-round")
                                .name("id", terminal.id)
                                .quantity("length", LENGTH_M, lengthM);
                findings.fail(LONG_SERVICE, terminal.kind, terminal.id, lengthM, text);
            }
        });
    }

    /** Goes by the pipes as they are laid, and not by what the search believed. */
    void crossings(RoutedPipes laid) {
        Map<String, Node> nodes = laid.nodes.stream().collect(Collectors.toMap(Node::id, node -> node));
        for (Pipe pipe : laid.pipes) {
            Geometry line = Plane.line(pipe
                    .route(Objects.requireNonNull(nodes.get(pipe.from())), Objects.requireNonNull(nodes.get(pipe.to())))
                    .stream()
                    .map(Plane::at)
                    .toList());
            Terminal terminal = laid.terminals.get(pipe.id());
            List<Footprint> met = terminal == null
                    ? town.footprints.enteredBy(line)
                    : town.footprints.near(line.getEnvelopeInternal(), 0).stream()
                            .filter(other -> !other.equals(terminal.footprint) && other.shape.intersects(line))
                            .toList();
            List<Footprint> crossed =
                    met.stream().filter(other -> insideM(line, other) > TOUCH_M).toList();
            if (crossed.isEmpty()) {
                continue;
            }
            double insideM =
                    crossed.stream().mapToDouble(other -> insideM(line, other)).sum();
            List<String> ids = crossed.stream().map(other -> other.id).toList();
            if (terminal == null) {
                Message text = Message.of("routing.street-through")
                        .name("pipe", pipe.id())
                        .quantity("length", LENGTH_M, insideM)
                        .names("buildings", ids);
                findings.fail(STREET_THROUGH, ElementKind.PIPE, pipe.id(), insideM, text);
            } else {
                Message text = Message.of("routing.service-through")
                        .name("id", terminal.id)
                        .quantity("length", LENGTH_M, insideM)
                        .names("buildings", ids);
                findings.fail(SERVICE_THROUGH, terminal.kind, terminal.id, insideM, text);
            }
        }
    }

    private static double insideM(Geometry line, Footprint footprint) {
        return OverlayNGRobust.overlay(line, footprint.shape, OverlayNG.INTERSECTION)
                .getLength();
    }
}
