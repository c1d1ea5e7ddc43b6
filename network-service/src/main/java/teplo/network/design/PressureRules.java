package teplo.network.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Findings;
import teplo.physics.Water;
import teplo.text.Text;

/** Tries every rule of the pressure diagram in both running states and at standstill, and keeps each one's tightest place. */
final class PressureRules {
    private static final double ROUNDING_KPA = 0.01;
    private static final String FILL_REMEDY =
            "Raise the return pressure, fit a back-pressure valve, or connect the building through an exchanger.";
    private static final String RADIATOR_REMEDY =
            "Lower the return pressure, or connect the building through an exchanger.";

    private final Grid grid;
    private final Levels levels;
    private final Findings.Builder findings;
    private final Map<String, Hydraulics.Margin> tightest = new LinkedHashMap<>();
    private final List<Hydraulics.Margin> margins = new ArrayList<>();
    private String state = "";

    private PressureRules(Solved solved, Findings.Builder findings) {
        grid = solved.grid();
        levels = solved.levels();
        this.findings = findings;
    }

    /** Failures inside a building are left to its substation, which may first change its connection. */
    static List<Hydraulics.Margin> check(Solved solved, Findings.Builder findings) {
        PressureRules rules = new PressureRules(solved, findings);
        rules.running("winter", solved.winter().flows(), solved.winter());
        rules.running("peak", solved.peak(), solved.winter());
        rules.standstill();
        return rules.margins;
    }

    private void running(String name, Flows flows, Winter winter) {
        state = name;
        NetworkRules rules = grid.rules();
        for (int i = 0; i < grid.topology.reachedCount(); i++) {
            int node = grid.topology.nodeInOrder(i);
            double supplyKpa = levels.supplyKpa(flows, node);
            double returnKpa = levels.returnKpa(flows, node);
            double returnBoilsKpa = winter.back.nodeC[node] > 99 || returnKpa < 0
                    ? Water.saturationKpa(winter.back.nodeC[node]) - Water.ATMOSPHERE_KPA
                    : -Double.MAX_VALUE;
            atNode(
                    "no boiling",
                    Rules.BOILING,
                    node,
                    Math.min(supplyKpa - levels.boilingKpa, returnKpa - returnBoilsKpa),
                    rules.boilingMarginKpa());
            atNode("no vacuum", Rules.VACUUM, node, Math.min(supplyKpa, returnKpa), rules.leastPressureKpa());
            rating(node, Math.max(supplyKpa, returnKpa));
        }
        for (int node : grid.sourceNodes) {
            atNode("pump suction", Rules.VACUUM, node, levels.returnKpa(flows, node) - levels.suctionKpa(), 0);
            rating(node, levels.supplyKpa(flows, node) + rules.plantLossKpa());
        }
        for (int tap = 0; tap < grid.consumers.length; tap++) {
            if (grid.reached(tap)) {
                building(tap, flows);
            }
        }
        close();
    }

    private void building(int tap, Flows flows) {
        Consumer consumer = grid.consumers[tap];
        int node = grid.tapNodes[tap];
        double hasKpa = levels.differentialKpa(flows, node);
        double spareKpa = hasKpa - consumer.requiredDifferentialKpa();
        note(
                "buildings are fed",
                grid.tapId(tap),
                spareKpa,
                0,
                Rules.STARVED.remedy().english());
        if (spareKpa < -ROUNDING_KPA) {
            findings.fail(
                    Rules.STARVED,
                    grid.tapId(tap),
                    -spareKpa,
                    () -> Text.fill(
                            "{} has {} kPa of the {} that it needs, in the {} state.",
                            grid.tapId(tap),
                            hasKpa,
                            consumer.requiredDifferentialKpa(),
                            state));
        }
        if (consumer.connection().dependent()) {
            double returnKpa = levels.returnKpa(flows, node);
            inBuilding(
                    "buildings stay full",
                    tap,
                    returnKpa + Math.max(0, spareKpa) - consumer.fullKpa(),
                    levels.fillMarginKpa(),
                    FILL_REMEDY);
            inBuilding(
                    "radiators hold",
                    tap,
                    consumer.radiatorRatingKpa() - returnKpa,
                    grid.rules().radiatorMarginKpa(),
                    RADIATOR_REMEDY);
        }
    }

