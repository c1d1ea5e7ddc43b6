package teplo.demand.regulation;

import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TEMPERATURE_DIFFERENCE_K;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.physics.MeanDifference;
import teplo.physics.Roots;
import teplo.text.Message;

/** The return from a parallel tap-water heater that is sized at the break point and throttled in colder weather. */
public final class HotWaterReturn {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "hot-water-return",
            "Return from a hot-water heater",
            "Return temperature and flow of a parallel counterflow heater as the supply rises above its floor, for a season or one supply temperature.",
            Input.class,
            HotWaterReturn::compute);
    private static final double LEAST_APPROACH_K = 5;

    /** A season with {@code schedule}, or one {@code supplyC}. */
    public record Input(
            @Doc("Temperature schedule, for a whole season") @Nullable
            ScheduleInput schedule,

            @Doc("Outdoor temperatures to tabulate") @Items(min = 1) @Range(min = -70, max = 40) @Nullable
            List<Double> outdoorTemperaturesC,

            @Doc("Supply, for one point") @Range(min = 1, max = 200) @Nullable
            Double supplyC,

            @Doc(value = "Lowest supply, for one point", help = "70 °C, if left out")
            @Range(min = 1, max = 200)
            @Nullable
            Double minSupplyC,

            @Doc("Hot water") @Default("55") @Range(min = 1, max = 100)
            double hotWaterC,

            @Doc("Cold water") @Default("5") @Range(min = 0, max = 100)
            double coldWaterC,

            @Doc("Return at the break point") @Default("30") @Range(min = 0, max = 200)
            double hotWaterReturnC,

            @Doc("Hot-water load") @Range(min = 0) @Nullable Double hotWaterKw) {
        public Input {
            if (schedule == null
                    ? supplyC == null || outdoorTemperaturesC != null
                    : supplyC != null || minSupplyC != null) {
                throw Refusal.of("schedule", Message.of("regulation.schedule-or-supply"));
            }
        }
    }

    /** The heater at one supply temperature. */
    public record Row(
            @Nullable Double outdoorC,
            double supplyC,
            double returnC,
            double meanDifferenceK,
            double relativeFlow,
            @Nullable Double flowKgS) {}

    /** The reply. */
    public record Result(List<Row> points) {}

    /** A heater, by its state at the break point. */
    public record Heater(
            double floorC,
            double floorReturnC,
            double hotC,
            double coldC,
            @Nullable Double loadKw) {
        public Row at(@Nullable Double outdoorC, double supplyC, Worksheet sheet) {
            sheet.section(
                    Message.of("regulation.at-supply").quantity("supply", TEMPERATURE_C, supplyC), Schedule.SOURCE);
            double referenceK = sheet.found("Mean difference at the break point", "logarithmic, in counterflow")
                    .with("a", floorC - hotC, "K")
                    .with("b", floorReturnC - coldC, "K")
                    .is(meanK(floorC, floorReturnC), "K");
            double spreadK = floorC - floorReturnC;
            DoubleUnaryOperator excess = x -> meanK(supplyC, x) / referenceK * Math.sqrt(spreadK / (supplyC - x)) - 1;
            double lowestC = coldC + 1e-12;
            double returnC = sheet.found("Return", "x that solves LM / LMr * sqrt(W) = 1")
                    .is(
                            supplyC <= floorC
                                    ? floorReturnC
                                    : excess.applyAsDouble(lowestC) >= 0
                                            ? lowestC
                                            : Roots.find(excess, lowestC, supplyC - 1e-9),
                            "°C");
            double meanK = sheet.found("Mean difference", "logarithmic, in counterflow")
                    .with("a", supplyC - hotC, "K")
                    .with("b", returnC - coldC, "K")
                    .is(meanK(supplyC, returnC), "K");
            double flow = sheet.step("Relative flow", "W = (T1r - T2r) / (T1 - x)")
                    .with("T1r", floorC, "°C")
                    .with("T2r", floorReturnC, "°C")
                    .with("T1", supplyC, "°C")
                    .with("x", returnC, "°C")
                    .is(spreadK / (supplyC - returnC));
            sheet.step("Check", "y = LM / LMr * sqrt(W)")
                    .with("LM", meanK, "K")
                    .with("LMr", referenceK, "K")
                    .with("W", flow)
                    .is(meanK / referenceK * Math.sqrt(flow));
            return new Row(
                    outdoorC,
                    supplyC,
                    returnC,
                    meanK,
                    flow,
                    loadKw == null ? null : Schedule.flowKgS(loadKw, supplyC, returnC, sheet));
        }

        private double meanK(double supplyC, double returnC) {
            return MeanDifference.logMeanK(supplyC - hotC, returnC - coldC);
        }
    }

    private HotWaterReturn() {}

    public static Result compute(Input in, Worksheet sheet) {
        Schedule schedule = in.schedule() == null ? null : Schedule.nested(in.schedule(), sheet);
        double floorC = Objects.requireNonNullElse(in.minSupplyC(), 70.0);
        if (schedule != null) {
            Schedule.State knee = schedule.breakPoint();
            if (knee == null) {
                throw Refusal.of("hotWaterC", Message.of("regulation.needs-floor"));
            }
            floorC = knee.supplyC();
        }

        new Problems()
                .require(
                        in.hotWaterC() > in.coldWaterC() && in.hotWaterC() < floorC,
                        "hotWaterC",
                        between(in.hotWaterC(), in.coldWaterC(), floorC))
                .require(
                        in.hotWaterReturnC() > in.coldWaterC() && in.hotWaterReturnC() < floorC,
                        "hotWaterReturnC",
                        between(in.hotWaterReturnC(), in.coldWaterC(), floorC))
                .require(
                        in.supplyC() == null || in.supplyC() >= floorC,
                        "supplyC",
                        Message.of("regulation.below-floor").quantity("lowest", TEMPERATURE_C, floorC))
                .throwIfAny();
        if (floorC - in.hotWaterC() < LEAST_APPROACH_K) {
            sheet.warn(Message.of("regulation.close-approach")
                    .quantity("least", TEMPERATURE_DIFFERENCE_K, LEAST_APPROACH_K));
        }
        Heater heater = new Heater(floorC, in.hotWaterReturnC(), in.hotWaterC(), in.coldWaterC(), in.hotWaterKw());
        if (schedule == null) {
            return new Result(List.of(heater.at(null, Objects.requireNonNull(in.supplyC()), sheet)));
        }
        return new Result(schedule.outdoorPoints(in.outdoorTemperaturesC()).stream()
                .map(outdoorC -> heater.at(
                        outdoorC, schedule.at(outdoorC, sheet.scratch()).supplyC(), sheet))
                .toList());
    }

    private static Message between(double givenC, double coldC, double floorC) {
        return Message.of("regulation.not-between-cold-and-floor")
                .quantity("given", TEMPERATURE_C, givenC)
                .quantity("cold", TEMPERATURE_C, coldC)
                .quantity("lowest", TEMPERATURE_C, floorC);
    }
}
