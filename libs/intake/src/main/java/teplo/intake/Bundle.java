package teplo.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import teplo.contracts.input.Nearest;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.project.Building;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.Source;
import teplo.intake.gis.DrawnPipes;
import teplo.intake.gis.Layer;
import teplo.intake.gis.Shapes;
import teplo.projection.Projection;

/** Puts a project together from a workbook, or from a zip of project.yaml with tables and GIS layers. */
final class Bundle {
    private static final Map<String, Class<?>> LISTS =
            Map.of("sources", Source.class, "buildings", Building.class, "nodes", Node.class, "pipes", Pipe.class);
    private static final String WORKBOOK_PART = "xl/workbook.xml";

    private final List<String> notices;
    private final Problems problems;
    private final Archive archive = new Archive();
    private final Sheets sheets = new Sheets();
    private final Tables tables;
    private final Map<String, Part> parts = new HashMap<>();
    private ObjectNode project = Json.object();
    private UnaryOperator<Problem> lines = UnaryOperator.identity();
    private @Nullable Projection plan;

    /** A file or a worksheet, by what it is called and the kind that its name ends in. */
    private record Part(String name, String kind, Supplier<String> text, Function<Columns, Sheet> sheet) {}

    Bundle(List<String> notices, Problems problems) {
        this.notices = notices;
        this.problems = problems;
        tables = new Tables(notices, problems);
    }

    Document read(byte[] zip) {
        Map<String, byte[]> files = archive.unpack(zip);
        if (files.containsKey(WORKBOOK_PART)) {
            workbook(zip);
        } else {
            files.forEach(this::file);
        }
        if (!parts.containsKey("project") && !parts.containsKey("buildings")) {
            throw Refusal.of(
                    "",
                    "found neither project.yaml nor a buildings table; a workbook needs the sheets project and buildings");
        }
        Problems unreadable = new Problems();
        for (String role :
                List.of("project", "climate", "regime", "nodes", "sources", "buildings", "streets", "pipes")) {
            Part part = parts.get(role);
            try {
                if (part != null) {
                    take(role, part);
                }
            } catch (Refusal refusal) {
                refusal.problems().forEach(fault -> unreadable.add(fault.atPlace(Objects.requireNonNull(part).name)));
            }
        }
        unreadable.throwIfAny();
        return new Document(project, fault -> tables.locate(fault).orElseGet(() -> lines.apply(fault)));
    }