    private void standstill() {
        state = "standstill";
        for (int i = 0; i < grid.topology.reachedCount(); i++) {
            int node = grid.topology.nodeInOrder(i);
            atNode(
                    "no vacuum",
                    Rules.VACUUM,
                    node,
                    levels.staticKpa(node),
                    grid.rules().leastPressureKpa());
            rating(node, levels.staticKpa(node));
        }
        for (int tap = 0; tap < grid.consumers.length; tap++) {
            Consumer consumer = grid.consumers[tap];
            if (grid.reached(tap) && consumer.connection().dependent()) {
                double staticKpa = levels.staticKpa(grid.tapNodes[tap]);
                inBuilding(
                        "buildings stay full",
                        tap,
                        staticKpa - Water.GRAVITY_MS2 * consumer.heightM(),
                        levels.fillMarginKpa(),
                        FILL_REMEDY);
                inBuilding(
                        "radiators hold",
                        tap,
                        consumer.radiatorRatingKpa() - staticKpa,
                        grid.rules().radiatorMarginKpa(),
                        RADIATOR_REMEDY);
            }
        }
        close();
    }

    private void rating(int node, double pressureKpa) {
        double marginKpa = levels.ratingKpa() - pressureKpa;
        note(
                "pipe rating",
                grid.nodeId(node),
                marginKpa,
                0,
                Rules.OVER_PRESSURE.remedy().english());
        if (marginKpa < -ROUNDING_KPA) {
            boolean bearable = grid.rules().pipeRatingKpa() == null && pressureKpa <= Levels.HIGHEST_RATING_KPA;
            findings.fail(
                    bearable ? Rules.HIGH_PRESSURE : Rules.OVER_PRESSURE,
                    grid.nodeId(node),
                    -marginKpa,
                    () -> Text.fill(
                            "Node {} is under {} kPa in the {} state; the pipes are rated for {}.",
                            grid.nodeId(node),
                            pressureKpa,
                            state,
                            levels.ratingKpa()));
        }
    }

    private void atNode(String rule, Findings.Rule broken, int node, double marginKpa, double wantedKpa) {
        note(rule, grid.nodeId(node), marginKpa, wantedKpa, broken.remedy().english());
        if (marginKpa < -ROUNDING_KPA) {
            findings.fail(
                    broken,
                    grid.nodeId(node),
                    -marginKpa,
                    () -> Text.fill(
                            "Node {} is {} kPa short of the rule '{}' in the {} state.",
                            grid.nodeId(node),
                            -marginKpa,
                            rule,
                            state));
        } else {
            thin(rule, node, marginKpa, wantedKpa);
        }
    }

    private void inBuilding(String rule, int tap, double marginKpa, double wantedKpa, String remedy) {
        note(rule, grid.tapId(tap), marginKpa, wantedKpa, remedy);
        if (marginKpa >= 0) {
            thin(rule, grid.tapNodes[tap], marginKpa, wantedKpa);
        }
    }

    private void thin(String rule, int node, double marginKpa, double wantedKpa) {
        if (marginKpa < wantedKpa - ROUNDING_KPA) {
            findings.fail(
                    Rules.THIN_MARGIN,
                    grid.nodeId(node),
                    wantedKpa - marginKpa,
                    () -> Text.fill(
                            "At node {} the rule '{}' holds by {} kPa of the {} wanted, in the {} state.",
                            grid.nodeId(node),
                            rule,
                            marginKpa,
                            wantedKpa,
                            state));
        }
    }

    private void note(String rule, String subject, double marginKpa, double wantedKpa, String remedy) {
        Hydraulics.Margin known = tightest.get(rule);
        if (known == null || marginKpa < known.marginKpa()) {
            tightest.put(
                    rule, new Hydraulics.Margin(rule, state, subject, marginKpa, wantedKpa, remedy, null, null, null));
        }
    }

    private void close() {
        margins.addAll(tightest.values());
        tightest.clear();
    }
}
