package teplo.network.pressure;

import static teplo.network.pressure.MarginTable.ROUNDING_KPA;
import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.PRESSURE_KPA;
import static teplo.text.Quantity.PRESSURE_MPA;

import java.util.Objects;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.stage.Findings;
import teplo.network.model.LaidDevice;
import teplo.network.model.NetworkModel;
import teplo.network.state.NetworkState;
import teplo.text.Message;

/** The rules for the two lines in one state: at nodes, along pipes, at devices and at pumps. */
final class LineRules {
    private static final Findings.Rule BOILING = Findings.Rule.error("boiling", Aim.NO_BOILING.remedy());
    private static final Findings.Rule VACUUM = Findings.Rule.error("vacuum", Aim.NO_VACUUM.remedy());
    private static final Findings.Rule SUCTION = Findings.Rule.error("vacuum", Aim.BOOSTER_SUCTION.remedy());
    private static final Findings.Rule OVER_PRESSURE = Findings.Rule.error("over-pressure", Aim.PIPE_RATING.remedy());
    private static final Findings.Rule HIGH_PRESSURE = Findings.Rule.warning(
            "high-pressure",
            Message.of("network.remedy.high-pressure")
                    .quantity("rating", PRESSURE_MPA, PressureLimits.HIGHEST_RATING_KPA / 1000));
    /** Cooler water boils only in a vacuum. */
    private static final double NEAR_BOILING_C = 99;

    private final NetworkModel model;
    private final NetworkRules rules;
    private final PressureLevels levels;
    private final PressureLimits limits;
    private final MarginTable table;
    private final Findings.Builder findings;

    LineRules(PressureLevels levels, PressureLimits limits, MarginTable table, Findings.Builder findings) {
        this.levels = levels;
        this.limits = limits;
        this.table = table;
        this.findings = findings;
        model = levels.model();
        rules = model.rules();
    }

    void running(NetworkState state, Hottest hottest) {
        for (Reading reading : Reading.running(levels, state)) {
            if (reading.mayBeLowest()) {
                liquid(reading, hottest.boilingKpa(reading.node()), hottest.returnC(reading));
            }
            filledAndWhole(reading);
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            if (PumpPressures.runs(state, s)) {
                pumps(s, PumpPressures.of(levels, state, s), hottest);
            }
        }
        BoosterPressures.running(levels, state, hottest).forEach(this::booster);
    }

    void standstill() {
        Reading.standstill(levels).forEach(this::filledAndWhole);
    }

    private void liquid(Reading reading, double supplyBoilsKpa, double returnC) {
        double supplySpareKpa = reading.supplyKpa() - supplyBoilsKpa;
        double returnSpareKpa = returnC > NEAR_BOILING_C || reading.returnKpa() < 0
                ? reading.returnKpa() - PressureLimits.boilsUnderKpa(returnC)
                : Double.POSITIVE_INFINITY;
        atLeast(
                Aim.NO_BOILING,
                BOILING,
                reading,
                returnSpareKpa < supplySpareKpa ? reading.returnKpa() : reading.supplyKpa(),
                Math.min(supplySpareKpa, returnSpareKpa),
                rules.boilingMarginKpa());
    }

    private void filledAndWhole(Reading reading) {
        if (reading.mayBeLowest()) {
            atLeast(Aim.NO_VACUUM, VACUUM, reading, reading.lowerKpa(), reading.lowerKpa(), rules.leastPressureKpa());
        }
        if (reading.mayBeHighest()) {
            double pressureKpa = reading.higherKpa();
            table.note(Aim.PIPE_RATING, id(reading), limits.ratingKpa() - pressureKpa, 0);
            if (pressureKpa > limits.ratingKpa() + ROUNDING_KPA) {
                fail(overRating(pressureKpa), reading, pressureKpa - limits.ratingKpa(), overRatingText(reading));
            }
        }
    }

    private void pumps(int source, PumpPressures pumps, Hottest hottest) {
        int node = model.sourceNode(source);
        Reading atNode = new Reading(node, null, pumps.supplyKpa(), pumps.inletKpa());
        double suctionKpa = PumpPressures.leastInletKpa(model, hottest.returnC(node));
        atLeast(Aim.PUMP_SUCTION, VACUUM, atNode, pumps.inletKpa(), pumps.inletKpa() - suctionKpa, 0);
        double overKpa = pumps.outletKpa() - limits.ratingKpa();
        table.note(Aim.PUMP_OUTLET, model.nodeId(node), -overKpa, 0);
        if (overKpa > ROUNDING_KPA) {
            fail(
                    overRating(pumps.outletKpa()),
                    atNode,
                    overKpa,
                    model.pumps(source) != null
                            ? pumpsOverRatingText(model.source(source).id(), pumps.outletKpa())
                            : Message.of("network.pump-over-rating")
                                    .name("source", model.source(source).id())
                                    .name("node", model.nodeId(node))
                                    .term("state", table.stateName())
                                    .quantity("outlet", PRESSURE_KPA, pumps.outletKpa())
                                    .quantity("pressure", PRESSURE_KPA, atNode.higherKpa())
                                    .quantity("plantLoss", DIFFERENTIAL_KPA, rules.plantLossKpa())
                                    .quantity("rating", PRESSURE_KPA, limits.ratingKpa()));
        }
    }

