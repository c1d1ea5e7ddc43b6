package teplo.documents.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Site;
import teplo.contracts.project.GroundLevel;
import teplo.contracts.project.LineDevice.InLine;
import teplo.contracts.project.Point;
import teplo.documents.drawing.Chart.Spot;
import teplo.documents.drawing.Svg.Pen;
import teplo.documents.drawing.Symbols.Way;
import teplo.physics.Water;
import teplo.text.Language;

/** Heads along a route, over the ground and the buildings. A device is a step in its line. */
public final class PressureDiagram {
    /** A metre of head is a metre of water of 1000 kg/m³. */
    public static final double KPA_PER_M = 9.81;

    private static final double NOMINAL_KG_M3 = 1000;

    private final List<NodeDesign> nodes;
    private final double[] distancesM;

    /** By pipe of the route, counted from the source. */
    private final List<List<GroundLevel>> bends = new ArrayList<>();

    /** By pipe of the route. */
    private final List<List<DeviceDesign>> devices;

    /** One line in one state. */
    private record Track(InLine line, boolean peak) {
        double kpa(NodeDesign node) {
            if (peak) {
                return line == InLine.SUPPLY
                        ? node.peak().supplyPressureKpa()
                        : node.peak().returnPressureKpa();
            }
            return line == InLine.SUPPLY ? node.supplyPressureKpa() : node.returnPressureKpa();
        }

        double pipeSideKpa(DeviceDesign device) {
            return device.pipeSideKpa(peak ? device.peak() : device.winter());
        }
    }

    PressureDiagram(Design design, Graph graph, Hydraulics.Route route) {
        Map<String, List<DeviceDesign>> byPipe =
                design.lineDevices().stream().collect(Collectors.groupingBy(DeviceDesign::pipe));
        devices = route.pipes().stream()
                .map(id -> byPipe.getOrDefault(id, List.of()))
                .toList();
        nodes = route.nodes().stream().map(graph::node).toList();
        Map<String, PipeDesign> pipes = design.pipes().stream().collect(Collectors.toMap(PipeDesign::id, pipe -> pipe));
        distancesM = new double[nodes.size()];
        for (int i = 1; i < distancesM.length; i++) {
            PipeDesign pipe = Objects.requireNonNull(pipes.get(route.pipes().get(i - 1)));
            distancesM[i] = distancesM[i - 1] + pipe.lengthM();
            List<Point> points = new ArrayList<>(Objects.requireNonNullElse(pipe.bends(), List.of()));
            if (!pipe.from().equals(nodes.get(i - 1).id())) {
                Collections.reverse(points);
            }
            bends.add(GroundLevel.along(point(nodes.get(i - 1)), points, point(nodes.get(i))));
        }
    }

    private static @Nullable Point point(NodeDesign node) {
        return node.xM() == null || node.yM() == null ? null : new Point(node.xM(), node.yM());
    }

    public static Markup draw(Design design, Graph graph, Hydraulics.Route route, Language language) {
        PressureDiagram diagram = new PressureDiagram(design, graph, route);
        List<Spot> ground = diagram.overGround(0);
        Site.BreakPoint peak = design.site().breakPoint();
        List<Spot> supply = diagram.heads(InLine.SUPPLY, true, node -> Water.densityKgM3(peak.supplyC()));
        Chart chart = new Chart("Pressure diagram", "Distance from the source, m", "Head over the datum, m", language)
                .including(ground.stream().mapToDouble(Spot::y).min().orElse(0) - 2)
                .area("Ground", Pen.solid("#8a6d3b", 1.5), "#efe7d8", ground)
                .strokes("Buildings", Pen.solid("#9aa3ac", 4), diagram.buildings(design, graph));
        double boilingKpa =
                design.hydraulics() == null ? 0 : design.hydraulics().boilingKpa();
        if (boilingKpa > 0) {
            chart.line("Supply boils below", new Pen(Svg.PURPLE, 1.5, "2 3"), diagram.overGround(boilingKpa));
        }
        diagram.signs(chart);
        return chart.line(
                        "Standstill",
                        new Pen(Svg.GREEN, 1.5, "10 4 2 4"),
                        diagram.heads(NodeDesign::staticPressureKpa, node -> NOMINAL_KG_M3))
                .line(
                        "Supply, winter",
                        new Pen(Svg.RED, 1.2, "6 4"),
                        diagram.heads(InLine.SUPPLY, false, node -> densityKgM3(node.supplyC())))
                .line(
                        "Return, winter",
                        new Pen(Svg.BLUE, 1.2, "6 4"),
                        diagram.heads(InLine.RETURN, false, node -> densityKgM3(node.returnC())))
                .line("Supply, peak flow", Pen.solid(Svg.RED, 2.2), supply)
                .line(
                        "Return, peak flow",
                        Pen.solid(Svg.BLUE, 2.2),
                        diagram.heads(InLine.RETURN, true, node -> Water.densityKgM3(peak.returnC())))
                .mark(supply.get(0), Svg.clipped(route.source(), 30))
                .mark(supply.get(supply.size() - 1), Svg.clipped(route.building(), 30))
                .draw();
    }

