package teplo.intake.bundle;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.intake.format.Formats;
import teplo.intake.format.Part;
import teplo.intake.gis.Layer;
import teplo.intake.rules.EconomicsRules;
import teplo.intake.table.Columns;
import teplo.intake.table.ProjectList;
import teplo.intake.table.Settings;
import teplo.intake.table.Tables;
import teplo.text.Message;
import teplo.text.Text;

/** Puts a project together from a workbook, or from a zip of project.yaml with tables and GIS layers. */
public final class Bundle {
    private final Document base;
    private final Draft draft;
    private final Settings settings;
    private final Tables tables;
    private final Layers layers;
    private final Problems problems;

    private Bundle(Document base, List<Message> notices, Problems problems) {
        this.base = base;
        this.problems = problems;
        draft = new Draft((ObjectNode) base.tree());
        settings = new Settings(notices, problems);
        tables = new Tables(notices, problems);
        layers = new Layers(draft, tables, notices, problems);
    }

    /** Adds the faults of single values to {@code problems}, and refuses at once if a whole part cannot be read. */
    public static Document read(byte[] zip, List<Message> notices, Problems problems) {
        List<Part> otherPrices = new ArrayList<>();
        Map<Role, Part> parts = parts(zip, otherPrices, notices);
        Problems unreadable = new Problems();
        Optional<Document> projectFile = projectFile(parts, unreadable);
        Bundle bundle = new Bundle(
                projectFile.orElseGet(() -> new Document(Json.object(), UnaryOperator.identity())), notices, problems);
        parts.forEach((role, part) -> bundle.take(role, part, unreadable));
        // A project that asks for costs means its table of prices, whatever that holds.
        if (!parts.containsKey(Role.PRICES) && !otherPrices.isEmpty() && EconomicsRules.costed(bundle.draft.tree())) {
            Part prices = otherPrices.get(0);
            if (Slips.isMarked(prices, Role.PRICES)) {
                bundle.take(Role.PRICES, prices, unreadable);
            } else {
                notices.add(Message.of("economics.not-prices").message("file", prices.place()));
            }
        }
        unreadable.throwIfAny();
        bundle.layers.finish();
        return new Document(bundle.draft.tree(), bundle::locate);
    }

    private static Map<Role, Part> parts(byte[] zip, List<Part> otherPrices, List<Message> notices) {
        Map<Role, Part> parts = new EnumMap<>(Role.class);
        Formats.read(zip, notices, part -> {
            int before = notices.size();
            Optional<Role> role = Role.of(part);
            if (role.isEmpty()) {
                Slips.refuse(part);
            }
            // How a file is encoded is told when it is taken, and does not matter if it is ignored.
            notices.subList(before, notices.size()).clear();
            if (role.isEmpty()) {
                notices.add(Formats.ignored(part.place()));
                if (Text.name(Role.PRICES).equalsIgnoreCase(part.name().strip())) {
                    otherPrices.add(part);
                }
                return;
            }
            Part rival = parts.put(role.get(), part);
            if (rival != null) {
                throw Refusal.of(
                        Text.name(role.get()),
                        Message.of("file.given-twice")
                                .message("first", rival.place())
                                .message("second", part.place()));
            }
        });
        if (!parts.containsKey(Role.PROJECT) && !parts.containsKey(Role.BUILDINGS)) {
            throw Refusal.of("", Message.of("file.no-project"));
        }
        return parts;
    }

    /** Takes the project's part out of the others if it is a document, since they all go into its tree. */
    private static Optional<Document> projectFile(Map<Role, Part> parts, Problems unreadable) {
        Part part = parts.remove(Role.PROJECT);
        if (part == null) {
            return Optional.empty();
        }
        try {
            Optional<Document> document = part.document();
            if (document.isEmpty()) {
                parts.put(Role.PROJECT, part);
            } else if (!document.get().tree().isObject()) {
                throw Draft.notAnObject("");
            }
            return document;
        } catch (Refusal refusal) {
            addAt(part, refusal, unreadable);
            return Optional.empty();
        }
    }

    private static void addAt(Part part, Refusal refusal, Problems problems) {
        refusal.problems().forEach(fault -> problems.add(() -> fault.atPlace(part.place())));
    }

    private void take(Role role, Part part, Problems unreadable) {
        try {
            take(role, part);
        } catch (Refusal refusal) {
            addAt(part, refusal, unreadable);
        }
    }

    private void take(Role role, Part part) {
        switch (role) {
            case PROJECT, CLIMATE, REGIME ->
                settings.read(part.table(Columns.settings()).orElseThrow(() -> wrongForm(role)), draft.tree());
            case STREETS -> layers.streets(layer(role, part));
            case CURVES ->
                new Curves(draft.tree())
                        .give(
                                tables.rows(
                                        ProjectList.CURVES,
                                        part.table(ProjectList.CURVES.columns()).orElseThrow()),
                                problems);
            case NODES, SOURCES, BUILDINGS, PIPES, DEVICES, PRICES -> {
                ProjectList list = ProjectList.valueOf(role.name());
                part.table(list.columns())
                        .ifPresentOrElse(
                                sheet -> draft.set(list.path(), tables.rows(list, sheet)),
                                () -> layers.list(list, layer(role, part)));
            }
        }
    }

    private Layer layer(Role role, Part part) {
        return part.layer(layers::plan).orElseThrow(() -> wrongForm(role));
    }

    private static Refusal wrongForm(Role role) {
        return Refusal.of(Text.name(role), Message.of("file.wrong-form"));
    }

    /** The fault with its cell, or else with its line in the project file. */
    private Problem locate(Problem fault) {
        if (fault.place() != null) {
            return fault;
        }
        return tables.placeOf(fault.field())
                .or(() -> settings.placeOf(fault.field()))
                .map(fault::atPlace)
                .orElseGet(() -> base.locate().apply(fault));
    }
}
