package teplo.documents.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.documents.drawing.Chart.Spot;
import teplo.documents.drawing.Svg.Pen;
import teplo.text.Language;

/** Heads along a route, over the ground and the buildings. */
public final class PressureDiagram {
    /** A metre of head is a metre of water of 1000 kg/m³. */
    public static final double KPA_PER_M = 9.81;

    private final List<NodeDesign> nodes;
    private final double[] distancesM;

    private PressureDiagram(Design design, Graph graph, Hydraulics.Route route) {
        nodes = route.nodes().stream().map(graph::node).toList();
        Map<String, Double> lengthsM =
                design.pipes().stream().collect(Collectors.toMap(PipeDesign::id, PipeDesign::lengthM));
        distancesM = new double[nodes.size()];
        for (int i = 1; i < distancesM.length; i++) {
            distancesM[i] = distancesM[i - 1]
                    + Objects.requireNonNull(lengthsM.get(route.pipes().get(i - 1)));
        }
    }

    public static Markup draw(Design design, Graph graph, Hydraulics.Route route, Language language) {
        PressureDiagram diagram = new PressureDiagram(design, graph, route);
        List<Spot> ground = diagram.heads(node -> 0);
        List<Spot> supply = diagram.heads(node -> node.peak().supplyPressureKpa());
        Chart chart = new Chart("Pressure diagram", "Distance from the source, m", "Head over the datum, m", language)
                .including(ground.stream().mapToDouble(Spot::y).min().orElse(0) - 2)
                .area("Ground", Pen.solid("#8a6d3b", 1.5), "#efe7d8", ground)
                .strokes("Buildings", Pen.solid("#9aa3ac", 4), diagram.buildings(design, graph));
        double boilingKpa =
                design.hydraulics() == null ? 0 : design.hydraulics().boilingKpa();
        if (boilingKpa > 0) {
            chart.line("Supply boils below", new Pen(Svg.PURPLE, 1.5, "2 3"), diagram.heads(node -> boilingKpa));
        }
        return chart.line(
                        "Standstill", new Pen(Svg.GREEN, 1.5, "10 4 2 4"), diagram.heads(NodeDesign::staticPressureKpa))
                .line("Supply, winter", new Pen(Svg.RED, 1.2, "6 4"), diagram.heads(NodeDesign::supplyPressureKpa))
                .line("Return, winter", new Pen(Svg.BLUE, 1.2, "6 4"), diagram.heads(NodeDesign::returnPressureKpa))
                .line("Supply, peak flow", Pen.solid(Svg.RED, 2.2), supply)
                .line(
                        "Return, peak flow",
                        Pen.solid(Svg.BLUE, 2.2),
                        diagram.heads(node -> node.peak().returnPressureKpa()))
                .mark(supply.get(0), Svg.clipped(route.source(), 30))
                .mark(supply.get(supply.size() - 1), Svg.clipped(route.building(), 30))
                .draw();
    }

    private List<Spot> heads(ToDoubleFunction<NodeDesign> pressureKpa) {
        return IntStream.range(0, nodes.size())
                .mapToObj(i -> new Spot(
                        distancesM[i], nodes.get(i).elevationM() + pressureKpa.applyAsDouble(nodes.get(i)) / KPA_PER_M))
                .toList();
    }

    /** The buildings on the route, and those one pipe off it, each from its ground to its top. */
    private List<List<Spot>> buildings(Design design, Graph graph) {
        Map<Integer, Double> near = new HashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            int node = graph.index(nodes.get(i).id());
            near.put(node, distancesM[i]);
            for (PipeDesign pipe : graph.pipesAt(node)) {
                near.putIfAbsent(graph.otherEnd(pipe, node), distancesM[i]);
            }
        }
        List<List<Spot>> bars = new ArrayList<>();
        for (BuildingDesign building : design.buildings()) {
            Double distanceM = near.get(graph.index(building.node()));
            if (distanceM != null) {
                double groundM = graph.node(building.node()).elevationM();
                bars.add(List.of(new Spot(distanceM, groundM), new Spot(distanceM, groundM + building.heightM())));
            }
        }
        return bars;
    }
}
