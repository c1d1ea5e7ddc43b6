package teplo.demand.regulation;

import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.demand.regulation.VentilationInput.ColdAir;
import teplo.demand.regulation.VentilationInput.Control;
import teplo.demand.regulation.VentilationInput.Reference;
import teplo.physics.Roots;
import teplo.text.Message;

/** The return from an air heater whose coefficient goes as the water flow to the power 0.15. */
public final class VentilationReturn {
    public static final Calculation<VentilationInput> CALCULATION = new Calculation<>(
            "ventilation-return",
            "Return from ventilation",
            "Return temperature and flow of an air heater in the warm, middle and cold ranges of control, for a season or one point.",
            VentilationInput.class,
            VentilationReturn::compute);
    private static final double FROST_SAFE_RETURN_C = 20;
    private static final double FREEZING_C = 0;

    /** The heater at one outdoor temperature. */
    public record Row(
            double outdoorC,
            Control range,
            double supplyC,
            double returnC,
            double relativeLoad,
            double relativeFlow,
            @Nullable Double flowKgS) {}

    /** The reply. */
    public record Result(List<Row> points) {}

    /** An air heater, by its design state. */
    public record Heater(
            Reference design,
            double indoorC,
            ColdAir coldAir,
            @Nullable Double loadKw) {
        /** The heater at a point of a schedule. */
        public Row at(Schedule schedule, double outdoorC, Worksheet sheet) {
            double supplyC = schedule.at(outdoorC, sheet.scratch()).supplyC();
            Schedule.State knee = schedule.breakPoint();
            if (outdoorC < design.outdoorC()) {
                return at(Control.COLD, design, outdoorC, supplyC, sheet);
            }
            if (knee == null || outdoorC <= Math.max(knee.outdoorC(), design.outdoorC())) {
                return at(Control.MIDDLE, design, outdoorC, supplyC, sheet);
            }
            Reference reference = design;
            if (knee.outdoorC() > design.outdoorC()) {
                reference = new Reference(
                        knee.outdoorC(),
                        knee.supplyC(),
                        at(Control.MIDDLE, design, knee.outdoorC(), knee.supplyC(), sheet.scratch()).returnC);
            }
            return at(Control.WARM, reference, outdoorC, supplyC, sheet);
        }

        private Row at(Control range, Reference reference, double outdoorC, double supplyC, Worksheet sheet) {
            sheet.section(
                    Message.of("regulation.at-outdoor-in-range")
                            .quantity("outdoor", TEMPERATURE_C, outdoorC)
                            .term("range", range),
                    Schedule.SOURCE);
            double spreadK = reference.supplyC() - reference.returnC();
            double load = range == Control.COLD
                    ? sheet.found("Load over the reference's", "held, as the air flow is cut or mixed")
                            .is(1)
                    : sheet.step("Load over the reference's", "L = (ti - t) / (ti - tr)")
                            .with("ti", indoorC, "°C")
                            .with("t", outdoorC, "°C")
                            .with("tr", reference.outdoorC(), "°C")
                            .is((indoorC - outdoorC) / (indoorC - reference.outdoorC()));
            double airC = range == Control.COLD && coldAir == ColdAir.RECIRCULATED ? reference.outdoorC() : outdoorC;
            double returnC = range == Control.MIDDLE
                    ? sheet.step("Return", "x = T1 - Sr * L")
                            .with("T1", supplyC, "°C")
                            .with("Sr", spreadK, "K")
                            .with("L", load)
                            .is(supplyC - spreadK * load, "°C")
                    : throttled(reference, airC, supplyC, load, sheet);
            double ofDesign = range == Control.COLD ? 1 : (indoorC - outdoorC) / (indoorC - design.outdoorC());
            double designK = design.supplyC() - design.returnC();
            double flow = sheet.step("Relative flow", "W = L * S / (T1 - x)")
                    .with("L", ofDesign)
                    .with("S", designK, "K")
                    .with("T1", supplyC, "°C")
                    .with("x", returnC, "°C")
                    .is(ofDesign * designK / (supplyC - returnC));
            if (returnC < FROST_SAFE_RETURN_C && outdoorC < FREEZING_C) {
                sheet.warn(
                        Message.of("regulation.coil-may-freeze").quantity("least", TEMPERATURE_C, FROST_SAFE_RETURN_C));
            }
            if (flow > 1 + 1e-9) {
                sheet.warn(Message.of("regulation.over-design-flow"));
            }
            return new Row(
                    outdoorC,
                    range,
                    supplyC,
                    returnC,
                    ofDesign,
                    flow,
                    loadKw == null ? null : Schedule.flowKgS(loadKw * ofDesign, supplyC, returnC, sheet));
        }

        private double throttled(Reference reference, double airC, double supplyC, double load, Worksheet sheet) {
            double referenceK = (reference.supplyC() + reference.returnC() - reference.outdoorC() - indoorC) / 2;
            double lowestC = Math.max(airC, FREEZING_C);
            if (referenceK <= 0) {
                throw Refusal.of("reference.supplyC", Message.of("regulation.reference-not-warmer"));
            }
            double spreadK = reference.supplyC() - reference.returnC();
            DoubleUnaryOperator given =
                    x -> (supplyC + x - airC - indoorC) / 2 / referenceK * Math.pow(spreadK / (supplyC - x), 0.15);
            double wanted = Math.pow(load, 0.85);
            if (supplyC <= Math.max(indoorC, lowestC) + 1e-6 || given.applyAsDouble(supplyC - 1e-9) < wanted) {
                throw Refusal.of(
                        "supplyC",
                        Message.of("regulation.too-cool-for-load").quantity("given", TEMPERATURE_C, supplyC));
            }
            if (given.applyAsDouble(lowestC) >= wanted) {
                sheet.warn(Message.of("regulation.no-root").quantity("freezing", TEMPERATURE_C, FREEZING_C));
                return sheet.found("Return", "the lower bound").is(lowestC, "°C");
            }
            double returnC = sheet.found("Return", "x that solves the heater's equation, checked in the next two steps")
                    .is(Roots.find(x -> given.applyAsDouble(x) - wanted, lowestC, supplyC - 1e-9), "°C");
            sheet.step("Left side", "y = ((T1 + x) / 2 - (ta + ti) / 2) / Hr * (Sr / (T1 - x))^0.15")
                    .with("T1", supplyC, "°C")
                    .with("x", returnC, "°C")
                    .with("ta", airC, "°C")
                    .with("ti", indoorC, "°C")
                    .with("Hr", referenceK, "K")
                    .with("Sr", spreadK, "K")
                    .is(given.applyAsDouble(returnC));
            sheet.step("Right side", "y = L^0.85").with("L", load).is(wanted);
            return returnC;
        }
    }

