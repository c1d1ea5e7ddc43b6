package teplo.gateway.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.project.Building;
import teplo.contracts.project.Economics;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.CostStage;
import teplo.contracts.stage.Costing;
import teplo.contracts.stage.Demand;
import teplo.contracts.stage.DemandStage;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.Inlet;
import teplo.contracts.stage.Loads;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.PlantStage;
import teplo.contracts.stage.SeasonStage;
import teplo.contracts.stage.SiteStage;
import teplo.contracts.stage.SubstationStage;

/** The latest answer of each stage, with its batches joined. */
final class Results {
    private static final double ROUNDING_SHARE = 1e-6;

    private final List<Demand> demands = new ArrayList<>();
    private final List<Consumer> consumers = new ArrayList<>();
    private final Map<String, Inlet> inlets = new HashMap<>();
    private final Findings.Builder demandFindings = new Findings.Builder();
    private List<SubstationStage.Settled> settled = List.of();
    private SiteStage.@Nullable Answer site;
    private NetworkStage.@Nullable Answer network;
    private SeasonStage.@Nullable Answer season;
    private PlantStage.@Nullable Answer plant;
    private CostStage.@Nullable Answer costs;

    /** A copy of what is known before a network is solved. */
    Results beforeNetwork() {
        Results copy = new Results();
        copy.demands.addAll(demands);
        copy.consumers.addAll(consumers);
        copy.demandFindings.add(demandFindings.build());
        copy.site = site;
        return copy;
    }

    /** What was found while the network was laid out, before any stage's work on it. */
    void laidOut(Findings findings) {
        demandFindings.add(findings);
    }

    void demanded(List<DemandStage.Answer> answers) {
        for (DemandStage.Answer answer : answers) {
            demands.addAll(answer.demands());
            demandFindings.add(answer.findings());
        }
    }

    void sited(SiteStage.Answer answer) {
        site = answer;
    }

    void needed(List<SubstationStage.Needs> answers) {
        answers.forEach(answer -> consumers.addAll(answer.consumers()));
    }

    void solved(NetworkStage.Request request, NetworkStage.Answer answer) {
        network = answer;
        for (int tap = 0; tap < request.taps().size(); tap++) {
            inlets.put(request.taps().get(tap).id(), answer.inlets().get(tap));
        }
        settled = List.of();
    }

    void settled(List<SubstationStage.Settled> answers) {
        settled = answers;
        unsettled().forEach(change -> consumers.set(change.index(), change.consumer()));
    }

    void finished(SeasonStage.Answer seasonAnswer, PlantStage.@Nullable Answer plantAnswer) {
        season = seasonAnswer;
        plant = plantAnswer;
    }

    void costed(CostStage.Answer answer) {
        costs = answer;
    }

    /** The buildings that now ask something else of the network than it was solved for. */
    List<SubstationStage.Change> unsettled() {
        return network == null
                ? List.of()
                : settled.stream().flatMap(answer -> answer.changes().stream()).toList();
    }

    Loads loads() {
        double heatingKw = demands.stream().mapToDouble(Demand::heatingKw).sum();
        double indoorC = heatingKw > 0
                ? demands.stream()
                                .mapToDouble(demand -> demand.heatingKw() * demand.indoorC())
                                .sum()
                        / heatingKw
                : demands.stream().mapToDouble(Demand::indoorC).average().orElseThrow();
        return new Loads(
                heatingKw,
                demands.stream().mapToDouble(Demand::ventilationKw).sum(),
                demands.stream().mapToDouble(Demand::hotWaterKw).sum(),
                indoorC);
    }

    /** The loads with each building's counted by the share of it that is delivered; {@link #loads} if all of it is. */
    Loads delivered() {
        List<BuildingDesign> buildings = buildings();
        Loads loads = loads();
        if (buildings.stream().allMatch(building -> deliveredShare(building) == 1)) {
            return loads;
        }
        return new Loads(
                delivered(buildings, BuildingDesign::heatingKw),
                delivered(buildings, BuildingDesign::ventilationKw),
                delivered(buildings, BuildingDesign::hotWaterKw),
                loads.indoorC());
    }

    /** Ends a least-cost search with these results. */
    void compared(double byRulesCost, @Nullable Double lowerBound, Findings findings) {
        CostStage.Answer answer = Objects.requireNonNull(costs);
        costs = new CostStage.Answer(
                answer.costs().against(byRulesCost, lowerBound), answer.charges(), answer.findings());
        demandFindings.add(findings);
    }

    /** Whether a building gets less than its load. */
    boolean fallsShort() {
        return buildings().stream().anyMatch(building -> deliveredShare(building) < 1);
    }

    private static double delivered(List<BuildingDesign> buildings, ToDoubleFunction<BuildingDesign> loadKw) {
        return buildings.stream()
                .mapToDouble(building -> deliveredShare(building) * loadKw.applyAsDouble(building))
                .sum();
    }

    private static double deliveredShare(BuildingDesign building) {
        double share = building.loadKw() > 0 ? Math.max(0, building.heatKw()) / building.loadKw() : 1;
        return Math.abs(share - 1) < ROUNDING_SHARE ? 1 : share;
    }

    SubstationStage.Item item(Building building, int index) {
        Inlet inlet = inlets.get(building.id());
        return new SubstationStage.Item(
                building, demands.get(index), inlet == null ? null : consumers.get(index), inlet);
    }

    Consumer consumer(int index) {
        return consumers.get(index);
    }

    List<Consumer> consumers() {
        return List.copyOf(consumers);
    }

    /** None if the project is not costed. */
    @Nullable
    Costing costing(Project project) {
        Economics economics = project.costedBy();
        if (economics == null) {
            return null;
        }
        SiteStage.Year year = Objects.requireNonNull(site().year());
        return new Costing(economics, year.heatMwh(), year.lossHours());
    }

    List<BuildingDesign> buildings() {
        return settled.stream().flatMap(answer -> answer.buildings().stream()).toList();
    }

    SiteStage.Answer site() {
        return Objects.requireNonNull(site);
    }

    NetworkStage.@Nullable Answer network() {
        return network;
    }

    SeasonStage.Answer season() {
        return Objects.requireNonNull(season);
    }

    /** One for each source, in order. */
    List<PlantStage.Plant> plants() {
        return plant == null ? List.of() : plant.plants();
    }

    CostStage.@Nullable Answer costs() {
        return costs;
    }

    /** What one part of the system adds to the bill. */
    List<Findings.Line> lines(CostStage.Part part) {
        return switch (part) {
            case NETWORK -> network == null ? List.of() : network.findings().lines();
            case PLANT -> plant == null ? List.of() : plant.findings().lines();
            case SUBSTATIONS -> {
                Findings.Builder all = new Findings.Builder();
                settled.forEach(answer -> answer.findings()
                        .lines()
                        .forEach(line -> all.material(line.article(), line.naming(), line.quantity())));
                yield all.build().lines();
            }
        };
    }

    /** The findings of every stage; of the network and the substations, those of the last round only. */
    Findings.Builder findings() {
        Findings.Builder all = new Findings.Builder()
                .add(site().findings())
                .add(demandFindings.build())
                .add(season().findings());
        if (plant != null) {
            all.add(plant.findings());
        }
        if (network != null) {
            all.add(network.findings());
        }
        settled.forEach(answer -> all.add(answer.findings()));
        if (costs != null) {
            all.add(costs.findings());
        }
        return all;
    }
}
