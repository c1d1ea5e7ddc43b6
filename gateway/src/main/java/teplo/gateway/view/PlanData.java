package teplo.gateway.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Construction;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.Fitting;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.Point;
import teplo.documents.drawing.Graph;
import teplo.documents.drawing.Layout;
import teplo.documents.track.Marks;

/**
 * A network in the few numbers that a plan needs. Loss and velocity are the greater of the two states', and pressure and
 * temperature the supply's in winter.
 */
public record PlanData(
        boolean schematic,
        List<Line> pipes,
        List<Spot> nodes,
        List<Spot> buildings,
        List<Spot> sources,
        List<Mark> marks,
        List<Fixture> devices) {
    /** A device stands this far from its node, and twice as far in the return, so that each can be picked. */
    private static final double OFF_NODE_M = 12;

    /** A pipe; its course is x and y in turn. */
    public record Line(
            String id,
            List<Double> course,
            @Nullable Boolean closed,
            double diameterMm,
            double lossPaM,
            double velocityMS,
            double pressureKpa,
            double temperatureC) {}

    /** A place. */
    public record Spot(String id, double xM, double yM) {}

    /** A chamber, an anchor or a compensator, with its mark on the drawings and the pipe that it stands on. */
    public record Mark(String id, Fitting.Kind kind, String pipe, double xM, double yM) {}

    /** A pump or a valve, on its pipe beside its node. */
    public record Fixture(String id, LineDevice.Kind kind, double xM, double yM) {}

    public static PlanData of(Design design) {
        Graph graph = new Graph(design);
        Layout layout = new Layout(design, graph);
        BiFunction<String, @Nullable String, Spot> spot = (id, node) -> new Spot(
                id, tenth(layout.place(node).xM()), tenth(layout.place(node).yM()));
        Map<String, List<DeviceDesign>> devices =
                design.lineDevices().stream().collect(Collectors.groupingBy(DeviceDesign::pipe));
        return new PlanData(
                layout.schematic(),
                design.pipes().stream()
                        .map(pipe -> line(pipe, devices.getOrDefault(pipe.id(), List.of()), graph, layout))
                        .toList(),
                design.nodes().stream()
                        .map(node -> spot.apply(node.id(), node.id()))
                        .toList(),
                design.joinedBuildings().stream()
                        .map(building -> spot.apply(building.id(), building.node()))
                        .toList(),
                design.sources().stream()
                        .map(source -> spot.apply(source.id(), source.node()))
                        .toList(),
                marks(design, layout),
                design.pipes().stream()
                        .flatMap(pipe -> devices.getOrDefault(pipe.id(), List.of()).stream()
                                .map(device -> fixture(device, pipe, layout)))
                        .toList());
    }

    private static Fixture fixture(DeviceDesign device, PipeDesign pipe, Layout layout) {
        double share =
                Math.min(0.15, OFF_NODE_M / pipe.lengthM()) * (device.line() == LineDevice.InLine.SUPPLY ? 1 : 2);
        Point at = teplo.documents.track.Spot.on(
                        layout.course(pipe), 1, device.node().equals(pipe.from()) ? share : 1 - share)
                .point();
        return new Fixture(device.id(), device.kind(), tenth(at.xM()), tenth(at.yM()));
    }

    /** In the pipe, at its end at a node. */
    private static double supplyKpa(NodeDesign node, List<DeviceDesign> devices) {
        return devices.stream()
                .filter(device -> device.line() == LineDevice.InLine.SUPPLY
                        && device.node().equals(node.id()))
                .mapToDouble(device -> device.pipeSideKpa(device.winter()))
                .findFirst()
                .orElse(node.supplyPressureKpa());
    }

    private static List<Mark> marks(Design design, Layout layout) {
        Construction construction = design.construction();
        if (construction == null) {
            return List.of();
        }
        Map<String, PipeDesign> pipes = design.pipes().stream().collect(Collectors.toMap(PipeDesign::id, pipe -> pipe));
        List<Mark> marks = new ArrayList<>();
        for (Fitting fitting : construction.fittings()) {
            Marks.of(fitting).ifPresent(mark -> {
                PipeDesign pipe = requireNonNull(pipes.get(fitting.pipe()));
                Point at = teplo.documents.track.Spot.on(layout.course(pipe), pipe.lengthM(), fitting.atM())
                        .point();
                marks.add(new Mark(mark.english(), fitting.kind(), pipe.id(), tenth(at.xM()), tenth(at.yM())));
            });
        }
        return marks;
    }

    private static Line line(PipeDesign pipe, List<DeviceDesign> devices, Graph graph, Layout layout) {
        NodeDesign from = graph.node(pipe.from());
        NodeDesign to = graph.node(pipe.to());
        return new Line(
                pipe.id(),
                layout.course(pipe).stream()
                        .flatMap(point -> Stream.of(tenth(point.xM()), tenth(point.yM())))
                        .toList(),
                pipe.closed() ? true : null,
                pipe.nominalDiameterMm() == null ? tenth(pipe.innerDiameterMm()) : pipe.nominalDiameterMm(),
                tenth(Math.max(
                        pipe.supply().specificLossPaM(), pipe.peak().supply().specificLossPaM())),
                Math.rint(100
                                * Math.max(
                                        pipe.supply().velocityMS(),
                                        pipe.peak().supply().velocityMS()))
                        / 100,
                tenth((supplyKpa(from, devices) + supplyKpa(to, devices)) / 2),
                tenth((from.supplyC() + to.supplyC()) / 2));
    }

    private static double tenth(double value) {
        return Math.rint(value * 10) / 10;
    }
}
