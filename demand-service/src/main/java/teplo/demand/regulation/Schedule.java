package teplo.demand.regulation;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.stage.HeatingCurve;
import teplo.demand.climate.City;
import teplo.demand.climate.OutdoorPoints;
import teplo.physics.Roots;
import teplo.physics.Water;
import teplo.text.Message;

/** Supply and return temperatures against the weather, under central control by the heating load. */
public final class Schedule {
    public static final Calculation<ScheduleInput> CALCULATION = new Calculation<>(
            "temperature-schedule",
            "Temperature schedule",
            "Supply, return and radiator temperatures against the weather, with the break point, and the corrected schedule of an open system (Sokolov's equations).",
            ScheduleInput.class,
            (in, sheet) -> of(in, sheet).tabulate(sheet));
    static final String SOURCE = "Sokolov, District Heating and Heat Networks";
    private static final double USUAL_FLOOR_C = 70;
    private static final double CUSTOMARY_SUPPLY_C = 150;
    private static final double HOTTEST_RADIATOR_C = 105;

    private final ScheduleInput in;
    private final HeatingCurve curve;
    private final double designC;
    private final double radiatorDifferenceK;
    private final boolean held;
    private final @Nullable State breakPoint;

    /** The schedule at one outdoor temperature; {@code uncutSupplyC} is the supply with no floor. */
    public record State(
            double outdoorC,
            double relativeLoad,
            double relativeFlow,
            double supplyC,
            double returnC,
            double radiatorSupplyC,
            double uncutSupplyC) {}

    /** The reply. */
    public record Result(
            double radiatorDifferenceK,
            double mixingRatio,
            @Nullable Double balanceRatio,
            @Nullable State breakPoint,
            List<State> points) {}

    private Schedule(ScheduleInput in, boolean held, Worksheet sheet) {
        this.in = in;
        this.held = held;
        curve = new HeatingCurve(in.indoorC(), in.supplyC(), in.returnC(), in.radiatorC());
        designC = City.designC(in.designOutdoorC(), City.named(in.city(), sheet));
        if (in.supplyC() > CUSTOMARY_SUPPLY_C) {
            sheet.warn(Message.of("regulation.hot-supply")
                    .quantity("supply", TEMPERATURE_C, in.supplyC())
                    .quantity("customary", TEMPERATURE_C, CUSTOMARY_SUPPLY_C));
        }
        if (in.radiatorC() > HOTTEST_RADIATOR_C) {
            sheet.warn(Message.of("regulation.hot-radiators")
                    .quantity("radiators", TEMPERATURE_C, in.radiatorC())
                    .quantity("allowed", TEMPERATURE_C, HOTTEST_RADIATOR_C));
        }
        sheet.section("Schedule", SOURCE);
        radiatorDifferenceK = sheet.step("Radiators over the room, at design", "D = (T3 + T2) / 2 - ti")
                .with("T3", in.radiatorC(), "°C")
                .with("T2", in.returnC(), "°C")
                .with("ti", in.indoorC(), "°C")
                .is(curve.overRoomsK(), "K");
        breakPoint = findBreak(sheet);
    }

    public static Schedule of(ScheduleInput in, Worksheet sheet) {
        return new Schedule(in, false, sheet);
    }

    /** A supply held at its design temperature all year, with each building throttling its own flow. */
    public static Schedule held(ScheduleInput in, Worksheet sheet) {
        return new Schedule(in, true, sheet);
    }

    public double designC() {
        return designC;
    }

    public double indoorC() {
        return in.indoorC();
    }

    /** Absent when the supply has no floor. */
    public @Nullable State breakPoint() {
        return breakPoint;
    }

    /** The outdoor temperatures to tabulate: these, else the schedule's own, else the usual ones. */
    public List<Double> outdoorPoints(@Nullable List<Double> given) {
        List<Double> points =
                OutdoorPoints.of(given != null ? given : in.outdoorTemperaturesC(), City.SEASON_END_C, designC);
        if (Collections.max(points) >= in.indoorC()) {
            throw Refusal.of(
                    "outdoorTemperaturesC",
                    Message.of("regulation.not-colder-than-indoor")
                            .quantity("outdoor", TEMPERATURE_C, Collections.max(points))
                            .quantity("indoor", TEMPERATURE_C, in.indoorC()));
        }
        return points;
    }

    public Result tabulate(Worksheet sheet) {
        double mixing = sheet.step("Mixing ratio", "u = (T1 - T2) / (T3 - T2) - 1")
                .with("T1", in.supplyC(), "°C")
                .with("T2", in.returnC(), "°C")
                .with("T3", in.radiatorC(), "°C")
                .is((in.supplyC() - in.returnC()) / (in.radiatorC() - in.returnC()) - 1);
        List<State> points = new ArrayList<>();
        for (double outdoorC : outdoorPoints(null)) {
            sheet.section(Message.of("climate.at-outdoor").quantity("outdoor", TEMPERATURE_C, outdoorC), SOURCE);
            State state = at(outdoorC, sheet);
            if (state.returnC < in.indoorC()) {
                sheet.warn(Message.of("regulation.return-below-room"));
            }
            points.add(state);
        }
        return new Result(
                radiatorDifferenceK,
                mixing,
                in.openSystem() == null ? null : in.openSystem().balanceRatio(),
                breakPoint,
                points);
    }

