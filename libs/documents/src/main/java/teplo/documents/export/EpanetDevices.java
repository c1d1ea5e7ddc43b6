package teplo.documents.export;

import static teplo.documents.export.EpanetInput.number;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.DeviceStatus;
import teplo.contracts.design.InstalledPumps;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.LineDevice;
import teplo.physics.Water;

/** The rows that an EPANET file gains from the supply line's devices, and from the pumps of the sources that hold it. */
final class EpanetDevices {
    /** Only the loss of a source's plant counts, so any bore would do. */
    private static final double PLANT_BORE_M = 0.5;

    enum Section {
        JUNCTIONS,
        RESERVOIRS,
        PIPES,
        PUMPS,
        VALVES,
        STATUS,
        CURVES,
        COORDINATES
    }

    private final EpanetIds nodeIds;
    private final EpanetIds linkIds;
    private final double densityKgM3;
    private final Map<Section, List<String>> rows = new EnumMap<>(Section.class);
    /** The junction that takes a node's place at the end of a pipe, by the ids of both. */
    private final Map<List<String>, String> ends = new HashMap<>();

    private final Set<String> pumped = new HashSet<>();

    /** {@code pipes} are those in the file, and the density is that of its one fluid. */
    EpanetDevices(Design design, List<PipeDesign> pipes, EpanetIds nodeIds, EpanetIds linkIds, double densityKgM3) {
        this.nodeIds = nodeIds;
        this.linkIds = linkIds;
        this.densityKgM3 = densityKgM3;
        Map<String, NodeDesign> nodes =
                design.nodes().stream().collect(Collectors.toMap(NodeDesign::id, Function.identity()));
        Map<String, PipeDesign> written = pipes.stream().collect(Collectors.toMap(PipeDesign::id, Function.identity()));
        Set<String> piped = new HashSet<>();
        pipes.forEach(pipe -> piped.addAll(List.of(pipe.from(), pipe.to())));
        for (SourceDesign source : design.sources()) {
            InstalledPumps pumps = source.installedPumps();
            if (source.holdsPressure()
                    && pumps != null
                    && pumps.winter().running() > 0
                    && piped.contains(source.node())) {
                source(source, pumps, Objects.requireNonNull(nodes.get(source.node())));
            }
        }
        Set<String> unanchored = EpanetAnchors.valvesWithout(design);
        for (DeviceDesign device : design.lineDevices()) {
            PipeDesign pipe = written.get(device.pipe());
            if (device.line() == LineDevice.InLine.SUPPLY && pipe != null) {
                device(
                        device,
                        pipe,
                        Objects.requireNonNull(nodes.get(device.node())),
                        unanchored.contains(device.id()));
            }
        }
    }

    List<String> rows(Section section) {
        return rows.getOrDefault(section, List.of());
    }

    /** What a pipe ends at, on the side of one of its nodes. */
    String end(PipeDesign pipe, String node) {
        return ends.getOrDefault(List.of(pipe.id(), node), nodeIds.of(node));
    }

    /** Whether a source's reservoir stands behind its pumps, and not on this node. */
    boolean pumpsInto(String node) {
        return pumped.contains(node);
    }

    /** A reservoir at the return's pressure, the pumps, and a link that loses what the plant and the throttle do. */
    private void source(SourceDesign source, InstalledPumps pumps, NodeDesign node) {
        InstalledPumps.Duty duty = pumps.winter();
        String inlet = nodeIds.added(source.id() + "~in");
        add(Section.RESERVOIRS, inlet, number(node.elevationM() + headM(node.returnPressureKpa())));
        place(inlet, node);
        String outlet = junction(source.id() + "~out", node);
        double scale = scale(source.flowKgS(), duty);
        pump(source.id(), inlet, outlet, pumps, scale, duty.speedPercent() / 100);
        double lossM = scale * duty.headM() - headM(node.supplyPressureKpa() - node.returnPressureKpa());
        double velocityMS = source.flowKgS() / densityKgM3 / (Math.PI / 4 * PLANT_BORE_M * PLANT_BORE_M);
        double coefficient = Math.max(0, lossM) * 2 * Water.GRAVITY_MS2 / (velocityMS * velocityMS);
        link(source.id() + "~plant", outlet, nodeIds.of(node.id()), 1000 * PLANT_BORE_M, coefficient, "Open");
        pumped.add(node.id());
    }

