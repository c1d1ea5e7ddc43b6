package teplo.gateway.pipeline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Site;
import teplo.contracts.project.Building;
import teplo.contracts.project.HotWaterScheme;
import teplo.contracts.project.Network;
import teplo.contracts.project.Project;
import teplo.contracts.stage.CostStage;
import teplo.contracts.stage.DemandStage;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.PlantStage;
import teplo.contracts.stage.RoutingStage;
import teplo.contracts.stage.SeasonStage;
import teplo.contracts.stage.SiteStage;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.stage.SubstationStage;
import teplo.contracts.stage.TapLimits;
import teplo.contracts.stage.Task;

/** One way of a project through the stages, from its demands to its costs. */
final class DesignRun {
    static final int MOST_SOLVES = 8;
    /**
     * Where more buildings than this would need an exchanger for the sake of a valve, the fault is the network's
     * differential: they keep their connections, and a check names their valves.
     */
    private static final int MOST_SHIELDED = 500;
    /** Such exchangers take more water, which shifts the pressures and may call for a few more; this ends that. */
    private static final int MOST_SHIELDING_SOLVES = 4;
    /** Worked steps are stored for this many different buildings; any other's are worked out on request. */
    private static final int EXPLAINED_BUILDINGS = 8;

    private Project project;
    private final Batches batches;
    private final List<String> explained;
    private final Results results;
    private final @Nullable Double spentKpa;
    private Wave wave;
    private NetworkStage.@Nullable Request solved;
    private int solves;
    private boolean shields;

    private enum Wave {
        DEMAND(0),
        SITE(0),
        NEEDS(1),
        ROUTE(2),
        NETWORK(2),
        SETTLE(3),
        PLANT(3),
        COSTS(3),
        DONE(3);

        private final int phase;

        Wave(int phase) {
            this.phase = phase;
        }
    }

    DesignRun(Project project) {
        wave = Wave.DEMAND;
        results = new Results();
        spentKpa = null;
        Findings.Builder found = new Findings.Builder();
        ZeroLevels.check(project, found);
        UnusedOperation.list(project, found);
        new UnusedEconomics(project, found).list();
        results.laidOut(found.build());
        this.project = isUnrouted(project) ? project : onGround(project, results);
        shields = project.buildings().size() <= MOST_SHIELDED;
        batches = new Batches(project.buildings().size());
        Set<List<Object>> kinds = new HashSet<>();
        explained = project.buildings().stream()
                .filter(building -> kinds.add(List.of(building.loads(), building.water(), building.plant())))
                .limit(EXPLAINED_BUILDINGS)
                .map(Building::id)
                .toList();
    }

    private DesignRun(DesignRun other, Project project, @Nullable Double spentKpa) {
        this.project = project;
        this.spentKpa = spentKpa;
        batches = other.batches;
        explained = other.explained;
        results = other.results.beforeNetwork();
        wave = other.wave;
        shields = other.shields;
    }

    /** Whether the buildings' needs are known, and no network is solved yet. */
    boolean isPrepared() {
        return wave == Wave.ROUTE || isLaid();
    }

    /** Whether it also has its pipes. */
    boolean isLaid() {
        return wave == Wave.NETWORK && solves == 0;
    }

    boolean isDone() {
        return wave == Wave.DONE;
    }

    /** A run that goes on from this prepared one, and sizes by the rules. */
    DesignRun byRules() {
        Network network = Objects.requireNonNull(project.network());
        return new DesignRun(this, project.with(network.byRules()).with(project.costedBy()), null);
    }

    /** A run that goes on from this prepared one, and whose least-cost sizing spends no more than so much, if that is given. */
    DesignRun spending(@Nullable Double mostKpa) {
        return new DesignRun(this, project, mostKpa);
    }

    Results results() {
        return results;
    }

    private static boolean isUnrouted(Project project) {
        return project.network() != null
                && project.network().pipes().isEmpty()
                && project.network().streets() != null;
    }

    /** Gives the nodes of a project with pipes their ground levels, and checks its plan. */
    private static Project onGround(Project laid, Results results) {
        Findings.Builder found = new Findings.Builder();
        Project levelled = GroundLevels.onNodes(laid, found);
        PlanChecks.check(levelled, found);
        results.laidOut(found.build());
        return levelled;
    }

    String phase() {
        return Pipeline.PHASES.get(wave.phase);
    }

    /** The tasks to run next, in any order and at once; none when the design is ready. */
    List<Task> wave() {
        return switch (wave) {
            case ROUTE -> List.of(new Task(RoutingStage.STAGE, StreetRouting.request(project, results)));
            case DEMAND ->
                batches.tasks(batch -> demandTask(project, batch.from(), batch.of(project.buildings()), explained));
            case SITE -> List.of(new Task(SiteStage.STAGE, siteRequest()));
            case NEEDS -> batches.tasks(batch -> new Task(SubstationStage.NEEDS, substations(batch, List.of())));
            case NETWORK -> List.of(new Task(NetworkStage.STAGE, networkRequest()));
            case SETTLE -> batches.tasks(batch -> new Task(SubstationStage.SETTLE, substations(batch, explained)));
            case PLANT -> plantTasks();
            case COSTS -> List.of(new Task(CostStage.STAGE, CostRequests.of(project, results)));
            case DONE -> List.of();
        };
    }

