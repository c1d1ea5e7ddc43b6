package teplo.gateway.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Substation;
import teplo.contracts.design.Worked;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Building;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Commitment;
import teplo.contracts.stage.Demand;
import teplo.contracts.stage.DemandStage;
import teplo.contracts.stage.Inlet;
import teplo.contracts.stage.SubstationStage;
import teplo.contracts.stage.TapLimits;
import teplo.contracts.stage.Task;
import teplo.text.Message;

/** Works one building of a finished design out again, with steps, from the water that the design gives it. */
final class Explanation {
    private Explanation() {}

    static List<Task> tasks(Project project, Design design, String buildingId) {
        int index = IntStream.range(0, project.buildings().size())
                .filter(i -> project.buildings().get(i).id().equals(buildingId))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "buildingId", Message.of("design.no-such-building").name("building", buildingId)));
        Building building = project.buildings().get(index);
        BuildingDesign designed = design.buildings().get(index);
        SubstationStage.Item item = item(building, designed, project.network() != null && designed.node() != null);
        List<String> explain = List.of(buildingId);
        return List.of(
                DesignRun.demandTask(project, index, List.of(building), explain),
                new Task(
                        SubstationStage.SETTLE,
                        new SubstationStage.Request(
                                design.site(),
                                project.substations(),
                                TapLimits.of(project),
                                project.catalogues(),
                                index,
                                DesignRun.MOST_SOLVES,
                                false,
                                List.of(item),
                                explain)));
    }

    static SubstationStage.Item item(Building building, BuildingDesign designed, boolean networked) {
        Substation substation = designed.substation();
        Demand demand = new Demand(
                designed.heatingKw(),
                designed.ventilationKw(),
                designed.hotWaterKw(),
                designed.hotWaterPeakKw(),
                designed.indoorC(),
                designed.heightM(),
                designed.hotWater(),
                substation.meter());
        if (!networked) {
            return new SubstationStage.Item(building, demand, null, null);
        }
        Inlet inlet = new Inlet(
                designed.flowKgS(),
                designed.returnFlowKgS(),
                designed.heatKw(),
                designed.supplyC(),
                designed.returnC(),
                designed.tapC(),
                designed.pressures(),
                substation.orifice());
        return new SubstationStage.Item(
                building,
                demand,
                null,
                inlet,
                new Commitment(substation.connection(), designed.requiredDifferentialKpa()));
    }

    static List<Worked> steps(List<Object> answers) {
        return Stream.of(
                        ((DemandStage.Answer) answers.get(0)).findings(),
                        ((SubstationStage.Settled) answers.get(1)).findings())
                .flatMap(findings -> findings.worked().stream())
                .toList();
    }
}
