package teplo.gateway.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Building;
import teplo.contracts.project.Network;
import teplo.contracts.project.Node;
import teplo.contracts.project.Place;
import teplo.contracts.project.Project;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.RoutingStage;
import teplo.text.Message;

/** A project before and after its pipes are laid along its streets. */
final class StreetRouting {
    private StreetRouting() {}

    static RoutingStage.Request request(Project project, Results results) {
        Network network = Objects.requireNonNull(project.network());
        Map<String, Node> nodes = network.nodes().stream().collect(Collectors.toMap(Node::id, node -> node));
        return new RoutingStage.Request(
                results.site().site(),
                project.catalogues(),
                network,
                project.sources(),
                project.sources().stream()
                        .map(source -> stop(source.id(), source.place(), nodes.get(source.node()), false))
                        .toList(),
                IntStream.range(0, project.buildings().size())
                        .mapToObj(i -> {
                            Building building = project.buildings().get(i);
                            boolean idle = IdleBuildings.isIdle(building, results.consumer(i));
                            return stop(building.id(), building.place(), nodes.get(building.node()), idle);
                        })
                        .toList(),
                results.consumers(),
                results.costing(project));
    }

    private static RoutingStage.Stop stop(String id, Place own, @Nullable Node node, boolean idle) {
        if (node == null) {
            return new RoutingStage.Stop(id, own, own.footprint(), idle);
        }
        Double levelM = node.elevationM() == null ? own.groundM() : node.elevationM();
        return new RoutingStage.Stop(id, new Place(node.xM(), node.yM(), levelM, null), own.footprint(), idle);
    }

    /** All that is left of a place once it has a node. */
    private static Place levelOf(Place place) {
        return new Place(null, null, place.groundM(), null);
    }

    /** Names the nodes whose ground levels routing has no use for. */
    static Findings unusedLevels(Project project) {
        Set<String> used = Stream.concat(
                        project.sources().stream().map(Source::node),
                        project.buildings().stream().map(Building::node))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<String> unused = Objects.requireNonNull(project.network()).nodes().stream()
                .filter(node -> node.elevationM() != null && !used.contains(node.id()))
                .map(Node::id)
                .toList();
        Findings.Builder findings = new Findings.Builder();
        if (!unused.isEmpty()) {
            findings.assume(Message.of("routing.unused-levels")
                    .count("count", unused.size())
                    .name("first", unused.get(0)));
        }
        return findings.build();
    }

    static Source at(Source one, String node) {
        return new Source(
                one.id(),
                one.name(),
                node,
                levelOf(one.place()),
                one.returnPressureKpa(),
                one.differentialKpa(),
                one.flowKgS(),
                one.sharePercent(),
                one.supplyC(),
                one.boilers(),
                one.fuel(),
                one.fuelEfficiency(),
                one.operation(),
                one.tariff());
    }

    static Project laid(Project project, RoutingStage.Answer routed) {
        Network network = Objects.requireNonNull(project.network());
        List<Source> sources = new ArrayList<>();
        for (Source one : project.sources()) {
            sources.add(at(one, routed.sourceNodes().get(sources.size())));
        }
        List<Building> buildings = new ArrayList<>();
        for (Building one : project.buildings()) {
            buildings.add(new Building(
                    one.id(),
                    one.name(),
                    routed.buildingNodes().get(one.id()),
                    one.heightM(),
                    one.storeys(),
                    levelOf(one.place()),
                    one.loads(),
                    one.water(),
                    one.plant(),
                    one.operation()));
        }
        return new Project(
                project.formatVersion(),
                project.name(),
                project.description(),
                project.climate(),
                project.regime(),
                sources,
                buildings,
                network.laid(routed.nodes(), routed.pipes(), List.of()),
                project.substations(),
                project.catalogues(),
                project.economics());
    }
}