    /** Takes the answers to {@link #wave()}, in its order. */
    void accept(List<Object> answers) {
        wave = switch (wave) {
            case ROUTE -> {
                RoutingStage.Answer routed = (RoutingStage.Answer) answers.get(0);
                results.laidOut(routed.findings());
                results.laidOut(StreetRouting.unusedLevels(project));
                project = onGround(StreetRouting.laid(project, routed), results);
                yield Wave.NETWORK;
            }
            case DEMAND -> {
                results.demanded(all(answers, DemandStage.Answer.class));
                yield Wave.SITE;
            }
            case SITE -> {
                results.sited((SiteStage.Answer) answers.get(0));
                yield project.network() == null ? Wave.SETTLE : Wave.NEEDS;
            }
            case NEEDS -> {
                results.needed(all(answers, SubstationStage.Needs.class));
                results.laidOut(IdleBuildings.find(project, results.consumers(), isUnrouted(project)));
                yield isUnrouted(project) ? Wave.ROUTE : Wave.NETWORK;
            }
            case NETWORK -> {
                solved = networkRequest();
                results.solved(solved, (NetworkStage.Answer) answers.get(0));
                solves++;
                yield Wave.SETTLE;
            }
            case SETTLE -> {
                List<SubstationStage.Settled> settled = all(answers, SubstationStage.Settled.class);
                int exposed = settled.stream()
                        .mapToInt(SubstationStage.Settled::exposed)
                        .sum();
                if (!shields && solves == 1 && exposed > 0 && exposed <= MOST_SHIELDED) {
                    shields = true;
                    yield Wave.SETTLE;
                }
                results.settled(settled);
                boolean again =
                        project.network() != null && !results.unsettled().isEmpty() && solves < MOST_SOLVES;
                yield again ? Wave.NETWORK : Wave.PLANT;
            }
            case PLANT -> {
                results.finished(
                        (SeasonStage.Answer) answers.get(0),
                        answers.size() > 1 ? (PlantStage.Answer) answers.get(1) : null);
                yield project.costedBy() == null ? Wave.DONE : Wave.COSTS;
            }
            case COSTS -> {
                results.costed((CostStage.Answer) answers.get(0));
                yield Wave.DONE;
            }
            case DONE -> throw new IllegalStateException("no task is open");
        };
    }

    /** The design, once no task is left. */
    Design design() {
        return new Assembly(project, results).design();
    }

    /** What studies take from its {@link #design}; empty with no network. */
    Optional<StudyBasis> basis(Design design) {
        return Optional.ofNullable(solved).map(network -> Bases.of(network, project, design));
    }

    static Task demandTask(Project project, int firstIndex, List<Building> buildings, List<String> explain) {
        return new Task(
                DemandStage.STAGE,
                new DemandStage.Request(
                        project.climate(), project.regime(), project.catalogues(), firstIndex, buildings, explain));
    }

    private SiteStage.Request siteRequest() {
        return new SiteStage.Request(
                project.climate(), project.regime(), project.catalogues(), results.loads(), project.costedBy() != null);
    }

    private SubstationStage.Request substations(Batches.Batch batch, List<String> explain) {
        List<SubstationStage.Item> items = IntStream.range(batch.from(), batch.to())
                .mapToObj(i -> results.item(project.buildings().get(i), i))
                .toList();
        return new SubstationStage.Request(
                results.site().site(),
                project.substations(),
                TapLimits.of(project),
                project.catalogues(),
                batch.from(),
                solves,
                shields && solves <= MOST_SHIELDING_SOLVES,
                items,
                explain);
    }

    private NetworkStage.Request networkRequest() {
        List<NetworkStage.Tap> taps = new ArrayList<>();
        for (int i = 0; i < project.buildings().size(); i++) {
            Building building = project.buildings().get(i);
            if (building.node() != null) {
                taps.add(new NetworkStage.Tap(building.id(), building.node(), results.consumer(i)));
            }
        }
        return new NetworkStage.Request(
                results.site().site(),
                project.catalogues(),
                Objects.requireNonNull(project.network()),
                project.sources(),
                taps,
                results.costing(project),
                spentKpa);
    }

    private List<Task> plantTasks() {
        Site site = results.site().site();
        NetworkStage.Answer network = results.network();
        double twoStageKw = results.buildings().stream()
                .filter(building -> building.substation().hotWaterScheme() == HotWaterScheme.TWO_STAGE_MIXED
                        || building.substation().hotWaterScheme() == HotWaterScheme.TWO_STAGE_SERIES)
                .mapToDouble(BuildingDesign::hotWaterKw)
                .sum();
        Task season = new Task(
                SeasonStage.STAGE,
                new SeasonStage.Request(
                        siteRequest(),
                        site,
                        results.delivered(),
                        twoStageKw,
                        network == null ? 0 : network.meanLossKw()));
        if (project.sources().isEmpty()) {
            return List.of(season);
        }
        return List.of(season, new Task(PlantStage.STAGE, plantRequest(site)));
    }

    private PlantStage.Request plantRequest(Site site) {
        NetworkStage.Answer network = results.network();
        if (network != null) {
            return new PlantStage.Request(
                    site, project.catalogues(), project.sources(), network.duties(), network.sources());
        }
        LocalSources local = new LocalSources(project.sources(), site, results.buildings());
        return new PlantStage.Request(site, project.catalogues(), project.sources(), local.duties(), local.designs());
    }

    private static <A> List<A> all(List<Object> answers, Class<A> type) {
        return answers.stream().map(type::cast).toList();
    }
}
