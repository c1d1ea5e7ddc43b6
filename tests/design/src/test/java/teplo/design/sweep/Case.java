package teplo.design.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A project, its design and what the audit has found wrong. No two elements of the project share an id. */
final class Case {
    static final List<String> LINES = List.of("supply", "return");

    /** Where a state's figures stand in a node, a pipe or a source. */
    static final List<String> STATES = List.of("", "peak/");

    final Item project;
    final Item design;
    final Item site;
    final List<Item> sources;
    final List<Item> buildings;
    final List<Item> nodes;
    final List<Item> pipes;

    private final Map<String, Item> given = new HashMap<>();
    private final Map<String, Item> designed = new HashMap<>();
    private final List<Violation> violations = new ArrayList<>();

    /** One law that one element breaks. */
    record Violation(String law, String detail) {}

    Case(JsonNode projectJson, JsonNode designJson) {
        project = new Item(projectJson);
        design = new Item(designJson);
        site = design.at("site");
        sources = design.list("sources");
        buildings = design.list("buildings");
        nodes = design.list("nodes");
        pipes = design.list("pipes");
        Stream.of("sources", "buildings", "network/nodes", "network/pipes")
                .flatMap(path -> project.list(path).stream())
                .forEach(item -> given.put(item.id(), item));
        Stream.of(sources, buildings, nodes, pipes)
                .flatMap(List::stream)
                .forEach(item -> designed.put(item.id(), item));
    }

    /** The element as the project gives it. */
    Item given(Item element) {
        return Objects.requireNonNull(given.get(element.id()), element.id());
    }

    Item element(String id) {
        return Objects.requireNonNull(designed.get(id), id);
    }

    Item node(Item element) {
        return element(element.text("node"));
    }

    double differentialKpa(Item element, String state) {
        Item node = node(element);
        return node.number(state + "supplyPressureKpa") - node.number(state + "returnPressureKpa");
    }

    /** Least-cost sizing may end with the design by the rules, and says so. */
    boolean sizedByCost() {
        return design.list("assumptionTexts").stream()
                .anyMatch(text -> text.text("key").equals("least-cost.limits"));
    }

    boolean open() {
        return project.text("regime/system").equals("open");
    }

    double hottestC() {
        return sources.stream()
                .mapToDouble(source -> source.number("supplyC"))
                .reduce(site.number("supplyC"), Math::max);
    }

    static double loadKw(Item building) {
        return building.number("heatingKw") + building.number("ventilationKw") + building.number("hotWaterKw");
    }

    /** Of a pipe's surroundings, with this air outdoors. */
    double ambientC(Item pipe, double outdoorC) {
        return switch (pipe.text("laying")) {
            case "overhead" -> outdoorC;
            case "indoor" -> 20;
            default -> site.number("groundC");
        };
    }

    double ambientC(Item pipe) {
        return ambientC(pipe, site.number("designOutdoorC"));
    }

    Optional<Item> check(String rule) {
        return design.list("checks").stream()
                .filter(check -> check.text("rule").equals(rule))
                .findFirst();
    }

    boolean named(String rule, Item element) {
        return check(rule).filter(check -> names(check, element)).isPresent();
    }

    boolean namedInAnError(Item element) {
        return design.list("checks").stream()
                .anyMatch(check -> check.text("severity").equals("error") && names(check, element));
    }

    private static boolean names(Item check, Item element) {
        return check.list("subjects").stream()
                .anyMatch(subject -> subject.json().asText().equals(element.id()));
    }

    void require(String law, Item element, String figure, double value, Span allowed) {
        if (!allowed.holds(value)) {
            fail(law, element, String.format(Locale.ROOT, "%s is %.6g, not %s", figure, value, allowed));
        }
    }

    void require(String law, Item element, String path, Span allowed) {
        require(law, element, path, element.number(path), allowed);
    }

    /** A check has to name the element where it surely fails, and must not where it surely holds. */
    void verdict(String rule, Item element, boolean surelyFails, boolean mayFail) {
        if (named(rule, element) ? !mayFail : surelyFails) {
            fail((surelyFails ? "missing " : "false ") + rule, element, "");
        }
    }

    /** The same for a rule that fails where a figure is under a limit. */
    void verdict(String rule, Item element, Span figure, double limit) {
        verdict(rule, element, figure.most() < limit, figure.least() < limit);
    }

    void fail(String law, Item element, String detail) {
        violations.add(new Violation(law, (element.id() + " " + detail).strip()));
    }

    List<Violation> violations() {
        return List.copyOf(violations);
    }
}
