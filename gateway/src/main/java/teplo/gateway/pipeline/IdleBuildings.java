package teplo.gateway.pipeline;

import java.util.List;
import teplo.contracts.design.ElementKind;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Building;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Findings;
import teplo.text.Message;

/** The buildings that ask nothing of the network. They stay in the design, but need no node and get no routed pipe. */
final class IdleBuildings {
    private static final Findings.Rule NO_PIPE =
            Findings.Rule.warning("idle-building", Message.of("routing.idle-building-remedy"));

    private IdleBuildings() {}

    /** One with readings draws water in a study, whatever its load. */
    static boolean isIdle(Building building, Consumer consumer) {
        return consumer.asksNothing() && building.operation().measured() == null;
    }

    /** Names those that no pipe will reach, and refuses any other building that lacks its node. */
    static Findings find(Project project, List<Consumer> consumers, boolean routed) {
        Findings.Builder findings = new Findings.Builder();
        Problems problems = new Problems();
        for (int i = 0; i < consumers.size(); i++) {
            Building building = project.buildings().get(i);
            if (!routed && building.node() != null) {
                continue;
            }
            if (isIdle(building, consumers.get(i))) {
                Message text = Message.of("routing.idle-building").name("building", building.id());
                findings.fail(NO_PIPE, ElementKind.BUILDING, building.id(), 0, text);
            } else if (!routed) {
                problems.add("buildings[" + i + "].node", building.id(), Message.of("project.node-required"));
            }
        }
        problems.throwIfAny();
        return findings.build();
    }
}