    private static double densityKgM3(double waterC) {
        return Water.densityKgM3(Math.max(Water.MIN_C, waterC));
    }

    /** One pressure all along the route. */
    List<Spot> overGround(double pressureKpa) {
        return heads(node -> pressureKpa, node -> 0);
    }

    /** Of a pressure that no device changes. */
    List<Spot> heads(ToDoubleFunction<NodeDesign> pressureKpa, ToDoubleFunction<NodeDesign> densityKgM3) {
        return heads(pressureKpa, null, densityKgM3);
    }

    List<Spot> heads(InLine line, boolean peak, ToDoubleFunction<NodeDesign> densityKgM3) {
        Track track = new Track(line, peak);
        return heads(track::kpa, track, densityKgM3);
    }

    /** Hot water is lighter than the metre of head, so its line rises a little over a crest. */
    private List<Spot> heads(
            ToDoubleFunction<NodeDesign> pressureKpa, @Nullable Track track, ToDoubleFunction<NodeDesign> densityKgM3) {
        List<Spot> spots = new ArrayList<>(List.of(spot(0, pressureKpa.applyAsDouble(nodes.get(0)))));
        for (int i = 0; i < bends.size(); i++) {
            NodeDesign from = nodes.get(i);
            NodeDesign to = nodes.get(i + 1);
            OptionalDouble leavingKpa = pipeSideKpa(track, i, from);
            OptionalDouble arrivingKpa = pipeSideKpa(track, i, to);
            if (leavingKpa.isPresent()) {
                spots.add(spot(i, leavingKpa.getAsDouble()));
            }
            for (GroundLevel bend : bends.get(i)) {
                double riseM = bend.elevationM() - bend.between(from.elevationM(), to.elevationM());
                double weight =
                        bend.between(densityKgM3.applyAsDouble(from), densityKgM3.applyAsDouble(to)) / NOMINAL_KG_M3;
                double onSlopeKpa = bend.between(
                        leavingKpa.orElse(pressureKpa.applyAsDouble(from)),
                        arrivingKpa.orElse(pressureKpa.applyAsDouble(to)));
                spots.add(new Spot(
                        bend.between(distancesM[i], distancesM[i + 1]),
                        bend.elevationM() + onSlopeKpa / KPA_PER_M - weight * riseM));
            }
            if (arrivingKpa.isPresent()) {
                spots.add(spot(i + 1, arrivingKpa.getAsDouble()));
            }
            spots.add(spot(i + 1, pressureKpa.applyAsDouble(to)));
        }
        return spots;
    }

    private Spot spot(int node, double pressureKpa) {
        return new Spot(distancesM[node], nodes.get(node).elevationM() + pressureKpa / KPA_PER_M);
    }

    /** Empty unless a device stands between this pipe of the route and the node. */
    private OptionalDouble pipeSideKpa(@Nullable Track track, int pipe, NodeDesign node) {
        return track == null
                ? OptionalDouble.empty()
                : devices.get(pipe).stream()
                        .filter(device ->
                                device.line() == track.line && device.node().equals(node.id()))
                        .mapToDouble(track::pipeSideKpa)
                        .findFirst();
    }

    /** Each stands halfway up its step at peak flow. A name is on the side away from the source in the supply. */
    private void signs(Chart chart) {
        for (int i = 0; i < devices.size(); i++) {
            for (DeviceDesign device : devices.get(i)) {
                boolean atFarEnd = device.node().equals(nodes.get(i + 1).id());
                DeviceSymbol symbol =
                        new DeviceSymbol(device.kind(), atFarEnd == device.feedsNode() ? Way.RIGHT : Way.LEFT);
                chart.sign(
                        spot(
                                atFarEnd ? i + 1 : i,
                                (device.peak().inletKpa() + device.peak().outletKpa()) / 2),
                        symbol.name(),
                        symbol,
                        Svg.clipped(device.id(), 24),
                        device.line() == InLine.SUPPLY);
            }
        }
    }

    /** The buildings on the route, and those one pipe with no device off it, each from its ground to its top. */
    private List<List<Spot>> buildings(Design design, Graph graph) {
        Set<String> parting =
                design.lineDevices().stream().map(DeviceDesign::pipe).collect(Collectors.toSet());
        Map<Integer, Double> near = new HashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            int node = graph.index(nodes.get(i).id());
            near.put(node, distancesM[i]);
            for (PipeDesign pipe : graph.pipesAt(node)) {
                if (!parting.contains(pipe.id())) {
                    near.putIfAbsent(graph.otherEnd(pipe, node), distancesM[i]);
                }
            }
        }
        List<List<Spot>> bars = new ArrayList<>();
        for (BuildingDesign building : design.joinedBuildings()) {
            Double distanceM = near.get(graph.index(building.node()));
            if (distanceM != null) {
                double groundM = graph.node(building.node()).elevationM();
                bars.add(List.of(new Spot(distanceM, groundM), new Spot(distanceM, groundM + building.heightM())));
            }
        }
        return bars;
    }
}
