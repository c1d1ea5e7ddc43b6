package teplo.intake.rules;

import static teplo.intake.rules.ProjectRules.id;
import static teplo.intake.rules.ProjectRules.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import teplo.contracts.input.Problems;
import teplo.text.Message;
import teplo.text.Spelling;

/** Holds each device against its pipe, the other devices and the sources. Like the other rules, it reads the raw tree. */
final class DeviceRules {
    private static final String LIST = "network.devices";

    private final JsonNode pipes;
    private final Map<String, Integer> pipeIndex;
    private final Problems problems;
    /** The path of the first device on a pipe and a line. */
    private final Map<List<String>, String> taken = new HashMap<>();

    private int suggestions;

    DeviceRules(JsonNode pipes, Map<String, Integer> pipeIndex, Problems problems) {
        this.pipes = pipes;
        this.pipeIndex = pipeIndex;
        this.problems = problems;
    }

    void check(JsonNode devices, Map<String, Integer> sourceIndex) {
        ProjectRules.index(devices, LIST, problems);
        for (int i = 0; i < devices.size(); i++) {
            JsonNode device = devices.get(i);
            String path = LIST + "[" + i + "]";
            Integer source = sourceIndex.get(id(device));
            if (source != null) {
                problems.add(
                        path + ".id",
                        id(device),
                        Message.of("operation.device-id-taken").name("other", "sources[" + source + "]"));
            }
            String pipe = text(device.path("pipe"));
            if (pipe != null) {
                place(device, path, pipe);
            }
        }
    }

    private void place(JsonNode device, String path, String pipe) {
        Integer index = pipeIndex.get(pipe);
        if (index == null) {
            problems.add(path + ".pipe", id(device), unknown(pipe));
            return;
        }
        String node = text(device.path("node"));
        String from = text(pipes.get(index).path("from"));
        String to = text(pipes.get(index).path("to"));
        if (node != null && from != null && to != null && !node.equals(from) && !node.equals(to)) {
            problems.add(
                    path + ".node",
                    id(device),
                    Message.of("operation.not-an-end")
                            .name("node", node)
                            .name("pipe", pipe)
                            .name("from", from)
                            .name("to", to));
        }
        String line = device.path("line").asText().strip().toLowerCase(Locale.ROOT);
        String other = line.matches("supply|return") ? taken.putIfAbsent(List.of(pipe, line), path) : null;
        if (other != null) {
            problems.add(
                    path + ".pipe",
                    id(device),
                    Message.of("operation.line-taken")
                            .term("line", line)
                            .name("pipe", pipe)
                            .name("other", other));
        }
    }

    private Message unknown(String pipe) {
        List<String> near =
                suggestions++ < ProjectRules.SUGGESTIONS ? Spelling.near(pipe, pipeIndex.keySet(), 1) : List.of();
        return near.isEmpty()
                ? Message.of("operation.unknown-pipe").name("pipe", pipe)
                : Message.of("operation.misspelt-pipe").name("pipe", pipe).name("nearest", near.get(0));
    }
}
