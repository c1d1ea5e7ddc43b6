package teplo.gateway.variants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import teplo.contracts.json.Json;
import teplo.gateway.revision.Patch;

/**
 * A project without some of its buildings, and without the dead ends that served only them, with their nodes and devices.
 * Rings stay, and so does a pipe that leads to no building, unless the pipe before it goes.
 */
final class Trimmed {
    /** Of the sources and of the buildings that stay. */
    private final Set<String> needed = new HashSet<>();
    /** Of the buildings that go, and then all that lead to them alone. */
    private final Set<String> vacated = new HashSet<>();

    private final Map<String, List<JsonNode>> pipesAt = new LinkedHashMap<>();

    private Trimmed() {}

    /** Shares what stays with the given tree. */
    static JsonNode without(JsonNode project, Set<String> buildings) {
        if (buildings.isEmpty()) {
            return project;
        }
        ObjectNode patch = Json.object();
        patch.set("buildings", except(project.get("buildings"), one -> buildings.contains(Variant.id(one))));
        if (project.hasNonNull("network")) {
            Trimmed trimmed = new Trimmed();
            project.path("sources").forEach(source -> trimmed.needed.add(node(source)));
            for (JsonNode building : project.get("buildings")) {
                (buildings.contains(Variant.id(building)) ? trimmed.vacated : trimmed.needed).add(node(building));
            }
            patch.set("network", trimmed.patchOf(project.get("network")));
        }
        return Patch.merged(project, patch);
    }

    private JsonNode patchOf(JsonNode network) {
        for (JsonNode pipe : network.path("pipes")) {
            ends(pipe)
                    .forEach(end -> pipesAt.computeIfAbsent(end, unused -> new ArrayList<>())
                            .add(pipe));
        }
        Set<String> nodes = new HashSet<>();
        vacated.stream()
                .filter(node -> !needed.contains(node) && !pipesAt.containsKey(node))
                .forEach(nodes::add);
        List<Map.Entry<String, String>> deadEnds = deadEnds();
        deadEnds.forEach(end -> {
            if (vacated.contains(end.getKey())) {
                vacated.add(end.getValue());
            }
        });
        for (int i = deadEnds.size() - 1; i >= 0; i--) {
            Map.Entry<String, String> end = deadEnds.get(i);
            if (vacated.contains(end.getKey()) || nodes.contains(end.getValue())) {
                nodes.add(end.getKey());
            }
        }
        Predicate<JsonNode> goes = pipe -> ends(pipe).stream().anyMatch(nodes::contains);
        Set<String> pipes = new HashSet<>();
        network.path("pipes").valueStream().filter(goes).forEach(pipe -> pipes.add(Variant.id(pipe)));
        ObjectNode patch = Json.object();
        Map.<String, Predicate<JsonNode>>of(
                        "nodes", node -> nodes.contains(Variant.id(node)),
                        "pipes", goes,
                        "devices", device -> pipes.contains(device.path("pipe").asText()))
                .forEach((list, gone) -> {
                    if (network.hasNonNull(list)) {
                        patch.set(list, except(network.get(list), gone));
                    }
                });
        if (!pipes.isEmpty() && patch.get("pipes").isEmpty()) {
            // Streets that the pipes overruled would now be routed.
            patch.putNull("streets");
        }
        return patch;
    }

    /** Each node beyond which nothing is needed, with the node before it; the furthest come first. */
    private List<Map.Entry<String, String>> deadEnds() {
        Map<String, Integer> degree = new HashMap<>();
        pipesAt.forEach((node, pipes) -> degree.put(node, pipes.size()));
        List<Map.Entry<String, String>> deadEnds = new ArrayList<>();
        for (String first : pipesAt.keySet()) {
            String node = first;
            while (degree.getOrDefault(node, 0) == 1 && !needed.contains(node)) {
                degree.remove(node);
                String before = pipesAt.getOrDefault(node, List.of()).stream()
                        .flatMap(pipe -> ends(pipe).stream())
                        .filter(degree::containsKey)
                        .findFirst()
                        .orElseThrow();
                degree.merge(before, -1, Integer::sum);
                deadEnds.add(Map.entry(node, before));
                node = before;
            }
        }
        return deadEnds;
    }

    private static String node(JsonNode element) {
        return element.path("node").asText();
    }

    private static List<String> ends(JsonNode pipe) {
        return List.of(pipe.path("from").asText(), pipe.path("to").asText());
    }

    private static ArrayNode except(JsonNode list, Predicate<JsonNode> gone) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(list.valueStream().filter(gone.negate()).toList());
    }
}
