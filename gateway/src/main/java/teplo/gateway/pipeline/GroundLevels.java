package teplo.gateway.pipeline;

import static teplo.text.Quantity.LENGTH_M;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Network;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.Project;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.text.Message;

/** Carries the ground levels that sources and buildings give over to the nodes, where pressures are worked out. */
final class GroundLevels {
    /** Pipes lie about this far under the ground, so a smaller difference is no contradiction. */
    private static final double TOLERANCE_M = 2;

    private static final Findings.Rule DIFFERS =
            Findings.Rule.warning("elevation-differs", Message.of("design.elevation-differs-remedy"));
    private static final Findings.Rule BORROWED =
            Findings.Rule.warning("missing-elevation", Message.of("design.borrowed-elevation-remedy"));

    private record Level(
            ElementKind kind,
            String id,
            @Nullable String node,
            @Nullable Double elevationM) {}

    private GroundLevels() {}

    static Project onNodes(Project project, Findings.Builder findings) {
        Network network = project.network();
        List<Level> given = Stream.concat(
                        project.sources().stream()
                                .map(one -> new Level(
                                        ElementKind.SOURCE,
                                        one.id(),
                                        one.node(),
                                        one.place().groundM())),
                        project.buildings().stream()
                                .map(one -> new Level(
                                        ElementKind.BUILDING,
                                        one.id(),
                                        one.node(),
                                        one.place().groundM())))
                .filter(level -> level.elevationM != null && level.node != null)
                .toList();
        if (network == null) {
            return project;
        }
        Map<String, Double> levelsM = new LinkedHashMap<>();
        network.nodes().stream()
                .filter(node -> node.elevationM() != null)
                .forEach(node -> levelsM.put(node.id(), node.elevationM()));
        boolean mapped = network.crs() != null;
        boolean surveyed = !levelsM.isEmpty()
                || (mapped
                        && network.pipes().stream()
                                .anyMatch(pipe -> !levelsAlongM(pipe).isEmpty()));
        if (!surveyed && given.isEmpty()) {
            return project;
        }
        given.forEach(level -> take(level, levelsM, findings));
        if (surveyed && mapped) {
            borrow(levelsM, network, findings);
        } else if (!surveyed && levelsM.size() < network.nodes().size()) {
            spread(levelsM, network.pipes());
            findings.assume(Message.of("design.levels-spread"));
            if (mapped) {
                nameSpreadSources(project.sources(), levelsM, findings);
            }
        }
        List<Node> nodes = network.nodes().stream()
                .map(node -> new Node(node.id(), node.xM(), node.yM(), levelsM.get(node.id())))
                .toList();
        return project.with(network.with(nodes));
    }

    private static void take(Level level, Map<String, Double> levelsM, Findings.Builder findings) {
        String node = Objects.requireNonNull(level.node);
        double ownM = Objects.requireNonNull(level.elevationM);
        double usedM = levelsM.computeIfAbsent(node, unused -> ownM);
        if (Math.abs(ownM - usedM) > TOLERANCE_M) {
            findings.fail(
                    DIFFERS,
                    level.kind,
                    level.id,
                    Math.abs(ownM - usedM),
                    Message.of("design.elevation-differs")
                            .name("element", level.id)
                            .quantity("own", LENGTH_M, ownM)
                            .name("node", node)
                            .quantity("used", LENGTH_M, usedM));
        }
    }

    /** A source's level sets every pressure, and a GIS layer's 0 there may have been read as unknown. */
    private static void nameSpreadSources(
            List<Source> sources, Map<String, Double> levelsM, Findings.Builder findings) {
        for (Source source : sources) {
            Double levelM = levelsM.get(source.node());
            if (levelM != null && source.place().groundM() == null) {
                findings.assume(Message.of("design.source-level")
                        .name("source", source.id())
                        .quantity("elevation", LENGTH_M, levelM));
            }
        }
    }

    /** On a map, levels count from the sea, so a neighbour's is a better guess than 0. */
    private static void borrow(Map<String, Double> levelsM, Network network, Findings.Builder findings) {
        List<Node> lacking = network.nodes().stream()
                .filter(node -> !levelsM.containsKey(node.id()))
                .toList();
        if (lacking.isEmpty()) {
            return;
        }
        for (Pipe pipe : network.pipes()) {
            List<Double> alongM = levelsAlongM(pipe);
            if (!alongM.isEmpty()) {
                levelsM.putIfAbsent(pipe.from(), alongM.get(0));
                levelsM.putIfAbsent(pipe.to(), alongM.get(alongM.size() - 1));
            }
        }
        spread(levelsM, network.pipes());
        for (Node node : lacking) {
            Double levelM = levelsM.get(node.id());
            if (levelM != null) {
                findings.fail(
                        BORROWED,
                        ElementKind.NODE,
                        node.id(),
                        0,
                        Message.of("design.borrowed-elevation")
                                .name("node", node.id())
                                .quantity("elevation", LENGTH_M, levelM));
            }
        }
    }

    private static List<Double> levelsAlongM(Pipe pipe) {
        return pipe.bends() == null
                ? List.of()
                : pipe.bends().stream()
                        .flatMap(bend -> Stream.ofNullable(bend.elevationM()))
                        .toList();
    }

    private static void spread(Map<String, Double> levelsM, List<Pipe> pipes) {
        Map<String, List<String>> neighbours = new HashMap<>();
        for (Pipe pipe : pipes) {
            neighbours.computeIfAbsent(pipe.from(), unused -> new ArrayList<>()).add(pipe.to());
            neighbours.computeIfAbsent(pipe.to(), unused -> new ArrayList<>()).add(pipe.from());
        }
        Deque<String> front = new ArrayDeque<>(levelsM.keySet());
        while (!front.isEmpty()) {
            String node = front.remove();
            for (String next : neighbours.getOrDefault(node, List.of())) {
                if (levelsM.putIfAbsent(next, levelsM.get(node)) == null) {
                    front.add(next);
                }
            }
        }
    }
}
