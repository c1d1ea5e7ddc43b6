package teplo.gateway.pipeline;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Records;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Costs;
import teplo.contracts.design.Design;
import teplo.contracts.design.Insulation;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.json.Json;
import teplo.contracts.project.Economics;
import teplo.contracts.project.Network;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.PipeSettings;
import teplo.contracts.project.Project;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.stage.SubstationStage;
import teplo.contracts.stage.TapLimits;
import teplo.contracts.stage.Task;

/** What a study takes from a finished design. */
final class Bases {
    private static final PipeSettings USUAL = Records.of(PipeSettings.class, Json.object());

    /** For designs of the first release, which know no fuel. */
    private static final double USUAL_EFFICIENCY = 0.92;

    private Bases() {}

    /** {@code solved} is what the design last asked of the network stage. */
    static StudyBasis of(NetworkStage.Request solved, Project project, Design design) {
        return new StudyBasis(
                inChosenSeries(solved, design),
                StudyBasis.Schedule.of(design.schedule()),
                design.pipes().stream().map(Bases::size).toList(),
                design.sources().stream().map(Bases::plant).toList(),
                IntStream.range(0, project.buildings().size())
                        .filter(i -> design.buildings().get(i).node() != null)
                        .mapToObj(i -> project.buildings().get(i).operation())
                        .toList(),
                capital(project.costedBy(), design.costs()));
    }

    private static StudyBasis.@Nullable Capital capital(@Nullable Economics economics, @Nullable Costs costs) {
        return economics == null || costs == null ? null : new StudyBasis.Capital(economics, costs.items());
    }

    private static NetworkStage.Request inChosenSeries(NetworkStage.Request solved, Design design) {
        Network network = solved.network();
        List<Pipe> pipes = new ArrayList<>(network.pipes());
        for (int p = 0; p < pipes.size(); p++) {
            if (network.choosesSeries(pipes.get(p).settings())) {
                pipes.set(
                        p,
                        pipes.get(p)
                                .in(Json.TEXT.convertValue(design.pipes().get(p).pipeSeries(), PipeName.Series.class)));
            }
        }
        return solved.with(network.laid(network.nodes(), pipes, network.devices()));
    }

    private static StudyBasis.Size size(PipeDesign pipe) {
        Insulation insulation = pipe.insulation();
        return new StudyBasis.Size(
                pipe.outerDiameterMm(),
                pipe.wallMm(),
                insulation == null ? 0 : insulation.supplyMm(),
                insulation == null ? 0 : insulation.returnMm(),
                pipe.role());
    }

    private static StudyBasis.Plant plant(SourceDesign source) {
        return new StudyBasis.Plant(
                source.flowKgS(),
                Objects.requireNonNull(source.peak()).flowKgS(),
                Math.max(
                        Objects.requireNonNull(source.differentialKpa()),
                        Objects.requireNonNull(source.peak()).differentialKpa()),
                Objects.requireNonNull(source.returnPressureKpa()),
                source.fuel() == null ? USUAL_EFFICIENCY : source.fuel().efficiency());
    }

    /** The tasks that give the consumers of a stored design, which keeps none. */
    static List<Task> consumerTasks(Project project, Design design) {
        return new Batches(project.buildings().size())
                .tasks(batch -> new Task(
                        SubstationStage.STORED,
                        new SubstationStage.Request(
                                design.site(),
                                project.substations(),
                                TapLimits.of(project),
                                project.catalogues(),
                                batch.from(),
                                DesignRun.MOST_SOLVES,
                                false,
                                IntStream.range(batch.from(), batch.to())
                                        .mapToObj(i -> Explanation.item(
                                                project.buildings().get(i),
                                                design.buildings().get(i),
                                                true))
                                        .toList(),
                                List.of())));
    }

    /** From a stored design and the answers to {@link #consumerTasks}. Its routes, levels and lengths stand as stored. */
    static StudyBasis rebuilt(Project project, Design design, List<Object> answers) {
        List<NetworkStage.Tap> taps = new ArrayList<>();
        Iterator<BuildingDesign> buildings = design.buildings().iterator();
        for (Object answer : answers) {
            for (Consumer consumer : ((SubstationStage.Needs) answer).consumers()) {
                BuildingDesign building = buildings.next();
                if (building.node() != null) {
                    taps.add(new NetworkStage.Tap(building.id(), building.node(), consumer));
                }
            }
        }
        List<Source> sources = IntStream.range(0, design.sources().size())
                .mapToObj(s -> StreetRouting.at(
                        project.sources().get(s),
                        Objects.requireNonNull(design.sources().get(s).node())))
                .toList();
        Network network = asLaid(Objects.requireNonNull(project.network()), design);
        return of(
                new NetworkStage.Request(design.site(), project.catalogues(), network, sources, taps, null),
                project,
                design);
    }

    private static Network asLaid(Network given, Design design) {
        Map<String, PipeSettings> settings = given.pipes().stream().collect(Collectors.toMap(Pipe::id, Pipe::settings));
        return given.laid(
                design.nodes().stream()
                        .map(node -> new Node(node.id(), node.xM(), node.yM(), node.elevationM()))
                        .toList(),
                design.pipes().stream()
                        .map(pipe -> new Pipe(
                                pipe.id(),
                                pipe.from(),
                                pipe.to(),
                                pipe.lengthM(),
                                pipe.closed(),
                                pipe.bends(),
                                settings.getOrDefault(pipe.id(), USUAL.pricedAt(pipe.priceFactor()))))
                        .toList(),
                given.pipes().isEmpty() ? List.of() : given.devices());
    }
}