    private VentilationReturn() {}

    public static Result compute(VentilationInput in, Worksheet sheet) {
        if (in.schedule() == null) {
            return new Result(List.of(onePoint(in, sheet)));
        }
        Schedule schedule = Schedule.nested(in.schedule(), sheet);
        double ventilationC = Objects.requireNonNullElse(in.ventilationOutdoorC(), schedule.designC());
        if (ventilationC < schedule.designC()) {
            throw Refusal.of(
                    "ventilationOutdoorC",
                    Message.of("climate.below-design")
                            .quantity("given", TEMPERATURE_C, ventilationC)
                            .quantity("design", TEMPERATURE_C, schedule.designC()));
        }
        Schedule.State state = schedule.at(ventilationC, sheet.scratch());
        double returnC = Objects.requireNonNullElse(in.ventilationReturnC(), state.returnC());
        if (!(returnC > schedule.indoorC() && returnC < state.supplyC())) {
            throw Refusal.of(
                    "ventilationReturnC",
                    Message.of("regulation.not-between-indoor-and-supply")
                            .quantity("given", TEMPERATURE_C, returnC)
                            .quantity("indoor", TEMPERATURE_C, schedule.indoorC())
                            .quantity("supply", TEMPERATURE_C, state.supplyC()));
        }
        Heater heater = new Heater(
                new Reference(ventilationC, state.supplyC(), returnC),
                schedule.indoorC(),
                in.coldAir(),
                in.ventilationKw());
        return new Result(schedule.outdoorPoints(in.outdoorTemperaturesC()).stream()
                .map(outdoorC -> heater.at(schedule, outdoorC, sheet))
                .toList());
    }

    private static Row onePoint(VentilationInput in, Worksheet sheet) {
        Reference reference = Objects.requireNonNull(in.reference());
        Control range = Objects.requireNonNull(in.range());
        double outdoorC = Objects.requireNonNull(in.outdoorC());
        double indoorC = Objects.requireNonNullElse(in.indoorC(), 18.0);
        boolean cold = range == Control.COLD;
        new Problems()
                .require(
                        reference.outdoorC() < indoorC,
                        "reference.outdoorC",
                        Message.of("regulation.not-below-indoor").quantity("indoor", TEMPERATURE_C, indoorC))
                .require(
                        !cold || outdoorC <= reference.outdoorC(),
                        "outdoorC",
                        Message.of("regulation.outside-cold-range")
                                .quantity("given", TEMPERATURE_C, outdoorC)
                                .quantity("reference", TEMPERATURE_C, reference.outdoorC()))
                .require(
                        cold || (outdoorC >= reference.outdoorC() && outdoorC < indoorC),
                        "outdoorC",
                        Message.of("regulation.outside-range")
                                .quantity("given", TEMPERATURE_C, outdoorC)
                                .quantity("reference", TEMPERATURE_C, reference.outdoorC())
                                .quantity("indoor", TEMPERATURE_C, indoorC))
                .throwIfAny();
        return new Heater(reference, indoorC, in.coldAir(), in.ventilationKw())
                .at(range, reference, outdoorC, Objects.requireNonNullElse(in.supplyC(), reference.supplyC()), sheet);
    }
}