    private void file(String path, byte[] bytes) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        String kind = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String role = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        Supplier<String> text = () -> Texts.decode(name, bytes, notices);
        if (kind.equals("xlsx")) {
            archive.unpack(bytes);
            Map<String, Sheet> book = sheets.workbook(bytes);
            if (LISTS.containsKey(role.toLowerCase(Locale.ROOT)) && book.size() == 1) {
                offer(
                        role,
                        new Part(
                                name,
                                "csv",
                                text,
                                columns -> book.values().iterator().next()));
            } else {
                book.forEach(this::worksheet);
            }
        } else if (Set.of("yaml", "yml", "json", "geojson", "csv", "tsv", "txt").contains(kind)) {
            offer(
                    role,
                    new Part(
                            path,
                            kind.matches("tsv|txt") ? "csv" : kind,
                            text,
                            columns -> sheets.csv(name, text.get(), columns)));
        } else {
            notices.add(path + " is ignored.");
        }
    }

    private void workbook(byte[] bytes) {
        sheets.workbook(bytes).forEach(this::worksheet);
    }

    private void worksheet(String name, Sheet sheet) {
        if (!sheet.rows().isEmpty()) {
            offer(name, new Part(sheet.name(), "csv", () -> "", columns -> sheet));
        }
    }

    private void offer(String name, Part part) {
        String role = name.strip().toLowerCase(Locale.ROOT);
        Set<String> roles = new TreeSet<>(LISTS.keySet());
        roles.addAll(List.of("project", "climate", "regime", "streets"));
        if (roles.contains(role)) {
            Part rival = parts.put(role, part);
            if (rival != null) {
                throw Refusal.of(role, "is given twice, in {} and in {}", rival.name, part.name);
            }
            return;
        }
        String nearest = Nearest.names(role, roles, 1).get(0);
        if (Nearest.distance(role, nearest) <= 1) {
            throw Refusal.of(nearest, "{} nearly matches '{}'; name it so, or unlike any list", part.name, nearest);
        }
        notices.add(part.name + " is ignored.");
    }

    private void take(String role, Part part) {
        boolean table = part.kind.equals("csv");
        if (role.matches("project|climate|regime") && table) {
            tables.settings(part.sheet.apply(Columns.settings()), project);
        } else if (role.equals("project")) {
            Document document = Texts.document(part.text.get(), part.kind);
            if (!(document.tree() instanceof ObjectNode fields)) {
                throw Refusal.of("", "must be an object with named fields");
            }
            project = fields;
            lines = document.locate();
        } else if (part.kind.endsWith("json") && !role.matches("climate|regime")) {
            layer(role, Layer.read(part.name, Document.json(part.text.get()).tree(), plan()));
        } else if (table && LISTS.containsKey(role)) {
            Columns columns = new Columns(Objects.requireNonNull(LISTS.get(role)));
            set(role, tables.list(path(role), part.sheet.apply(columns), columns));
        } else {
            throw Refusal.of(
                    role, "cannot be given in this form; streets are GeoJSON, and the other lists CSV or GeoJSON");
        }
    }

    private @Nullable Projection plan() {
        JsonNode named = project.at("/network/crs");
        if (plan == null && named.isTextual()) {
            plan = Projection.named("network.crs", named.asText());
        }
        return plan;
    }

    private void layer(String role, Layer layer) {
        if (plan() == null) {
            plan = layer.plan().orElse(null);
            if (plan != null) {
                notices.add("Lengths and areas are measured in " + plan.name() + " (network.crs).");
            }
        }
        Projection working = Objects.requireNonNullElse(plan, layer.projection());
        List<Geometry> geometries = layer.geometries(working);
        geometries.stream()
                .filter(geometry -> !geometry.isEmpty())
                .findFirst()
                .filter(first -> !working.trueToScale(first.getCoordinate()))
                .ifPresent(first -> {
                    throw Refusal.of(
                            "network.crs",
                            "{} is not true to scale where this layer lies; check the order of its coordinates, longitude first",
                            working.name());
                });
        if (role.equals("streets")) {
            ArrayNode streets = JsonNodeFactory.instance.arrayNode();
            geometries.stream()
                    .flatMap(geometry -> Shapes.lines(geometry).stream())
                    .forEach(line -> streets.addObject().set("points", Shapes.points(List.of(line.getCoordinates()))));
            notices.add(layer.file() + ": every line is taken as a street, whatever its attributes.");
            set(role, streets);
        } else {
            ArrayNode rows = tables.list(path(role), layer, new Columns(Objects.requireNonNull(LISTS.get(role))));
            set(role, rows);
            for (int i = 0; i < rows.size(); i++) {
                ObjectNode row = (ObjectNode) rows.get(i);
                if (role.equals("pipes")) {
                    row.putIfAbsent("id", TextNode.valueOf("line-" + (i + 1)));
                } else {
                    Shapes.place(row, geometries.get(i), role.equals("buildings"));
                }
            }
            if (role.equals("pipes")
                    && (project.at("/network/nodes").isArray()
                            || project.at("/network/nodes").isMissingNode())) {
                tables.derive(
                        path(role),
                        new DrawnPipes(project, working, layer.projection()).lay(rows, geometries, notices, problems));
            }
        }
        if (plan != null
                && project.get("network") instanceof ObjectNode network
                && (network.has("nodes") || network.has("streets"))) {
            network.put("crs", plan.name());
        }
    }

    private static String path(String role) {
        return role.matches("sources|buildings") ? role : "network." + role;
    }

    private void set(String role, ArrayNode list) {
        boolean top = path(role).equals(role);
        if (!top && project.hasNonNull("network") && !project.get("network").isObject()) {
            throw Refusal.of("network", "must be an object with named fields");
        }
        if (list.isEmpty()) {
            return;
        }
        JsonNode replaced = (top ? project : project.withObjectProperty("network")).replace(role, list);
        if (replaced != null && !replaced.isEmpty()) {
            throw Refusal.of(path(role), "is given in the project file too; keep one of the two");
        }
    }
}
