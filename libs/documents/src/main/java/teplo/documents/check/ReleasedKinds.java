package teplo.documents.check;

import static teplo.contracts.design.ElementKind.BUILDING;
import static teplo.contracts.design.ElementKind.NODE;
import static teplo.contracts.design.ElementKind.PIPE;
import static teplo.contracts.design.ElementKind.PROJECT;
import static teplo.contracts.design.ElementKind.SOURCE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;

/**
 * Works out what an id names in a check of the first release, which stored no kinds. The rules here are that release's,
 * so a new rule never belongs here.
 */
final class ReleasedKinds {
    /** Nodes and buildings shared this rule, and only the stored remedy tells which of them was the worst. */
    private static final String NODE_OVER_PRESSURE_REMEDY =
            "Lower the source's pressures, enlarge the mains, or split the network into pressure zones.";

    private final Design design;
    private final Map<ElementKind, Set<String>> ids = new EnumMap<>(ElementKind.class);

    ReleasedKinds(Design design) {
        this.design = design;
    }

    ElementKind of(Check check, String id) {
        return candidates(check).stream()
                .filter(kind -> ids.computeIfAbsent(kind, this::idsOf).contains(id))
                .findFirst()
                .orElse(PROJECT);
    }

    /** The kinds at which a rule could fail, the likelier first. */
    private static List<ElementKind> candidates(Check check) {
        return switch (check.rule()) {
            case "regime", "no-climate" -> List.of();
            case "boiling",
                    "vacuum",
                    "freezing",
                    "thin-margin",
                    "no-convergence",
                    "high-pressure",
                    "missing-elevation",
                    "unconnected" -> List.of(NODE, BUILDING);
            case "overload", "insulation", "pipe-fit", "compensator-changed" -> List.of(PIPE);
            case "many-boilers", "summer-boiler", "source-setting" -> List.of(SOURCE);
            case "over-pressure" ->
                check.remedy().equals(NODE_OVER_PRESSURE_REMEDY) ? List.of(NODE, BUILDING) : List.of(BUILDING, NODE);
            default -> List.of(BUILDING, SOURCE);
        };
    }

    private Set<String> idsOf(ElementKind kind) {
        Stream<String> all = switch (kind) {
            case BUILDING -> design.buildings().stream().map(BuildingDesign::id);
            case NODE -> design.nodes().stream().map(NodeDesign::id);
            case PIPE -> design.pipes().stream().map(PipeDesign::id);
            case SOURCE -> design.sources().stream().map(SourceDesign::id);
            case DEVICE, PROJECT -> Stream.empty();
        };
        return all.collect(Collectors.toSet());
    }
}
