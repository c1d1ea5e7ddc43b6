package teplo.gateway.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import teplo.contracts.project.Building;
import teplo.contracts.project.Network;
import teplo.contracts.project.Node;
import teplo.contracts.project.Place;
import teplo.contracts.project.Project;
import teplo.contracts.project.Source;
import teplo.contracts.stage.RoutingStage;

/** A project before and after its pipes are laid along its streets. */
final class StreetRouting {
    private StreetRouting() {}

    static RoutingStage.Request request(Project project) {
        Network network = Objects.requireNonNull(project.network());
        Map<String, Place> nodes = network.nodes().stream()
                .collect(Collectors.toMap(Node::id, node -> new Place(node.xM(), node.yM(), node.elevationM(), null)));
        return new RoutingStage.Request(
                Objects.requireNonNull(network.streets()),
                network.snapToleranceM(),
                project.sources().stream()
                        .map(source ->
                                new RoutingStage.Stop(source.id(), nodes.getOrDefault(source.node(), source.place())))
                        .toList(),
                project.buildings().stream()
                        .map(building -> new RoutingStage.Stop(
                                building.id(), nodes.getOrDefault(building.node(), building.place())))
                        .toList());
    }

    static Project laid(Project project, RoutingStage.Answer routed) {
        Network network = Objects.requireNonNull(project.network());
        List<Source> sources = new ArrayList<>();
        for (Source one : project.sources()) {
            sources.add(new Source(
                    one.id(),
                    one.name(),
                    routed.sourceNodes().get(sources.size()),
                    Place.NOWHERE,
                    one.returnPressureKpa(),
                    one.differentialKpa(),
                    one.flowKgS(),
                    one.sharePercent(),
                    one.boilers()));
        }
        List<Building> buildings = new ArrayList<>();
        for (Building one : project.buildings()) {
            buildings.add(new Building(
                    one.id(),
                    one.name(),
                    routed.buildingNodes().get(buildings.size()),
                    one.heightM(),
                    one.storeys(),
                    Place.NOWHERE,
                    one.loads(),
                    one.water(),
                    one.plant()));
        }
        return new Project(
                project.formatVersion(),
                project.name(),
                project.description(),
                project.climate(),
                project.regime(),
                sources,
                buildings,
                new Network(
                        network.defaults(),
                        network.rules(),
                        routed.nodes(),
                        routed.pipes(),
                        null,
                        network.snapToleranceM(),
                        network.crs()),
                project.substations(),
                project.catalogues());
    }
}
