package teplo.network.pressure;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.PRESSURE_KPA;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Hydraulics;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Findings;
import teplo.network.model.NetworkModel;
import teplo.network.state.NetworkState;
import teplo.network.state.StateChecks;
import teplo.text.Message;
import teplo.text.Text;

/** Tries every rule of the pressure diagram in each state and at standstill, and keeps each one's tightest place. */
public final class PressureRules {
    private static final String STANDSTILL = "standstill";

    /** A building that lacks more than this of its differential, or than a tenth of a small one, is starved. */
    static final double STARVED_KPA = 0.5;

    private final NetworkModel model;
    private final PressureLevels levels;
    private final String stateName;
    private final Findings.Builder findings;
    private final MarginTable table;
    private final LineRules lines;
    private final BuildingRules buildings;

    private PressureRules(
            PressureLevels levels,
            PressureLimits limits,
            List<NetworkState> states,
            String stateName,
            Findings.Builder findings) {
        this.levels = levels;
        this.stateName = stateName;
        this.findings = findings;
        model = levels.model();
        table = new MarginTable(stateName);
        lines = new LineRules(levels, limits, table, findings);
        buildings = new BuildingRules(levels, limits, states, table, findings);
    }

    public static List<Hydraulics.Margin> check(
            PressureLevels levels, List<NetworkState> states, Findings.Builder findings) {
        NetworkModel model = levels.model();
        PressureLimits limits = PressureLimits.of(model, states);
        Hottest hottest = new Hottest(model, states);
        PlasticPipes plastic = new PlasticPipes(levels, hottest);
        plastic.checkTemperatures(findings);
        if (model.rules().tapRatingKpa() == null
                && IntStream.range(0, model.tapCount())
                        .anyMatch(tap -> model.consumer(tap).openTaps())) {
            findings.assume(Message.of("network.default.tap-rating")
                    .quantity("rating", PRESSURE_KPA, limits.taps().ratingKpa()));
        }
        List<Hydraulics.Margin> margins = new ArrayList<>();
        for (NetworkState state : states) {
            PressureRules rules = new PressureRules(
                    levels, limits, states, Text.name(state.point().name()), findings);
            margins.addAll(rules.running(state, hottest, plastic, tap -> true));
        }
        margins.addAll(new PressureRules(levels, limits, states, STANDSTILL, findings).standstill(plastic));
        return margins;
    }

    /**
     * The rules for one state of a finished design. No substation answers it, so the radiators are judged here.
     *
     * @param regulated the taps that need their required differential
     */
    public static void checkAlone(
            PressureLevels levels, NetworkState state, IntPredicate regulated, Findings.Builder findings) {
        NetworkModel model = levels.model();
        List<NetworkState> states = List.of(state);
        Hottest hottest = new Hottest(model, states);
        PlasticPipes plastic = new PlasticPipes(levels, hottest);
        plastic.checkTemperatures(findings);
        PressureRules rules = new PressureRules(
                levels,
                PressureLimits.of(model, states),
                states,
                Text.name(state.point().name()),
                findings);
        rules.running(state, hottest, plastic, regulated);
        IntStream.range(0, model.tapCount())
                .filter(state.connectivity()::reaches)
                .forEach(tap -> rules.buildings.builtRadiators(state, tap, hottest));
    }

    private List<Hydraulics.Margin> running(
            NetworkState state, Hottest hottest, PlasticPipes plastic, IntPredicate regulated) {
        lines.running(state, hottest);
        plastic.checkPressures((pipe, line) -> levels.highestKpa(state, line, pipe), table, findings);
        IntStream.range(0, model.tapCount())
                .filter(state.connectivity()::reaches)
                .forEach(tap -> {
                    if (regulated.test(tap)) {
                        building(state, tap);
                    }
                    buildings.running(state, tap, hottest);
                });
        return table.rows();
    }

    private void building(NetworkState state, int tap) {
        Consumer consumer = model.consumer(tap);
        String id = model.tapId(tap);
        double hasKpa = levels.leastDifferentialKpa(state, tap);
        double spareKpa = hasKpa - consumer.requiredDifferentialKpa();
        table.note(Aim.BUILDINGS_FED, id, spareKpa, 0);
        if (-spareKpa > Math.min(STARVED_KPA, consumer.requiredDifferentialKpa() / 10)) {
            findings.fail(
                    StateChecks.STARVED,
                    ElementKind.BUILDING,
                    id,
                    -spareKpa,
                    state.ownPeakLoss().tapKpa().get(tap) > 0
                            ? Message.of("network.starved-at-own-peak")
                                    .name("building", id)
                                    .quantity("peak", FLOW_KG_S, consumer.ownPeakKgS())
                                    .quantity("has", DIFFERENTIAL_KPA, hasKpa)
                                    .quantity("needs", DIFFERENTIAL_KPA, consumer.requiredDifferentialKpa())
                            : Message.of("network.starved")
                                    .name("building", id)
                                    .term("state", stateName)
                                    .quantity("has", DIFFERENTIAL_KPA, hasKpa)
                                    .quantity("needs", DIFFERENTIAL_KPA, consumer.requiredDifferentialKpa()));
        }
    }

    private List<Hydraulics.Margin> standstill(PlasticPipes plastic) {
        lines.standstill();
        plastic.checkPressures((pipe, line) -> levels.highestStaticKpa(pipe), table, findings);
        IntStream.range(0, model.tapCount()).filter(model.asDrawn()::reaches).forEach(buildings::standstill);
        return table.rows();
    }
}
