package teplo.intake.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import teplo.contracts.input.Problems;
import teplo.intake.gis.Attributes;
import teplo.intake.gis.DrawnPipes;
import teplo.intake.gis.Footprints;
import teplo.intake.gis.Heights;
import teplo.intake.gis.Layer;
import teplo.intake.gis.Shapes;
import teplo.intake.gis.Streets;
import teplo.intake.rules.SystemRules;
import teplo.intake.table.ProjectList;
import teplo.intake.table.Tables;
import teplo.projection.Projection;
import teplo.text.Message;

/** Brings a project's GIS layers into one coordinate system, that of its plan, and into its lists. */
final class Layers {
    private final Draft draft;
    private final Tables tables;
    private final List<Message> notices;
    private final Problems problems;
    private final Heights heights;
    private final List<Runnable> waiting = new ArrayList<>();
    private final Overlay overlay;
    private @Nullable Projection plan;

    Layers(Draft draft, Tables tables, List<Message> notices, Problems problems) {
        this.draft = draft;
        this.tables = tables;
        overlay = new Overlay(notices);
        this.notices = notices;
        this.problems = problems;
        heights = new Heights(notices);
    }

    /** The system that the project names, or else the one that its first layer led to. */
    Optional<Projection> plan() {
        if (plan == null) {
            plan = SystemRules.named(draft.tree()).orElse(null);
        }
        return Optional.ofNullable(plan);
    }

    void streets(Layer layer) {
        List<Geometry> geometries = onPlan(layer);
        ArrayNode streets = Streets.of(layer, geometries);
        Streets.explain(layer, geometries, notices);
        draft.set("network.streets", streets);
        heights.add(layer, true, MissingNode.getInstance(), geometries);
        waiting.add(() -> streets.removeAll().addAll(Streets.of(layer, geometries)));
    }

    void list(ProjectList list, Layer layer) {
        List<Geometry> geometries = onPlan(layer);
        ArrayNode rows = Attributes.read(list, layer, tables);
        draft.set(list.path(), rows);
        heights.add(layer, list == ProjectList.PIPES, rows, geometries);
        waiting.add(
                list == ProjectList.PIPES ? () -> lay(rows, geometries, layer) : () -> place(list, rows, geometries));
    }

    /** Writes the geometries into the project. They wait for all layers, which together decide what is a height. */
    void finish() {
        heights.settle(draft.tree());
        waiting.forEach(Runnable::run);
        nameSystem();
    }

    private void place(ProjectList list, ArrayNode rows, List<Geometry> geometries) {
        for (int i = 0; i < rows.size(); i++) {
            Shapes.place((ObjectNode) rows.get(i), geometries.get(i), list == ProjectList.BUILDINGS);
        }
        if (list == ProjectList.BUILDINGS) {
            tables.derive(list, Footprints.measure(rows, geometries, notices));
        }
    }

    private void lay(ArrayNode pipes, List<Geometry> lines, Layer layer) {
        JsonNode nodes = draft.tree().at("/network/nodes");
        if (nodes.isArray() || nodes.isMissingNode()) {
            DrawnPipes drawn = new DrawnPipes(draft.tree(), working(layer), layer.projection());
            tables.derive(ProjectList.PIPES, drawn.lay(pipes, lines, notices, problems));
        }
    }

    private List<Geometry> onPlan(Layer layer) {
        if (plan().isEmpty()) {
            plan = layer.plan().orElse(null);
            if (plan != null) {
                notices.add(Message.of("gis.measured-in").name("system", plan.name()));
            }
        }
        return overlay.add(layer, working(layer));
    }

    /** Only a layer with no geometry at all leaves the plan without a system. */
    private Projection working(Layer layer) {
        return Objects.requireNonNullElse(plan, layer.projection());
    }

    private void nameSystem() {
        if (plan != null
                && draft.tree().get("network") instanceof ObjectNode network
                && (network.has("nodes") || network.has("streets"))) {
            network.put("crs", plan.name());
        }
    }
}
