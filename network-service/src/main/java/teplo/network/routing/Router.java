package teplo.network.routing;

import static teplo.text.Quantity.LENGTH_M;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Node;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.RoutingStage;
import teplo.text.Message;

/** The routing stage: a tree along the streets, and a service pipe to each building round the others' footprints. */
public final class Router {
    private static final int NAMED = 5;

    private final RoutingStage.Request request;
    private final Town town;
    private final Findings.Builder findings = new Findings.Builder();

    private Router(RoutingStage.Request request) {
        this.request = request;
        town = new Town(request);
    }

    public static RoutingStage.Answer answer(RoutingStage.Request request) {
        return new Router(request).route();
    }

    private RoutingStage.Answer route() {
        Reach reach = Reach.of(town);
        explain(reach);
        Route route = new Route(request, town, reach, findings);
        Optional<GapChecks> gaps = GapChecks.of(request, town, route);
        refuseTheFar(reach, gaps);
        gaps.ifPresent(found -> found.report(findings));
        RoutedPipes laid = new RoutedPipes(town, route);
        RouteChecks checks = new RouteChecks(town, findings);
        checks.lengths(route);
        checks.crossings(laid);
        if (reach.offers.keySet().stream()
                .anyMatch(one -> one.groundM == null && route.service(one).levelM() != null)) {
            findings.assume(Message.of("routing.level-of-street"));
        }
        List<String> sourceNodes =
                town.sources.stream().map(RoutedPipes::nodeId).toList();
        Map<String, String> buildingNodes = new LinkedHashMap<>();
        town.buildings.forEach(building -> buildingNodes.put(building.id, RoutedPipes.nodeId(building)));
        BorrowedLevels levels = new BorrowedLevels(request, findings);
        List<Node> levelled = levels.withHeights(laid.nodes);
        levels.nameBorrowedLevels(sourceNodes, levelled);
        return new RoutingStage.Answer(levelled, laid.pipes, sourceNodes, buildingNodes, findings.build());
    }

    private void explain(Reach reach) {
        if (reach.unfedParts() > 0) {
            findings.assume(Message.of("routing.unreached-streets").count("pieces", reach.unfedParts()));
        }
        findings.assume(Message.of("routing.streets-and-services")
                .quantity("tolerance", LENGTH_M, request.snapToleranceM())
                .quantity("shortest", LENGTH_M, WayMap.SHORTEST_SERVICE_M));
        if (!town.footprints.isEmpty()) {
            findings.assume(Message.of("routing.round-footprints")
                    .quantity("clearance", LENGTH_M, Access.CLEARANCE_M)
                    .quantity("narrow", LENGTH_M, Access.NARROW_M));
        }
        if (!town.avoided.isEmpty()) {
            findings.assume(Message.of("routing.streets-avoided")
                    .count("count", town.avoided.size())
                    .names("buildings", town.avoided.stream().limit(NAMED).toList()));
        }
        if (town.graph.factorsDiffer()) {
            findings.assume(Message.of("routing.overlapping-factors"));
        }
    }

    private static void refuseTheFar(Reach reach, Optional<GapChecks> gaps) {
        Problems problems = new Problems();
        reach.offers.forEach((terminal, offers) -> {
            if (offers.isTooFar()) {
                problems.add(
                        (terminal.isSource() ? "sources[" : "buildings[") + terminal.index + "]",
                        terminal.id,
                        gaps.flatMap(found -> found.cuttingOff(terminal))
                                .orElseGet(() -> Message.of("routing.too-far-from-street")
                                        .quantity("distance", LENGTH_M, offers.straight.lengthM())));
            }
        });
        problems.throwIfAny();
    }
}
