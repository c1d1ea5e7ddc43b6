package teplo.documents.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Construction;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.Fitting;
import teplo.contracts.design.Fuel;
import teplo.contracts.design.InstalledPumps;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Pressures;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.json.Json;
import teplo.contracts.project.Point;
import teplo.documents.drawing.Graph;
import teplo.documents.drawing.Layout;
import teplo.documents.table.Counts;
import teplo.documents.track.Marks;
import teplo.text.Language;
import teplo.text.Text;

/** The network in longitude and latitude (RFC 7946), with its results as attributes. */
final class NetworkGeoJson {
    private final JsonGenerator out;
    private final UnaryOperator<Coordinate> toDegrees;
    private final Graph graph;
    private final Layout layout;
    private final boolean heights;

    private NetworkGeoJson(
            JsonGenerator out, UnaryOperator<Coordinate> toDegrees, Graph graph, Layout layout, boolean heights) {
        this.out = out;
        this.graph = graph;
        this.layout = layout;
        this.heights = heights;
        this.toDegrees = toDegrees;
    }

    /** A plan with no sure place on the globe is drawn true to scale at 0°, 0°, and says so. */
    static void write(Design design, Language language, OutputStream stream) throws IOException {
        Graph graph = new Graph(design);
        Layout layout = new Layout(design, graph);
        Georeference reference = Georeference.of(design, layout);
        try (JsonGenerator out = Json.TEXT.createGenerator(stream)) {
            NetworkGeoJson file = new NetworkGeoJson(out, reference.toDegrees(), graph, layout, Heights.given(design));
            out.writeStartObject();
            out.writeStringField("type", "FeatureCollection");
            out.writeStringField("name", "network");
            out.writeBooleanField("georeferenced", reference.whyNot() == null);
            if (reference.whyNot() != null) {
                out.writeStringField("description", language.render(reference.whyNot()));
            }
            out.writeArrayFieldStart("features");
            Construction construction = design.construction();
            Map<String, List<Fitting>> fittings = construction == null
                    ? Map.of()
                    : construction.fittings().stream().collect(Collectors.groupingBy(Fitting::pipe));
            for (PipeDesign pipe : design.pipes()) {
                ObjectNode attributes = attributes(pipe);
                if (construction != null) {
                    attributes.setAll(attributes(fittings.getOrDefault(pipe.id(), List.of()), language));
                }
                file.feature(file.course(pipe), attributes);
            }
            for (NodeDesign node : design.nodes()) {
                file.feature(List.of(file.place(node.id())), flat("node", node, "xM", "yM"));
            }
            for (SourceDesign source : design.sources()) {
                file.feature(List.of(file.place(source.node())), attributes(source));
            }
            for (BuildingDesign building : design.joinedBuildings()) {
                file.feature(List.of(file.place(building.node())), attributes(building));
            }
            for (DeviceDesign device : design.lineDevices()) {
                file.feature(List.of(file.place(device.node())), attributes(device));
            }
        }
    }

    private Point place(@Nullable String nodeId) {
        Point at = layout.place(nodeId);
        return new Point(at.xM(), at.yM(), graph.node(nodeId).elevationM());
    }

    private List<Point> course(PipeDesign pipe) {
        List<Point> points = new ArrayList<>(layout.course(pipe));
        points.set(0, place(pipe.from()));
        points.set(points.size() - 1, place(pipe.to()));
        return Point.levelled(points);
    }

    /** The plain fields of a record. */
    private static ObjectNode flat(String kind, Object element, String... without) {
        ObjectNode fields = Json.object().put("kind", kind);
        Json.TEXT.<ObjectNode>valueToTree(element).properties().stream()
                .filter(field -> field.getValue().isValueNode())
                .forEach(field -> fields.set(field.getKey(), field.getValue()));
        return fields.remove(List.of(without));
    }

    private static ObjectNode attributes(SourceDesign source) {
        ObjectNode fields = withDuty(flat("source", source), source.installedPumps());
        Fuel fuel = source.fuel();
        return fuel == null
                ? fields
                : fields.put("burns", fuel.name())
                        .put("burntIn", fuel.unit())
                        .put("burntPerPeakHour", fuel.peakPerHour())
                        .put("burntPerYear", fuel.perYear());
    }

    private static ObjectNode attributes(DeviceDesign device) {
        return withDuty(flat("device", device), device.pumps())
                .put("kind", "device")
                .put("deviceKind", Text.name(device.kind()));
    }

    private static ObjectNode withDuty(ObjectNode fields, @Nullable InstalledPumps pumps) {
        return pumps == null
                ? fields
                : fields.put("pumpsRunning", pumps.winter().running())
                        .put("speedPercent", pumps.winter().speedPercent())
                        .put("electricityKw", pumps.winter().electricityKw());
    }

    /** Fittings are told of on their pipe, so that every feature stays an element with an id. */
    private static ObjectNode attributes(List<Fitting> fittings, Language language) {
        Counts counts = Counts.of(fittings);
        return Json.object()
                .put("valvePairs", counts.valvePairs())
                .put("chamberCount", counts.chambers())
                .put("anchorCount", counts.anchors())
                .put("compensatorPairs", counts.compensatorPairs())
                .put(
                        "marks",
                        fittings.stream()
                                .flatMap(fitting -> Marks.of(fitting).stream())
                                .map(language::render)
                                .collect(Collectors.joining(", ")));
    }

    private static ObjectNode attributes(BuildingDesign building) {
        ObjectNode fields = flat("building", building)
                .put("connection", Text.name(building.substation().connection()))
                .put("hotWaterScheme", Text.name(building.substation().hotWaterScheme()));
        Pressures pressures = building.pressures();
        if (pressures != null && pressures.ownPeakFlowKgS() != null) {
            fields.put("ownPeakFlowKgS", pressures.ownPeakFlowKgS());
        }
        if (pressures != null && pressures.leastDifferentialKpa() != null) {
            fields.put("leastDifferentialKpa", pressures.leastDifferentialKpa());
        }
        return fields;
    }

    private static ObjectNode attributes(PipeDesign pipe) {
        PipeDesign.Line supply = pipe.supply();
        return flat("pipe", pipe)
                .put("flowKgS", supply.flowKgS() + 0.0)
                .put("velocityMS", supply.velocityMS())
                .put("specificLossPaM", supply.specificLossPaM())
                .put("pressureDropKpa", supply.pressureDropKpa())
                .put("heatLossW", supply.heatLossW() + pipe.returnLine().heatLossW())
                .put("peakFlowKgS", pipe.peak().supply().flowKgS())
                .put("peakSpecificLossPaM", pipe.peak().supply().specificLossPaM())
                .put(
                        "insulationMm",
                        pipe.insulation() == null ? null : pipe.insulation().supplyMm());
    }

    private void feature(List<Point> points, ObjectNode attributes) throws IOException {
        ArrayNode line = JsonNodeFactory.instance.arrayNode();
        for (Point point : points) {
            Coordinate at = toDegrees.apply(new Coordinate(point.xM(), point.yM()));
            ArrayNode position =
                    line.addArray().add(Math.rint(at.x * 1e8) / 1e8).add(Math.rint(at.y * 1e8) / 1e8);
            if (heights && point.elevationM() != null) {
                position.add(Math.rint(point.elevationM() * 1000) / 1000);
            }
        }
        ObjectNode feature = Json.object().put("type", "Feature").set("properties", attributes);
        feature.putObject("geometry")
                .put("type", points.size() == 1 ? "Point" : "LineString")
                .set("coordinates", points.size() == 1 ? line.get(0) : line);
        out.writeTree(feature);
    }
}