    public State at(double outdoorC, Worksheet sheet) {
        State free = uncut(outdoorC, sheet);
        if (breakPoint == null || outdoorC <= breakPoint.outdoorC) {
            return free;
        }
        if (held) {
            double flow = free.relativeLoad * (in.supplyC() - in.returnC()) / (in.supplyC() - free.returnC);
            return new State(
                    outdoorC, free.relativeLoad, flow, in.supplyC(), free.returnC, free.radiatorSupplyC, free.supplyC);
        }
        sheet.note(
                "Floor",
                Message.of("regulation.at-floor")
                        .quantity("supply", TEMPERATURE_C, breakPoint.supplyC)
                        .quantity("return", TEMPERATURE_C, breakPoint.returnC));
        return new State(
                outdoorC,
                free.relativeLoad,
                breakPoint.relativeFlow,
                breakPoint.supplyC,
                breakPoint.returnC,
                breakPoint.radiatorSupplyC,
                free.supplyC);
    }

    private @Nullable State findBreak(Worksheet sheet) {
        Worksheet trial = sheet.scratch();
        if (held) {
            return uncut(designC, trial);
        }
        double usualC = in.openSystem() != null
                ? in.openSystem().hotWaterC()
                : in.supplyC() > USUAL_FLOOR_C ? USUAL_FLOOR_C : 0;
        double floorC = Objects.requireNonNullElse(in.minSupplyC(), usualC);
        double warmestC = in.indoorC() - 1e-9;
        if (floorC <= in.indoorC() || uncut(warmestC, trial).supplyC >= floorC) {
            return null;
        }
        double outdoorC = sheet.found("Break point", "the outdoor temperature at which the supply equals its floor")
                .with("floor", floorC, "°C")
                .is(Roots.find(t -> uncut(t, trial).supplyC - floorC, designC, warmestC), "°C");
        State found = uncut(outdoorC, sheet);
        return new State(
                outdoorC, found.relativeLoad, found.relativeFlow, floorC, found.returnC, found.radiatorSupplyC, floorC);
    }

    private State uncut(double outdoorC, Worksheet sheet) {
        double ti = in.indoorC();
        double spreadK = in.supplyC() - in.returnC();
        double radiatorK = in.radiatorC() - in.returnC();
        double load = sheet.step("Relative load", "q = (ti - t) / (ti - td)")
                .with("ti", ti, "°C")
                .with("t", outdoorC, "°C")
                .with("td", designC, "°C")
                .is((ti - outdoorC) / (ti - designC));
        double meanC = sheet.step("Mean radiator water", "M = ti + D * q^0.8")
                .with("ti", ti, "°C")
                .with("D", radiatorDifferenceK, "K")
                .with("q", load)
                .is(curve.meanC(load), "°C");
        double flow = relativeFlow(load, radiatorK, sheet);
        double supplyC = sheet.step("Supply", "t1 = M + (S - R / 2) * q / W")
                .with("M", meanC, "°C")
                .with("S", spreadK, "K")
                .with("R", radiatorK, "K")
                .with("q", load)
                .with("W", flow)
                .is(curve.supplyC(load, flow), "°C");
        double returnC = sheet.step("Return", "t2 = M - R / 2 * q / W")
                .with("M", meanC, "°C")
                .with("R", radiatorK, "K")
                .with("q", load)
                .with("W", flow)
                .is(curve.returnC(load, flow), "°C");
        double radiatorC = sheet.step("Supply to the radiators", "t3 = M + R / 2 * q / W")
                .with("M", meanC, "°C")
                .with("R", radiatorK, "K")
                .with("q", load)
                .with("W", flow)
                .is(curve.radiatorC(load, flow), "°C");
        return new State(outdoorC, load, flow, supplyC, returnC, radiatorC, supplyC);
    }

    private double relativeFlow(double load, double radiatorK, Worksheet sheet) {
        ScheduleInput.Open open = in.openSystem();
        if (open == null) {
            return in.flowExponent() == 0
                    ? 1
                    : sheet.step("Relative flow", "W = q^m")
                            .with("q", load)
                            .with("m", in.flowExponent())
                            .is(Math.pow(load, in.flowExponent()));
        }
        if (curve.returnC(load, 1) >= open.hotWaterC()) {
            return sheet.found("Relative flow", "the return alone is hot enough for the taps")
                    .is(1);
        }
        double g = sheet.step("Draw", "g = r / (th - tc)")
                .with("r", open.balanceRatio())
                .with("th", open.hotWaterC(), "°C")
                .with("tc", open.coldWaterC(), "°C")
                .is(open.drawPerK(), "1/K");
        return sheet.step("Relative flow", "W = (1 - g * R / 2) / (1 + g * (th - ti) / q - g * D / q^0.2)")
                .with("g", g, "1/K")
                .with("R", radiatorK, "K")
                .with("th", open.hotWaterC(), "°C")
                .with("ti", in.indoorC(), "°C")
                .with("q", load)
                .with("D", radiatorDifferenceK, "K")
                .is(curve.flowBesideTaps(load, open.hotWaterC(), g));
    }

    /** The schedule that stands in another input under {@code schedule}. */
    static Schedule nested(ScheduleInput in, Worksheet sheet) {
        try {
            return of(in, sheet);
        } catch (Refusal refusal) {
            throw new Refusal(new Problems().addAll("schedule", null, refusal).list());
        }
    }

    /** The network water that carries a load between two temperatures. */
    public static double flowKgS(double loadKw, double supplyC, double returnC, Worksheet sheet) {
        double capacity = Water.heatCapacityJKgK(Math.max(0, Math.min(Water.MAX_C, (supplyC + returnC) / 2))) / 1000;
        return sheet.step("Flow", "G = Q / (cp * (t1 - t2))")
                .with("Q", loadKw, "kW")
                .with("cp", capacity, "kJ/(kg·K)")
                .with("t1", supplyC, "°C")
                .with("t2", returnC, "°C")
                .is(loadKw / (capacity * (supplyC - returnC)), "kg/s");
    }
}
