package teplo.documents.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.Point;
import teplo.documents.export.EpanetDevices.Section;
import teplo.physics.Water;

/**
 * Writes the supply line of the winter state as an EPANET input file. A source that holds the pressure is a reservoir,
 * any other is a negative demand, and fittings are minor losses. EPANET knows one fluid, so all water is taken at the
 * line's mean temperature. Pumps and valves are written by {@link EpanetDevices}.
 */
public final class EpanetInput {
    private static final MathContext DIGITS = new MathContext(11);
    /** EPANET states viscosity as a multiple of 1.1e-5 ft2/s. */
    private static final double REFERENCE_VISCOSITY_M2S = 1.1e-5 * 0.3048 * 0.3048;
    /** EPANET refuses a roughness of zero. */
    static final double LEAST_ROUGHNESS_MM = 1e-6;
    /** It refuses a length of zero too. */
    static final double LINK_M = 0.001;
    /** The laminar factor of a trickle has no bound, and would give a coefficient absurd at any other flow. */
    private static final double LARGEST_FRICTION_FACTOR = 0.1;

    private static final double IDLE_LINE_C = 70;
    private static final int TITLE_LENGTH = 70;
    static final int COMMENT_LENGTH = 120;

    private final Design design;
    private final Writer out;
    private final EpanetIds nodeIds;
    private final EpanetIds pipeIds;
    private final Set<String> reservoirs = new HashSet<>();
    private final List<NodeDesign> nodes;
    private final List<PipeDesign> pipes;
    private final double waterC;
    private final EpanetDevices devices;

    private EpanetInput(Design design, Writer out) {
        this.design = design;
        this.out = out;
        for (SourceDesign source : design.sources()) {
            if (source.holdsPressure() && source.node() != null) {
                reservoirs.add(source.node());
            }
        }
        Set<String> joined = joinedToReservoirs();
        nodes = design.nodes().stream()
                .filter(node -> joined.contains(node.id()))
                .toList();
        pipes = design.pipes().stream()
                .filter(pipe -> joined.contains(pipe.from()))
                .toList();
        nodeIds = nodeIds(design);
        pipeIds =
                new EpanetIds("P~", design.pipes().stream().map(PipeDesign::id).toList());
        waterC = meanWaterC();
        devices = new EpanetDevices(design, pipes, nodeIds, pipeIds, Water.densityKgM3(waterC));
        reservoirs.removeIf(devices::pumpsInto);
    }

    /** Writes the file in UTF-8 and leaves the stream open. */
    public static void write(Design design, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        new EpanetInput(design, writer).writeSections();
        writer.flush();
    }

    /** What the file calls each node. */
    public static EpanetIds nodeIds(Design design) {
        return new EpanetIds("N~", design.nodes().stream().map(NodeDesign::id).toList());
    }

    private void writeSections() throws IOException {
        row("[TITLE]");
        row("Teplo: " + oneLine(design.name(), TITLE_LENGTH));
        row(pipes.isEmpty() ? "This design has no pipes" : "Supply line in winter, water at " + number(waterC) + " C");
        if (nodes.size() < design.nodes().size()) {
            row("Nodes left out, as no pipe joins them to a source: "
                    + (design.nodes().size() - nodes.size()));
        }
        long inReturn = design.lineDevices().stream()
                .filter(device -> device.line() == LineDevice.InLine.RETURN)
                .count();
        if (inReturn > 0) {
            row("Devices left out, as they stand in the return line: " + inReturn);
        }
        writeNodes();
        writePipes();
        for (Section section : List.of(Section.PUMPS, Section.VALVES, Section.STATUS, Section.CURVES)) {
            if (!devices.rows(section).isEmpty()) {
                row("\n[" + section + "]");
                rows(section);
            }
        }
        writePlan();
        row("\n[OPTIONS]\nUNITS LPS\nPRESSURE KPA\nHEADLOSS D-W\nACCURACY 0.0001");
        row("SPECIFIC GRAVITY " + number(Water.densityKgM3(waterC) / 1000));
        row("VISCOSITY " + number(Water.kinematicViscosityM2S(waterC) / REFERENCE_VISCOSITY_M2S));
        row("\n[TIMES]\nDURATION 0\n\n[END]");
    }

    private void writeNodes() throws IOException {
        double density = Water.densityKgM3(waterC);
        Map<String, Double> drawKgS = drawsKgS();
        row("\n[JUNCTIONS]\n;ID", "Elevation m", "Demand L/s");
        for (NodeDesign node : nodes) {
            if (!reservoirs.contains(node.id())) {
                String demand = number(1000 * drawKgS.getOrDefault(node.id(), 0.0) / density);
                row(nodeIds.of(node.id()), number(node.elevationM()), demand + original(nodeIds, node.id()));
            }
        }
        rows(Section.JUNCTIONS);
        row("\n[RESERVOIRS]\n;ID", "Head m");
        rows(Section.RESERVOIRS);
        for (NodeDesign node : nodes) {
            if (reservoirs.contains(node.id())) {
                double headM = node.elevationM() + 1000 * node.supplyPressureKpa() / (density * Water.GRAVITY_MS2);
                row(nodeIds.of(node.id()), number(headM) + original(nodeIds, node.id()));
            }
        }
    }

