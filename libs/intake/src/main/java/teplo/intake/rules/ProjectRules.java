package teplo.intake.rules;

import static teplo.text.Quantity.TEMPERATURE_C;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Problems;
import teplo.contracts.project.Regime;
import teplo.text.Message;
import teplo.text.Spelling;

/**
 * The rules that tie a project's elements together. They read the raw tree and pass over whatever is malformed, so
 * that their faults are reported along with those of single fields.
 */
public final class ProjectRules {
    /** Finding the nearest of many ids is slow, so only the first faults get a suggestion. */
    static final int SUGGESTIONS = 10;

    private final Problems problems;
    private final JsonNode nodes;
    private final Map<String, Integer> nodeIndex;
    /** Union-find over the nodes: each one's parent in its connected part. */
    private final int[] parts;

    /** All nodes that have coordinates have the same, which then are placeholders and make no links. */
    private final boolean onePlace;

    private int suggestions;

    private ProjectRules(JsonNode nodes, Problems problems) {
        this.problems = problems;
        this.nodes = nodes;
        nodeIndex = index(nodes, "network.nodes", problems);
        parts = IntStream.range(0, nodes.size()).toArray();
        onePlace = nodes.valueStream()
                        .filter(node -> node.hasNonNull("xM") && node.hasNonNull("yM"))
                        .map(node -> List.of(
                                node.get("xM").asDouble(), node.get("yM").asDouble()))
                        .distinct()
                        .limit(2)
                        .count()
                == 1;
    }

    public static void check(JsonNode project, Problems problems) {
        regime(project.path("regime"), problems);
        JsonNode sources = list(project.path("sources"));
        JsonNode buildings = list(project.path("buildings"));
        Map<String, Integer> sourceIndex = index(sources, "sources", problems);
        supplies(sources, project.at("/regime/returnC"), problems);
        index(buildings, "buildings", problems);
        for (int i = 0; i < sources.size(); i++) {
            if (sources.get(i).hasNonNull("flowKgS") && sources.get(i).hasNonNull("sharePercent")) {
                problems.add(
                        "sources[" + i + "].sharePercent", id(sources.get(i)), Message.of("project.share-or-flow"));
            }
        }
        JsonNode network = project.path("network");
        PlanRules.check(project, problems);
        if (network.isObject() && !PlanRules.routed(network)) {
            problems.require(!network.path("nodes").isEmpty(), "network.nodes", Message.of("project.nodes-required"));
            ProjectRules rules = new ProjectRules(list(network.path("nodes")), problems);
            JsonNode pipes = list(network.path("pipes"));
            Map<String, Integer> pipeIndex = index(pipes, "network.pipes", problems);
            rules.pipes(pipes);
            new DeviceRules(pipes, pipeIndex, problems).check(list(network.path("devices")), sourceIndex);
            rules.reach(sources, buildings);
        }
    }

    private static void regime(JsonNode regime, Problems problems) {
        JsonNode supply = regime.path("supplyC");
        JsonNode back = regime.path("returnC");
        if (supply.isNumber() && back.isNumber()) {
            problems.require(
                    back.doubleValue() < supply.doubleValue(),
                    "regime.returnC",
                    Message.of("project.return-above-supply")
                            .quantity("return", TEMPERATURE_C, back.doubleValue())
                            .quantity("supply", TEMPERATURE_C, supply.doubleValue()));
        }
    }

    private static void supplies(JsonNode sources, JsonNode back, Problems problems) {
        double returnC = back.isNumber() ? back.doubleValue() : Regime.USUAL_RETURN_C;
        for (int i = 0; i < sources.size(); i++) {
            for (String field : List.of("supplyC", "maxSupplyC")) {
                JsonNode supply = sources.get(i).path(field);
                if (supply.isNumber() && supply.doubleValue() <= returnC) {
                    problems.add(
                            "sources[" + i + "]." + field,
                            id(sources.get(i)),
                            Message.of("operation.supply-under-return")
                                    .quantity("supply", TEMPERATURE_C, supply.doubleValue())
                                    .quantity("return", TEMPERATURE_C, returnC));
                }
            }
        }
    }