    private void device(DeviceDesign device, PipeDesign pipe, NodeDesign node, boolean unanchored) {
        double boreMm = pipe.innerDiameterMm();
        String atPipe = junction(device.id() + "~pipe", node);
        ends.put(List.of(pipe.id(), node.id()), atPipe);
        // EPANET lets no regulating valve touch a reservoir or another such valve.
        String atNode = junction(device.id() + "~node", node);
        link(device.id() + "~joint", atNode, nodeIds.of(node.id()), boreMm, 0, "Open");
        String inlet = device.feedsNode() ? atPipe : atNode;
        String outlet = device.feedsNode() ? atNode : atPipe;
        switch (device.kind()) {
            case CHECK -> link(device.id(), inlet, outlet, boreMm, 0, "CV");
            case BOOSTER -> booster(device, inlet, outlet, boreMm);
            case REDUCING, SUSTAINING -> valve(device, inlet, outlet, boreMm, unanchored);
        }
    }

    /** One that EPANET cannot regulate is fixed as it is: shut, open, or at its drop. */
    private void valve(DeviceDesign device, String inlet, String outlet, double boreMm, boolean unanchored) {
        String id = linkIds.added(device.id());
        String type = device.kind() == LineDevice.Kind.REDUCING ? "PRV" : "PSV";
        String setting = number(Objects.requireNonNull(device.pressureKpa()));
        if (unanchored && device.status() == DeviceStatus.ACTIVE) {
            String drop = number(device.inletKpa() - device.outletKpa());
            add(
                    Section.VALVES,
                    id,
                    inlet,
                    outlet,
                    number(boreMm),
                    "PBV",
                    drop,
                    "0",
                    comment(type + " " + setting + ": " + device.id()));
            return;
        }
        add(Section.VALVES, id, inlet, outlet, number(boreMm), type, setting, "0", comment(device.id()));
        if (device.status() == DeviceStatus.SHUT) {
            add(Section.STATUS, id, "Closed");
        } else if (unanchored) {
            add(Section.STATUS, id, "Open");
        }
    }

    /** EPANET's pumps have no throttle, so a throttled one gets the speed that gives the same rise. */
    private void booster(DeviceDesign device, String inlet, String outlet, double boreMm) {
        InstalledPumps pumps = Objects.requireNonNull(device.pumps());
        InstalledPumps.Duty duty = pumps.winter();
        if (duty.running() > 0) {
            double speed = Math.sqrt(Math.pow(duty.speedPercent() / 100, 2) - duty.throttledM() / pumps.shutOffHeadM());
            pump(device.id(), inlet, outlet, pumps, scale(device.flowKgS(), duty), speed);
        } else {
            add(Section.STATUS, pump(device.id(), inlet, outlet, pumps, 1, 1), "Closed");
        }
        if (device.status() != DeviceStatus.ACTIVE) {
            link(device.id() + "~bypass", inlet, outlet, boreMm, 0, "CV");
        }
    }

    /** The factor on a curve's flows and heads that keeps its mass flows and pressures in the file's fluid. */
    private double scale(double flowKgS, InstalledPumps.Duty duty) {
        return 3600 * flowKgS / duty.flowM3H() / densityKgM3;
    }

    /** Those that run, as one. Through three points that start at no flow EPANET lays the same parabola. */
    private String pump(String name, String inlet, String outlet, InstalledPumps pumps, double scale, double speed) {
        String id = linkIds.added(name);
        int count = pumps.winter().running() > 0 ? pumps.winter().running() : pumps.count();
        double runOutLS = count * Math.sqrt(pumps.shutOffHeadM() / pumps.slopeMPerM3H2()) / 3.6;
        for (double share : new double[] {0, 0.5, 1}) {
            add(
                    Section.CURVES,
                    id,
                    number(scale * share * runOutLS),
                    number(scale * (1 - share * share) * pumps.shutOffHeadM()));
        }
        add(Section.PUMPS, id, inlet, outlet, "HEAD", id, "SPEED", number(speed), comment(count + " x " + name));
        return id;
    }

    private void link(String name, String from, String to, double boreMm, double coefficient, String status) {
        add(
                Section.PIPES,
                linkIds.added(name),
                from,
                to,
                number(EpanetInput.LINK_M),
                number(boreMm),
                number(EpanetInput.LEAST_ROUGHNESS_MM),
                number(coefficient),
                status,
                comment(name));
    }

    private String junction(String name, NodeDesign node) {
        String id = nodeIds.added(name);
        add(Section.JUNCTIONS, id, number(node.elevationM()), "0");
        place(id, node);
        return id;
    }

    private void place(String id, NodeDesign node) {
        if (node.xM() != null && node.yM() != null) {
            add(Section.COORDINATES, id, number(node.xM()), number(node.yM()));
        }
    }

    private double headM(double pressureKpa) {
        return 1000 * pressureKpa / (densityKgM3 * Water.GRAVITY_MS2);
    }

    private static String comment(String text) {
        return ";" + EpanetInput.oneLine(text, EpanetInput.COMMENT_LENGTH);
    }

    private void add(Section section, String... cells) {
        rows.computeIfAbsent(section, unused -> new ArrayList<>()).add(String.join("\t", cells));
    }
}
