package teplo.network.pressure;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.PRESSURE_KPA;
import static teplo.text.Quantity.PRESSURE_MPA;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Findings;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;
import teplo.network.state.NetworkState;
import teplo.network.state.StateChecks;
import teplo.physics.Water;
import teplo.text.Message;
import teplo.text.Text;

/** Tries every rule of the pressure diagram in each state and at standstill, and keeps each one's tightest place. */
public final class PressureRules {
    private static final double ROUNDING_KPA = 0.01;
    private static final String STANDSTILL = "standstill";

    private static final Findings.Rule BOILING = Findings.Rule.error("boiling", Message.of("network.remedy.boiling"));
    private static final Findings.Rule VACUUM = Findings.Rule.error("vacuum", Message.of("network.remedy.vacuum"));
    private static final Findings.Rule OVER_PRESSURE =
            Findings.Rule.error("over-pressure", Message.of("network.remedy.over-pressure"));
    private static final Findings.Rule HIGH_PRESSURE = Findings.Rule.warning(
            "high-pressure",
            Message.of("network.remedy.high-pressure")
                    .quantity("rating", PRESSURE_MPA, PressureLimits.HIGHEST_RATING_KPA / 1000));
    private static final Findings.Rule THIN_MARGIN =
            Findings.Rule.warning("thin-margin", Message.of("network.remedy.thin-margin"));

    /** A row of the table of margins. */
    private enum Aim {
        NO_BOILING,
        NO_VACUUM,
        PIPE_RATING,
        PUMP_SUCTION,
        BUILDINGS_FED,
        BUILDINGS_FULL,
        RADIATORS_HOLD;

        Message remedy() {
            return switch (this) {
                case NO_BOILING -> BOILING.remedy();
                case NO_VACUUM, PUMP_SUCTION -> VACUUM.remedy();
                case PIPE_RATING -> OVER_PRESSURE.remedy();
                case BUILDINGS_FED -> StateChecks.STARVED.remedy();
                case BUILDINGS_FULL -> Message.of("network.remedy.buildings-full");
                case RADIATORS_HOLD -> Message.of("network.remedy.radiators-hold");
            };
        }
    }

    private record Place(String id, double marginKpa, double wantedKpa) {}

    private final NetworkModel model;
    private final PressureLevels levels;
    private final PressureLimits limits;
    private final String stateName;
    private final Findings.Builder findings;
    private final Map<Aim, Place> tightest = new LinkedHashMap<>();

    private PressureRules(PressureLevels levels, PressureLimits limits, String stateName, Findings.Builder findings) {
        this.levels = levels;
        this.limits = limits;
        this.stateName = stateName;
        this.findings = findings;
        model = levels.model();
    }

    /** Failures inside a building are left to its substation, which may first change its connection. */
    public static List<Hydraulics.Margin> check(
            PressureLevels levels, List<NetworkState> states, Findings.Builder findings) {
        PressureLimits limits = PressureLimits.of(levels.model(), states);
        List<Hydraulics.Margin> margins = new ArrayList<>();
        for (NetworkState state : states) {
            PressureRules rules =
                    new PressureRules(levels, limits, Text.name(state.point().name()), findings);
            margins.addAll(rules.running(state, returnC(state, states)));
        }
        margins.addAll(new PressureRules(levels, limits, STANDSTILL, findings).standstill());
        return margins;
    }

    /** By node. A state that carries no heat is given the hottest return of those that do, or else of its own pipes. */
    private static Values returnC(NetworkState state, List<NetworkState> states) {
        if (state.heat() != null) {
            return state.heat().back().nodeC();
        }
        int nodes = state.connectivity().model().nodeCount();
        return states.stream()
                .filter(other -> other.heat() != null)
                .map(other -> other.requireHeat().back().nodeC())
                .reduce((first, second) -> Values.of(nodes, node -> Math.max(first.get(node), second.get(node))))
                .orElseGet(() -> Values.filled(
                        nodes,
                        state.hydraulics().water().returnC().stream().max().orElse(Water.MIN_C)));
    }

