package teplo.network.pressure;

import static teplo.network.pressure.MarginTable.ROUNDING_KPA;
import static teplo.text.Quantity.PRESSURE_KPA;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Connection;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.TapLimits;
import teplo.network.model.NetworkModel;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.physics.Water;
import teplo.text.Message;

/**
 * The rules for what holds the network's water inside buildings, in one state: dependent radiators, air heaters, and
 * the taps of an open system. Radiators that the node's own pressures drain or burst are left to their substation, which may first
 * change their connection.
 */
final class BuildingRules {
    private static final Findings.Rule BURST_RADIATORS =
            Findings.Rule.error("over-pressure", Message.of("network.remedy.held-radiators"));
    private static final Findings.Rule OVER_RATING = Findings.Rule.error("over-pressure", Aim.RADIATORS_HOLD.remedy());
    private static final Findings.Rule DRAINED = Findings.Rule.error("drained", Aim.BUILDINGS_FULL.remedy());
    private static final Findings.Rule BOILING_RADIATORS =
            Findings.Rule.error("boiling", Message.of("network.remedy.radiators-boil"));
    private static final Findings.Rule STRAINED_COILS =
            Findings.Rule.warning("high-pressure", Message.of("network.remedy.air-heaters-hold"));
    /** Unconfirmed. */
    private static final double USUAL_AIR_HEATER_KPA = 1200;

    private final NetworkModel model;
    private final PressureLevels levels;
    private final PressureLimits limits;
    private final List<NetworkState> states;
    private final MarginTable table;
    private final Findings.Builder findings;

    BuildingRules(
            PressureLevels levels,
            PressureLimits limits,
            List<NetworkState> states,
            MarginTable table,
            Findings.Builder findings) {
        this.levels = levels;
        this.limits = limits;
        this.states = states;
        this.table = table;
        this.findings = findings;
        model = levels.model();
    }

    /**
     * The pressure at ground level that keeps a building's top floor full and from boiling. Its substation reckons with the
     * regime's supply, but unmixed radiators take that of a hotter source.
     */
    static double fullKpa(Consumer consumer, double supplyC) {
        return Math.max(consumer.fullKpa(), unmixedKpa(consumer, supplyC));
    }

    private static double unmixedKpa(Consumer consumer, double supplyC) {
        return consumer.connection() == Connection.DIRECT ? liquidKpa(consumer, supplyC) : 0;
    }

    private static double liquidKpa(Consumer consumer, double waterC) {
        return Water.GRAVITY_MS2 * consumer.heightM() + Math.max(0, PressureLimits.boilsUnderKpa(waterC));
    }

    /** What its substation reckons with; off the design point, a cooler supply needs less. */
    private static double ownFullKpa(NetworkState state, Consumer consumer, double supplyC) {
        return state.point().name() == OperatingPoint.Name.OFF_DESIGN
                ? Math.min(consumer.fullKpa(), liquidKpa(consumer, supplyC))
                : consumer.fullKpa();
    }

    /** For radiators whose connection can no longer change. */
    void builtRadiators(NetworkState state, int tap, Hottest hottest) {
        Consumer consumer = model.consumer(tap);
        if (!consumer.connection().dependent()) {
            return;
        }
        String id = model.tapId(tap);
        int node = model.tapNode(tap);
        double returnKpa = levels.returnKpa(state, node);
        if (returnKpa > consumer.radiatorRatingKpa() + ROUNDING_KPA) {
            findings.fail(
                    OVER_RATING,
                    ElementKind.BUILDING,
                    id,
                    returnKpa - consumer.radiatorRatingKpa(),
                    Message.of("substation.radiators-over-pressure")
                            .name("building", id)
                            .quantity("pressure", PRESSURE_KPA, returnKpa)
                            .quantity("rating", PRESSURE_KPA, consumer.radiatorRatingKpa()));
        }
        double shortKpa = ownFullKpa(state, consumer, hottest.supplyC(node))
                - Math.max(returnKpa, levels.supplyKpa(state, node) - consumer.requiredDifferentialKpa());
        if (shortKpa > ROUNDING_KPA) {
            findings.fail(
                    DRAINED,
                    ElementKind.BUILDING,
                    id,
                    shortKpa,
                    Message.of("substation.drained")
                            .name("building", id)
                            .quantity("shortfall", PRESSURE_KPA, shortKpa));
        }
    }

    void running(NetworkState state, int tap, Hottest hottest) {
        Consumer consumer = model.consumer(tap);
        int node = model.tapNode(tap);
        double returnKpa = levels.returnKpa(state, node);
        if (consumer.connection().dependent()) {
            runningRadiators(
                    tap,
                    ownFullKpa(state, consumer, hottest.supplyC(node)),
                    hottest.supplyC(node),
                    returnKpa,
                    levels.supplyKpa(state, node) - consumer.requiredDifferentialKpa());
        }
        if (consumer.openTaps()) {
            taps(tap, Math.min(returnKpa, levels.supplyKpa(state, node)), returnKpa);
        }
        airHeatersHold(tap, Math.max(returnKpa, levels.supplyKpa(state, node)));
    }

