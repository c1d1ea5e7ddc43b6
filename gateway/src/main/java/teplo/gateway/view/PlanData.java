package teplo.gateway.view;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.documents.drawing.Graph;
import teplo.documents.drawing.Layout;

/**
 * A network in the few numbers that a plan needs. Loss and velocity are the greater of the two states', and pressure and
 * temperature the supply's in winter.
 */
public record PlanData(
        boolean schematic, List<Line> pipes, List<Spot> nodes, List<Spot> buildings, List<Spot> sources) {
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

    public static PlanData of(Design design) {
        Graph graph = new Graph(design);
        Layout layout = new Layout(design, graph);
        BiFunction<String, @Nullable String, Spot> spot = (id, node) -> new Spot(
                id, tenth(layout.place(node).xM()), tenth(layout.place(node).yM()));
        return new PlanData(
                layout.schematic(),
                design.pipes().stream().map(pipe -> line(pipe, graph, layout)).toList(),
                design.nodes().stream()
                        .map(node -> spot.apply(node.id(), node.id()))
                        .toList(),
                design.buildings().stream()
                        .map(building -> spot.apply(building.id(), building.node()))
                        .toList(),
                design.sources().stream()
                        .map(source -> spot.apply(source.id(), source.node()))
                        .toList());
    }

    private static Line line(PipeDesign pipe, Graph graph, Layout layout) {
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
                tenth((from.supplyPressureKpa() + to.supplyPressureKpa()) / 2),
                tenth((from.supplyC() + to.supplyC()) / 2));
    }

    private static double tenth(double value) {
        return Math.rint(value * 10) / 10;
    }
}
