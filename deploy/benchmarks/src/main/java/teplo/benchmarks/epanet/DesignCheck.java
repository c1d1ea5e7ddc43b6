package teplo.benchmarks.epanet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.json.Json;
import teplo.documents.export.EpanetIds;
import teplo.documents.export.EpanetInput;

/** Exports a design, solves the file in EPANET, and compares the supply pressures wherever water flows. */
public final class DesignCheck {
    private DesignCheck() {}

    /** The largest drop is the widest span of head in a connected part, as EPANET finds it. */
    record Agreement(int nodes, String worstNode, double differencePa, double largestDropPa) {
        double percent() {
            return differencePa == 0 ? 0 : 100 * differencePa / largestDropPa;
        }
    }

    /** Prints the agreement, and returns whether it is within 1 % of the largest drop. */
    public static boolean run(Path library, Path designFile) throws IOException {
        Design design = Json.TEXT.readValue(designFile.toFile(), Design.class);
        if (flowingNodes(design).isEmpty()) {
            System.out.println("No water flows in this design's pipes, so there is nothing to compare.");
            return false;
        }
        Agreement agreement = compare(library, design);
        System.out.printf(
                Locale.ROOT,
                "%d nodes: pressures differ by %.0f Pa at most (node %s), %.2f %% of the largest drop of %.1f kPa%n",
                agreement.nodes(),
                agreement.differencePa(),
                agreement.worstNode(),
                agreement.percent(),
                agreement.largestDropPa() / 1000);
        return agreement.percent() <= 1;
    }

    static Agreement compare(Path library, Design design) throws IOException {
        Path input = Files.createTempFile("network", ".inp");
        try {
            try (OutputStream out = Files.newOutputStream(input)) {
                EpanetInput.write(design, out);
            }
            try (Epanet epanet = Epanet.open(library, input)) {
                epanet.solve();
                return compare(epanet, design);
            }
        } finally {
            Files.delete(input);
        }
    }

    private static Agreement compare(Epanet epanet, Design design) {
        EpanetIds ids = EpanetInput.nodeIds(design);
        Set<String> flowing = flowingNodes(design);
        Parts parts = new Parts(design);
        Map<String, DoubleSummaryStatistics> headsByPart = new HashMap<>();
        String worstNode = "";
        double worstPa = 0;
        for (NodeDesign node : design.nodes()) {
            if (flowing.contains(node.id())) {
                double headM = epanet.headM(ids.of(node.id()));
                headsByPart
                        .computeIfAbsent(parts.of(node.id()), part -> new DoubleSummaryStatistics())
                        .accept(headM);
                double difference = (headM - node.elevationM()) * epanet.paPerM() - 1000 * node.supplyPressureKpa();
                if (Math.abs(difference) >= worstPa) {
                    worstPa = Math.abs(difference);
                    worstNode = node.id();
                }
            }
        }
        double dropM = headsByPart.values().stream()
                .mapToDouble(heads -> heads.getMax() - heads.getMin())
                .max()
                .orElse(0);
        return new Agreement(flowing.size(), worstNode, worstPa, dropM * epanet.paPerM());
    }

    /** Idle pipes hold cold, heavier water, which EPANET's one fluid cannot show. */
    private static Set<String> flowingNodes(Design design) {
        Set<String> nodes = new HashSet<>();
        for (PipeDesign pipe : design.pipes()) {
            if (pipe.supply().flowKgS() != 0) {
                nodes.add(pipe.from());
                nodes.add(pipe.to());
            }
        }
        return nodes;
    }

    /** Names each connected part of the network by one of its nodes. */
    private static final class Parts {
        private final Map<String, String> joinedTo = new HashMap<>();

        Parts(Design design) {
            for (PipeDesign pipe : design.pipes()) {
                if (!pipe.closed()) {
                    joinedTo.put(of(pipe.from()), of(pipe.to()));
                }
            }
        }

        String of(String node) {
            String at = node;
            for (String next = step(at); !next.equals(at); next = step(at)) {
                joinedTo.put(at, step(next));
                at = next;
            }
            return at;
        }

        private String step(String node) {
            return joinedTo.getOrDefault(node, node);
        }
    }
}
