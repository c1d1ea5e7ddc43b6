package teplo.documents.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.Exchanger;
import teplo.contracts.design.Insulation;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Substation;
import teplo.contracts.json.Json;
import teplo.contracts.project.Connection;
import teplo.contracts.project.HotWaterScheme;
import teplo.contracts.project.Node;
import teplo.text.Text;

/** A project with what its design chose written in, so that a later change is tried on the system as built. */
public final class PinnedProject {
    private PinnedProject() {}

    public static JsonNode of(JsonNode source, Design design) {
        ObjectNode project = source.deepCopy();
        if (project.get("network") instanceof ObjectNode network
                && !design.pipes().isEmpty()) {
            if (network.path("pipes").isEmpty()) {
                routed(network, design);
            }
            for (int i = 0; i < design.pipes().size(); i++) {
                pipe(
                        (ObjectNode) network.get("pipes").get(i),
                        design.pipes().get(i),
                        network.hasNonNull("seriesChoices"));
            }
        }
        for (int i = 0; i < design.buildings().size(); i++) {
            building(
                    (ObjectNode) project.get("buildings").get(i),
                    design.buildings().get(i),
                    !design.nodes().isEmpty());
        }
        for (int i = 0; i < design.sources().size(); i++) {
            SourceDesign plant = design.sources().get(i);
            ObjectNode row = (ObjectNode) project.get("sources").get(i);
            if (plant.node() != null) {
                row.put("node", plant.node());
            }
            if (plant.boilers() != null) {
                row.withObjectProperty("boilers")
                        .putArray("unitOutputsKw")
                        .add(plant.boilers().unitOutputKw());
            }
        }
        return project;
    }

    private static void routed(ObjectNode network, Design design) {
        network.remove(List.of("streets", "devices"));
        boolean heights = Heights.given(design);
        network.set(
                "nodes",
                Json.TEXT.valueToTree(design.nodes().stream()
                        .map(node -> new Node(node.id(), node.xM(), node.yM(), heights ? node.elevationM() : null))
                        .toList()));
        ArrayNode pipes = network.putArray("pipes");
        for (PipeDesign pipe : design.pipes()) {
            ObjectNode row = pipes.addObject()
                    .put("id", pipe.id())
                    .put("from", pipe.from())
                    .put("to", pipe.to())
                    .put("lengthM", pipe.lengthM());
            if (pipe.priceFactor() != null) {
                row.put("priceFactor", pipe.priceFactor());
            }
            if (pipe.bends() != null) {
                row.set("bends", Json.TEXT.valueToTree(pipe.bends()));
            }
        }
    }

    private static void pipe(ObjectNode row, PipeDesign pipe, boolean seriesChosen) {
        row.put("role", Text.name(pipe.role()));
        if (pipe.nominalDiameterMm() != null) {
            row.put("nominalDiameterMm", pipe.nominalDiameterMm());
        }
        if (seriesChosen && pipe.pipeSeries() != null && pipe.heatLossWM() == null) {
            row.put("pipeSeries", pipe.pipeSeries());
        }
        Insulation insulation = pipe.insulation();
        if (insulation != null && !insulation.governedBy().equals("series")) {
            row.put("insulationMm", insulation.supplyMm()).put("returnInsulationMm", insulation.returnMm());
        }
    }

    private static void building(ObjectNode row, BuildingDesign building, boolean networked) {
        if (building.node() != null) {
            row.put("node", building.node());
        } else if (networked) {
            row.put("heatingKw", 0).remove("node");
        }
        Substation substation = building.substation();
        ObjectNode choices = row.withObjectProperty("substation");
        if (substation.connection() != Connection.NONE) {
            choices.put("connection", Text.name(substation.connection()));
        }
        if (substation.hotWaterScheme() != HotWaterScheme.NONE) {
            choices.put("hotWaterScheme", Text.name(substation.hotWaterScheme()));
        }
        ArrayNode heaters = choices.putArray("heaters");
        for (Exchanger heater : substation.exchangers()) {
            ObjectNode build = Json.TEXT.valueToTree(heater.build());
            heaters.addObject()
                    .put("role", Text.name(heater.role()))
                    .put("type", Text.name(heater.type()))
                    .put("parallelUnits", heater.parallelUnits())
                    .setAll(build.<ObjectNode>without("layout"));
        }
    }
}