    private List<Hydraulics.Margin> running(NetworkState state, Values returnC) {
        NetworkRules rules = model.rules();
        Topology topology = state.connectivity().topology();
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            double supplyKpa = levels.supplyKpa(state, node);
            double returnKpa = levels.returnKpa(state, node);
            double returnBoilsKpa = returnC.get(node) > 99 || returnKpa < 0
                    ? PressureLimits.boilsUnderKpa(returnC.get(node))
                    : -Double.MAX_VALUE;
            double liquidKpa = Math.min(supplyKpa - limits.boilingKpa(), returnKpa - returnBoilsKpa);
            atNode(Aim.NO_BOILING, BOILING, node, liquidKpa, rules.boilingMarginKpa());
            atNode(Aim.NO_VACUUM, VACUUM, node, Math.min(supplyKpa, returnKpa), rules.leastPressureKpa());
            rating(node, Math.max(supplyKpa, returnKpa));
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            int node = model.sourceNode(s);
            atNode(Aim.PUMP_SUCTION, VACUUM, node, levels.returnKpa(state, node) - limits.suctionKpa(), 0);
            rating(node, levels.supplyKpa(state, node) + rules.plantLossKpa());
        }
        IntStream.range(0, model.tapCount())
                .filter(state.connectivity()::reaches)
                .forEach(tap -> building(state, tap));
        return margins();
    }

    private void building(NetworkState state, int tap) {
        Consumer consumer = model.consumer(tap);
        String id = model.tapId(tap);
        int node = model.tapNode(tap);
        double hasKpa = levels.differentialKpa(state, node);
        double spareKpa = hasKpa - consumer.requiredDifferentialKpa();
        note(Aim.BUILDINGS_FED, id, spareKpa, 0);
        if (spareKpa < -ROUNDING_KPA) {
            findings.fail(
                    StateChecks.STARVED,
                    ElementKind.BUILDING,
                    id,
                    -spareKpa,
                    Message.of("network.starved")
                            .name("building", id)
                            .term("state", stateName)
                            .quantity("has", DIFFERENTIAL_KPA, hasKpa)
                            .quantity("needs", DIFFERENTIAL_KPA, consumer.requiredDifferentialKpa()));
        }
        if (consumer.connection().dependent()) {
            double returnKpa = levels.returnKpa(state, node);
            radiators(tap, returnKpa + Math.max(0, spareKpa) - consumer.fullKpa(), returnKpa);
        }
    }

    private List<Hydraulics.Margin> standstill() {
        Topology topology = model.asDrawn().topology();
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            atNode(
                    Aim.NO_VACUUM,
                    VACUUM,
                    node,
                    levels.staticKpa(node),
                    model.rules().leastPressureKpa());
            rating(node, levels.staticKpa(node));
        }
        for (int tap = 0; tap < model.tapCount(); tap++) {
            Consumer consumer = model.consumer(tap);
            if (model.asDrawn().reaches(tap) && consumer.connection().dependent()) {
                double staticKpa = levels.staticKpa(model.tapNode(tap));
                radiators(tap, staticKpa - Water.GRAVITY_MS2 * consumer.heightM(), staticKpa);
            }
        }
        return margins();
    }

    private void radiators(int tap, double overTopKpa, double pressureKpa) {
        inBuilding(Aim.BUILDINGS_FULL, tap, overTopKpa, limits.fillMarginKpa());
        inBuilding(
                Aim.RADIATORS_HOLD,
                tap,
                model.consumer(tap).radiatorRatingKpa() - pressureKpa,
                model.rules().radiatorMarginKpa());
    }

    private void rating(int node, double pressureKpa) {
        String id = model.nodeId(node);
        double marginKpa = limits.ratingKpa() - pressureKpa;
        note(Aim.PIPE_RATING, id, marginKpa, 0);
        if (marginKpa < -ROUNDING_KPA) {
            boolean bearable =
                    model.rules().pipeRatingKpa() == null && pressureKpa <= PressureLimits.HIGHEST_RATING_KPA;
            findings.fail(
                    bearable ? HIGH_PRESSURE : OVER_PRESSURE,
                    ElementKind.NODE,
                    id,
                    -marginKpa,
                    Message.of("network.over-rating")
                            .name("node", id)
                            .term("state", stateName)
                            .quantity("pressure", PRESSURE_KPA, pressureKpa)
                            .quantity("rating", PRESSURE_KPA, limits.ratingKpa()));
        }
    }

    private void atNode(Aim aim, Findings.Rule broken, int node, double marginKpa, double wantedKpa) {
        String id = model.nodeId(node);
        note(aim, id, marginKpa, wantedKpa);
        if (marginKpa < -ROUNDING_KPA) {
            findings.fail(
                    broken,
                    ElementKind.NODE,
                    id,
                    -marginKpa,
                    Message.of("network.rule-broken")
                            .name("node", id)
                            .term("rule", aim)
                            .term("state", stateName)
                            .quantity("short", PRESSURE_KPA, -marginKpa));
        } else {
            thin(aim, node, marginKpa, wantedKpa);
        }
    }

    private void inBuilding(Aim aim, int tap, double marginKpa, double wantedKpa) {
        note(aim, model.tapId(tap), marginKpa, wantedKpa);
        if (marginKpa >= 0) {
            thin(aim, model.tapNode(tap), marginKpa, wantedKpa);
        }
    }

    private void thin(Aim aim, int node, double marginKpa, double wantedKpa) {
        if (marginKpa < wantedKpa - ROUNDING_KPA) {
            String id = model.nodeId(node);
            findings.fail(
                    THIN_MARGIN,
                    ElementKind.NODE,
                    id,
                    wantedKpa - marginKpa,
                    Message.of("network.thin-margin")
                            .name("node", id)
                            .term("rule", aim)
                            .term("state", stateName)
                            .quantity("margin", PRESSURE_KPA, marginKpa)
                            .quantity("wanted", PRESSURE_KPA, wantedKpa));
        }
    }

    private void note(Aim aim, String id, double marginKpa, double wantedKpa) {
        Place known = tightest.get(aim);
        if (known == null || marginKpa < known.marginKpa) {
            tightest.put(aim, new Place(id, marginKpa, wantedKpa));
        }
    }

    private List<Hydraulics.Margin> margins() {
        Message state = Message.of("network.margin-state").term("state", stateName);
        List<Hydraulics.Margin> margins = new ArrayList<>();
        tightest.forEach((aim, place) -> {
            Message rule = Message.of("network.margin-rule").term("rule", aim);
            Message remedy = aim.remedy();
            margins.add(new Hydraulics.Margin(
                    rule.english(),
                    stateName,
                    place.id,
                    place.marginKpa,
                    place.wantedKpa,
                    remedy.english(),
                    rule,
                    state,
                    remedy));
        });
        return margins;
    }
}