    private void booster(BoosterPressures pumps) {
        Reading inlet = Reading.at(pumps.device(), pumps.inletKpa());
        atLeast(Aim.BOOSTER_SUCTION, SUCTION, inlet, pumps.inletKpa(), pumps.inletKpa() - pumps.leastInletKpa(), 0);
        double overKpa = pumps.outletKpa() - limits.ratingKpa();
        table.note(Aim.PUMP_OUTLET, id(inlet), -overKpa, 0);
        if (overKpa > ROUNDING_KPA) {
            fail(overRating(pumps.outletKpa()), inlet, overKpa, pumpsOverRatingText(id(inlet), pumps.outletKpa()));
        }
    }

    private Message pumpsOverRatingText(String owner, double outletKpa) {
        return Message.of("network.installed-over-rating")
                .name("owner", owner)
                .term("state", table.stateName())
                .quantity("outlet", PRESSURE_KPA, outletKpa)
                .quantity("rating", PRESSURE_KPA, limits.ratingKpa());
    }

    private Findings.Rule overRating(double pressureKpa) {
        return pressureKpa <= limits.bearableKpa() + ROUNDING_KPA ? HIGH_PRESSURE : OVER_PRESSURE;
    }

    private void atLeast(
            Aim aim, Findings.Rule broken, Reading reading, double pressureKpa, double marginKpa, double wantedKpa) {
        table.note(aim, id(reading), marginKpa, wantedKpa);
        if (marginKpa < -ROUNDING_KPA) {
            fail(broken, reading, -marginKpa, brokenText(aim, reading, pressureKpa, -marginKpa));
        } else if (marginKpa < wantedKpa - ROUNDING_KPA) {
            fail(table.thinMargin(aim), reading, wantedKpa - marginKpa, thinText(aim, reading, marginKpa, wantedKpa));
        }
    }

    private void fail(Findings.Rule rule, Reading reading, double shortKpa, Message text) {
        ElementKind kind = reading.device() != null
                ? ElementKind.DEVICE
                : reading.bend() != null ? ElementKind.PIPE : ElementKind.NODE;
        findings.fail(rule, kind, id(reading), shortKpa, text);
    }

    private String id(Reading reading) {
        Bend bend = reading.bend();
        LaidDevice device = reading.device();
        if (device != null) {
            return device.id();
        }
        return bend == null ? model.nodeId(reading.node()) : model.pipeId(bend.pipe());
    }

    private Message brokenText(Aim aim, Reading reading, double pressureKpa, double shortKpa) {
        return reading.isNode()
                ? Message.of("network.rule-broken")
                        .name("node", id(reading))
                        .term("rule", aim)
                        .term("state", table.stateName())
                        .quantity("short", PRESSURE_KPA, shortKpa)
                : Message.of("network.rule-broken-at-bend")
                        .message("bend", name(reading, aim))
                        .term("rule", aim)
                        .term("state", table.stateName())
                        .quantity("pressure", PRESSURE_KPA, pressureKpa)
                        .quantity("short", PRESSURE_KPA, shortKpa);
    }

    private Message thinText(Aim aim, Reading reading, double marginKpa, double wantedKpa) {
        return reading.isNode()
                ? Message.of("network.thin-margin")
                        .name("node", id(reading))
                        .term("rule", aim)
                        .term("state", table.stateName())
                        .quantity("margin", PRESSURE_KPA, marginKpa)
                        .quantity("wanted", PRESSURE_KPA, wantedKpa)
                : Message.of("network.thin-margin-at-bend")
                        .message("bend", name(reading, aim))
                        .term("rule", aim)
                        .term("state", table.stateName())
                        .quantity("margin", PRESSURE_KPA, marginKpa)
                        .quantity("wanted", PRESSURE_KPA, wantedKpa);
    }

    private Message overRatingText(Reading reading) {
        return reading.isNode()
                ? Message.of("network.over-rating")
                        .name("node", id(reading))
                        .term("state", table.stateName())
                        .quantity("pressure", PRESSURE_KPA, reading.higherKpa())
                        .quantity("rating", PRESSURE_KPA, limits.ratingKpa())
                : Message.of("network.over-rating-at-bend")
                        .message("bend", name(reading, Aim.PIPE_RATING))
                        .term("state", table.stateName())
                        .quantity("pressure", PRESSURE_KPA, reading.higherKpa())
                        .quantity("rating", PRESSURE_KPA, limits.ratingKpa());
    }

    /** Of a place that is no node. A booster's suction is read at its inlet, whichever side that is. */
    private Message name(Reading reading, Aim aim) {
        LaidDevice device = reading.device();
        if (device != null) {
            return Message.of("network.device-side")
                    .term("side", device.fromNode() && aim != Aim.BOOSTER_SUCTION ? "outlet" : "inlet")
                    .name("device", device.id());
        }
        Bend bend = Objects.requireNonNull(reading.bend());
        return Message.of("network.bend")
                .name("pipe", model.pipeId(bend.pipe()))
                .name("node", model.nodeId(model.from(bend.pipe())))
                .quantity("distance", LENGTH_M, bend.ground().share() * model.lengthM(bend.pipe()))
                .quantity("elevation", LENGTH_M, bend.ground().elevationM());
    }
}