    void standstill(int tap) {
        Consumer consumer = model.consumer(tap);
        double staticKpa = levels.staticKpa(model.tapNode(tap));
        if (consumer.connection().dependent()) {
            margin(Aim.BUILDINGS_FULL, tap, staticKpa - Water.GRAVITY_MS2 * consumer.heightM(), limits.fillMarginKpa());
            radiatorsHold(tap, staticKpa);
        }
        if (consumer.openTaps()) {
            taps(tap, staticKpa, staticKpa);
        }
        airHeatersHold(tap, staticKpa);
    }

    /** Where the return is too low, what the building has to spare is throttled behind it, up to {@code throttledKpa}. */
    private void runningRadiators(int tap, double ownKpa, double supplyC, double returnKpa, double throttledKpa) {
        Consumer consumer = model.consumer(tap);
        double wantedKpa = ownKpa + limits.fillMarginKpa();
        double heldKpa = Math.max(returnKpa, Math.min(wantedKpa, throttledKpa));
        double fullKpa = Math.max(ownKpa, unmixedKpa(consumer, supplyC));
        margin(Aim.BUILDINGS_FULL, tap, heldKpa - fullKpa, limits.fillMarginKpa());
        if (heldKpa >= ownKpa && heldKpa < fullKpa - ROUNDING_KPA) {
            findings.fail(
                    BOILING_RADIATORS,
                    ElementKind.BUILDING,
                    model.tapId(tap),
                    fullKpa - heldKpa,
                    Message.of("network.radiators-boil")
                            .name("building", model.tapId(tap))
                            .term("state", table.stateName())
                            .quantity("supply", TEMPERATURE_C, supplyC)
                            .quantity("short", PRESSURE_KPA, fullKpa - heldKpa));
        }
        radiatorsHold(tap, heldKpa);
        double ratingKpa = consumer.radiatorRatingKpa();
        if (returnKpa <= ratingKpa && heldKpa > ratingKpa + ROUNDING_KPA && returnKpa < ownKpa) {
            findings.fail(
                    BURST_RADIATORS,
                    ElementKind.BUILDING,
                    model.tapId(tap),
                    heldKpa - ratingKpa,
                    Message.of("network.held-over-rating")
                            .name("building", model.tapId(tap))
                            .term("state", table.stateName())
                            .quantity("held", PRESSURE_KPA, heldKpa)
                            .quantity("return", PRESSURE_KPA, returnKpa)
                            .quantity("rating", PRESSURE_KPA, ratingKpa));
        }
    }

    private void radiatorsHold(int tap, double pressureKpa) {
        margin(
                Aim.RADIATORS_HOLD,
                tap,
                model.consumer(tap).radiatorRatingKpa() - pressureKpa,
                model.rules().radiatorMarginKpa());
    }

    /** Taps have no margin of the network's where their substation boosts or reduces their pressure. */
    private void taps(int tap, double lowerKpa, double higherKpa) {
        int node = model.tapNode(tap);
        double heightM = model.consumer(tap).heightM();
        double staticKpa = levels.staticKpa(node);
        double lowestKpa = Double.POSITIVE_INFINITY;
        double highestKpa = staticKpa;
        for (NetworkState state : states) {
            double returnKpa = levels.returnKpa(state, node);
            lowestKpa = Math.min(lowestKpa, Math.min(returnKpa, levels.supplyKpa(state, node)));
            highestKpa = Math.max(highestKpa, returnKpa);
        }
        TapLimits taps = limits.taps();
        if (taps.boostKpa(heightM, lowestKpa, staticKpa) == 0) {
            margin(Aim.TAPS_REACHED, tap, lowerKpa - Water.GRAVITY_MS2 * heightM, limits.fillMarginKpa());
        }
        if (!taps.reduced(highestKpa)) {
            margin(
                    Aim.TAPS_HOLD,
                    tap,
                    taps.ratingKpa() - higherKpa,
                    model.rules().radiatorMarginKpa());
        }
    }

    private void airHeatersHold(int tap, double pressureKpa) {
        if (model.consumer(tap).ventilationKw() > 0 && pressureKpa > USUAL_AIR_HEATER_KPA + ROUNDING_KPA) {
            findings.fail(
                    STRAINED_COILS,
                    ElementKind.BUILDING,
                    model.tapId(tap),
                    pressureKpa - USUAL_AIR_HEATER_KPA,
                    Message.of("network.air-heaters-over-rating")
                            .name("building", model.tapId(tap))
                            .term("state", table.stateName())
                            .quantity("pressure", PRESSURE_KPA, pressureKpa)
                            .quantity("rating", PRESSURE_KPA, USUAL_AIR_HEATER_KPA));
        }
    }

    private void margin(Aim aim, int tap, double marginKpa, double wantedKpa) {
        table.note(aim, model.tapId(tap), marginKpa, wantedKpa);
        if (marginKpa >= -ROUNDING_KPA && marginKpa < wantedKpa - ROUNDING_KPA) {
            String node = model.nodeId(model.tapNode(tap));
            findings.fail(
                    table.thinMargin(aim),
                    ElementKind.NODE,
                    node,
                    wantedKpa - marginKpa,
                    Message.of("network.thin-margin-in-building")
                            .name("building", model.tapId(tap))
                            .name("node", node)
                            .term("rule", aim)
                            .term("state", table.stateName())
                            .quantity("margin", PRESSURE_KPA, marginKpa)
                            .quantity("wanted", PRESSURE_KPA, wantedKpa));
        }
    }
}
