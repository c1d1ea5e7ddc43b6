package teplo.gateway.pipeline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Worked;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.Building;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Demand;
import teplo.contracts.stage.DemandStage;
import teplo.contracts.stage.Inlet;
import teplo.contracts.stage.SubstationStage;

/** Works one building of a finished design out again, with steps, from the water that the design gives it. */
final class Explanation {
    private Explanation() {}

    static List<Task> tasks(Project project, Design design, String buildingId) {
        int index = IntStream.range(0, project.buildings().size())
                .filter(i -> project.buildings().get(i).id().equals(buildingId))
                .findFirst()
                .orElseThrow(() -> Refusal.of("buildingId", "the project has no building '{}'", buildingId));
        Building building = project.buildings().get(index);
        BuildingDesign designed = design.buildings().get(index);
        // A designed building and its substation hold the fields of these three records, under the same names.
        ObjectNode fields = Json.TEXT.valueToTree(designed.substation());
        fields.setAll(Json.TEXT.<ObjectNode>valueToTree(designed));
        boolean networked = project.network() != null;
        SubstationStage.Item item = new SubstationStage.Item(
                building,
                Json.TEXT.convertValue(fields, Demand.class),
                networked ? Json.TEXT.convertValue(fields, Consumer.class) : null,
                networked ? Json.TEXT.convertValue(fields, Inlet.class) : null);
        List<String> explain = List.of(buildingId);
        return List.of(
                Pipeline.demandTask(project, index, List.of(building), explain),
                new Task(
                        SubstationStage.SETTLE,
                        new SubstationStage.Request(
                                design.site(),
                                project.substations(),
                                project.catalogues(),
                                index,
                                Pipeline.MOST_SOLVES,
                                List.of(item),
                                explain)));
    }

    static List<Worked> steps(List<Object> answers) {
        return Stream.of(
                        ((DemandStage.Answer) answers.get(0)).findings(),
                        ((SubstationStage.Settled) answers.get(1)).findings())
                .flatMap(findings -> findings.worked().stream())
                .toList();
    }
}