    static Map<String, Integer> index(JsonNode elements, String path, Problems problems) {
        Map<String, Integer> index = new LinkedHashMap<>();
        for (int i = 0; i < elements.size(); i++) {
            String id = id(elements.get(i));
            Integer first = id == null ? null : index.putIfAbsent(id, i);
            if (first != null) {
                problems.add(
                        path + "[" + i + "].id",
                        id,
                        Message.of("project.duplicate-id")
                                .name("other", path + "[" + first + "]")
                                .name("id", elements.get(i).path("id").asText()));
            }
        }
        return index;
    }

    private void pipes(JsonNode pipes) {
        for (int i = 0; i < pipes.size(); i++) {
            JsonNode pipe = pipes.get(i);
            String path = "network.pipes[" + i + "]";
            int from = node(pipe, path, "from");
            int to = node(pipe, path, "to");
            if (from < 0 || to < 0) {
                continue;
            }
            if (from == to) {
                problems.add(
                        path + ".to",
                        id(pipe),
                        Message.of("project.pipe-to-itself")
                                .name("node", pipe.path("to").asText()));
            } else if (!pipe.hasNonNull("lengthM")) {
                measurable(pipe, path, nodes.get(from), nodes.get(to));
            }
            parts[part(from)] = part(to);
        }
    }

    private void measurable(JsonNode pipe, String path, JsonNode from, JsonNode to) {
        if (!Stream.of(from, to).allMatch(node -> node.hasNonNull("xM") && node.hasNonNull("yM"))) {
            problems.add(path + ".lengthM", id(pipe), Message.of("project.length-required"));
        } else if (onePlace && pipe.path("bends").isEmpty()) {
            problems.add(path + ".lengthM", id(pipe), Message.of("project.nodes-coincide"));
        }
    }

    private void reach(JsonNode sources, JsonNode buildings) {
        problems.require(!sources.isEmpty(), "sources", Message.of("project.no-source"));
        BitSet fed = new BitSet();
        for (int i = 0; i < sources.size(); i++) {
            int node = place(sources.get(i), "sources[" + i + "]");
            if (node >= 0) {
                fed.set(part(node));
            }
        }
        for (int i = 0; i < buildings.size(); i++) {
            String path = "buildings[" + i + "]";
            int node =
                    saysNoLoad(buildings.get(i)) ? node(buildings.get(i), path, "node") : place(buildings.get(i), path);
            if (node >= 0 && !fed.isEmpty() && !fed.get(part(node))) {
                problems.add(
                        path + ".node",
                        id(buildings.get(i)),
                        Message.of("project.unreached")
                                .name("node", buildings.get(i).path("node").asText()));
            }
        }
    }

    /** Such a building needs no node. Loads that follow from its other fields are found by the design. */
    private static boolean saysNoLoad(JsonNode building) {
        return building.path("heatingKw").isNumber()
                && Stream.of("heatingKw", "ventilationKw", "hotWaterKw", "flowKgS")
                        .allMatch(field -> building.path(field).asDouble() == 0);
    }

    private int place(JsonNode element, String path) {
        if (element.isObject() && !element.hasNonNull("node")) {
            problems.add(path + ".node", id(element), Message.of("project.node-required"));
        }
        return node(element, path, "node");
    }

    /** The index of the node that a field names, or -1. */
    private int node(JsonNode element, String path, String field) {
        String name = text(element.path(field));
        int index = name == null ? -1 : nodeIndex.getOrDefault(name, -1);
        if (name != null && index < 0) {
            List<String> near = suggestions++ < SUGGESTIONS ? Spelling.near(name, nodeIndex.keySet(), 1) : List.of();
            Message fault = near.isEmpty()
                    ? Message.of("project.unknown-node").name("node", name)
                    : Message.of("project.misspelt-node").name("node", name).name("nearest", near.get(0));
            problems.add(path + "." + field, id(element), fault);
        }
        return index;
    }

    private int part(int node) {
        int root = node;
        while (parts[root] != root) {
            parts[root] = parts[parts[root]];
            root = parts[root];
        }
        return root;
    }

    static JsonNode list(JsonNode node) {
        return node.isArray() ? node : JsonNodeFactory.instance.arrayNode();
    }

    /** The id of an element, if it has a sound one. */
    public static @Nullable String id(JsonNode element) {
        return text(element.path("id"));
    }

    static @Nullable String text(JsonNode node) {
        return node.isTextual() || node.isNumber() ? node.asText() : null;
    }
}
