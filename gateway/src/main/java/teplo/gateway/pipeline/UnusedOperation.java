package teplo.gateway.pipeline;

import java.util.List;
import teplo.contracts.binding.Unused;
import teplo.contracts.project.Building;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.Network;
import teplo.contracts.project.Project;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.text.Message;

/** Lists the fields of sources, devices and buildings that say how a network runs, and have no effect as they are given. */
final class UnusedOperation {
    private UnusedOperation() {}

    static void list(Project project, Findings.Builder findings) {
        Network network = project.network();
        if (network == null) {
            withNoNetwork(project, findings);
            return;
        }
        for (Source source : project.sources()) {
            for (Message sentence : Unused.listedBy(source).messages()) {
                findings.assume(Message.of("operation.unused-at-source")
                        .name("source", source.id())
                        .message("sentence", sentence));
            }
        }
        if (network.pipes().isEmpty() && !network.devices().isEmpty()) {
            Unused.in(network)
                    .when(true, Message.of("operation.unused.routed"), "devices")
                    .messages()
                    .forEach(findings::assume);
            return;
        }
        for (LineDevice device : network.devices()) {
            for (Message sentence : Unused.listedBy(device).messages()) {
                findings.assume(Message.of("operation.unused-at-device")
                        .name("device", device.id())
                        .message("sentence", sentence));
            }
        }
    }

    private static void withNoNetwork(Project project, Findings.Builder findings) {
        for (Source source : project.sources()) {
            needNetwork(source.operation(), "pumps", "control", "priority", "failuresPerYear", "repairH")
                    .forEach(findings::assume);
        }
        project.buildings().stream()
                .map(Building::operation)
                .distinct()
                .forEach(operation -> needNetwork(
                                operation, "measured", "kvM3H", "emergencyPercent", "timeConstantH", "leastIndoorC")
                        .forEach(findings::assume));
    }

    private static List<Message> needNetwork(Record input, String... fields) {
        return Unused.in(input).when(true, Unused.without("network"), fields).messages();
    }
}