    private void writePipes() throws IOException {
        row("\n[PIPES]\n;ID", "From", "To", "Length m", "Bore mm", "Roughness mm", "Minor loss", "Status");
        for (PipeDesign pipe : pipes) {
            row(
                    pipeIds.of(pipe.id()),
                    devices.end(pipe, pipe.from()),
                    devices.end(pipe, pipe.to()),
                    number(pipe.lengthM() > 0 ? pipe.lengthM() : LINK_M),
                    number(pipe.innerDiameterMm()),
                    number(Math.max(pipe.roughnessMm(), LEAST_ROUGHNESS_MM)),
                    number(minorLoss(pipe)),
                    (pipe.closed() ? "Closed" : "Open") + original(pipeIds, pipe.id()));
        }
        rows(Section.PIPES);
    }

    private void writePlan() throws IOException {
        row("\n[COORDINATES]");
        for (NodeDesign node : nodes) {
            if (node.xM() != null && node.yM() != null) {
                row(nodeIds.of(node.id()), number(node.xM()), number(node.yM()));
            }
        }
        rows(Section.COORDINATES);
        row("\n[VERTICES]");
        for (PipeDesign pipe : pipes) {
            for (Point bend : pipe.bends() == null ? List.<Point>of() : pipe.bends()) {
                row(pipeIds.of(pipe.id()), number(bend.xM()), number(bend.yM()));
            }
        }
    }

    /** The coefficient that loses as much as the equivalent length does, so that the pipe keeps its true length. */
    private static double minorLoss(PipeDesign pipe) {
        PipeDesign.Line line = pipe.supply();
        double boreM = pipe.innerDiameterMm() / 1000;
        double dynamicPa = Math.abs(line.flowKgS() * line.velocityMS()) / (Math.PI / 2 * boreM * boreM);
        if (dynamicPa == 0) {
            return 0;
        }
        return line.equivalentLengthM() * Math.min(line.specificLossPaM() / dynamicPa, LARGEST_FRICTION_FACTOR / boreM);
    }

    private Map<String, Double> drawsKgS() {
        Map<String, Double> draws = new HashMap<>();
        for (BuildingDesign building : design.joinedBuildings()) {
            draws.merge(building.node(), building.flowKgS(), Double::sum);
        }
        for (SourceDesign source : design.sources()) {
            if (!source.holdsPressure()) {
                draws.merge(source.node(), -source.flowKgS(), Double::sum);
            }
        }
        return draws;
    }

    /** Weighted by flow times length, so that idle pipes, which stand at the ground's temperature, do not count. */
    private double meanWaterC() {
        Map<String, Double> nodeC = new HashMap<>();
        nodes.forEach(node -> nodeC.put(node.id(), node.supplyC()));
        double weights = 0;
        double sum = 0;
        for (PipeDesign pipe : pipes) {
            double weight = Math.abs(pipe.supply().flowKgS()) * pipe.lengthM();
            weights += 2 * weight;
            sum += weight * (nodeC.getOrDefault(pipe.from(), 0.0) + nodeC.getOrDefault(pipe.to(), 0.0));
        }
        double mean = weights > 0
                ? sum / weights
                : nodes.stream().mapToDouble(NodeDesign::supplyC).average().orElse(IDLE_LINE_C);
        return Math.max(Water.MIN_C, Math.round(100 * mean) / 100.0);
    }

    /** EPANET cannot solve a file with a node that no pipe, open or closed, joins to a reservoir. */
    private Set<String> joinedToReservoirs() {
        Map<String, List<String>> neighbours = new HashMap<>();
        for (PipeDesign pipe : design.pipes()) {
            neighbours.computeIfAbsent(pipe.from(), id -> new ArrayList<>()).add(pipe.to());
            neighbours.computeIfAbsent(pipe.to(), id -> new ArrayList<>()).add(pipe.from());
        }
        Set<String> joined = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(reservoirs);
        while (!waiting.isEmpty()) {
            String node = waiting.remove();
            List<String> next = neighbours.get(node);
            if (next != null && joined.add(node)) {
                waiting.addAll(next);
            }
        }
        return joined;
    }

    private void rows(Section section) throws IOException {
        for (String row : devices.rows(section)) {
            row(row);
        }
    }

    private void row(String... cells) throws IOException {
        out.write(String.join("\t", cells));
        out.write('\n');
    }

    private static String original(EpanetIds ids, String id) {
        return ids.isReplaced(id) ? "\t;" + oneLine(id, COMMENT_LENGTH) : "";
    }

    /** EPANET would read what follows a line break, or the tail of a very long line, as data. */
    static String oneLine(String text, int length) {
        StringBuilder line = new StringBuilder();
        text.codePoints().limit(length).forEach(c -> line.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return line.toString();
    }

    static String number(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
