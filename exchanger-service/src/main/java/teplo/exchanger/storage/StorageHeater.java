package teplo.exchanger.storage;

import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TRANSFER_W_M2_K;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Balance;
import teplo.exchanger.balance.Flow;
import teplo.exchanger.balance.FluidStream;
import teplo.exchanger.sizing.Sizing;
import teplo.text.Message;

/** Chooses equal tanks with a coil in each. */
public final class StorageHeater {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "storage-heater",
            "Storage heater",
            "Model and number of tanks with a water or steam coil, by the coil's area and the volume to store.",
            Input.class,
            StorageHeater::size);
    public static final Catalogue<Model> MODELS =
            new Catalogue<>("storage-heaters", "Storage heaters", Model.class, Sizing.UNCONFIRMED, "name");
    private static final int MOST_UNITS = 10;

    /** A tank. */
    public record Model(
            @Doc("Name") String name,
            @Doc("Area of the coil") @Range(above = 0) double areaM2,
            @Doc("Volume") @Range(above = 0) double volumeM3) {}

    /** What the coil sees: mixed water at the outlet temperature, or the handbook's mean of inlet and outlet. */
    public enum Mixing {
        MIXED,
        HANDBOOK
    }

    /** The coil's stream, the tank's, and the choice. */
    public record Input(
            @Doc("Duty") @Range(above = 0) @Nullable Double dutyKw,
            @Doc("In the coil") FluidStream hot,
            @Doc("In the tank") FluidStream cold,

            @Doc(value = "Overall coefficient", help = "Steel: 290 with water, 700 with steam")
            @Range(above = 0)
            @Nullable
            Double overallCoefficientWM2K,

            @Doc("Model of the tank") @Default("mixed") Mixing tank,

            @Doc("Hours of flow to store") @Default("0") @Range(min = 0)
            double storageHours,

            @Doc("Least spare area") @Default("10") @Range(min = 0)
            double minMarginPercent,

            @Doc("Fewest units") @Default("1") @Range(min = 1, max = MOST_UNITS)
            int minUnits,

            @Doc(value = "Models", help = "The catalogue's, if left out") @Items(min = 1) @Nullable
            List<Model> models) {}

    /** The reply; the area and the volume are totals. */
    public record Result(
            double dutyKw,
            String model,
            int unitCount,
            double overallCoefficientWM2K,
            double meanDifferenceK,
            double requiredAreaM2,
            double requiredVolumeM3,
            double areaM2,
            double volumeM3,
            double marginPercent,
            Flow hot,
            Flow cold) {}

    private StorageHeater() {}

    public static Result size(Input in, Worksheet sheet) {
        Balance balance = Balance.of(in.dutyKw, in.hot.given("hot"), in.cold.given("cold"), sheet);
        Flow hot = balance.hot();
        Flow cold = balance.cold();
        sheet.section("Storage heater", "heat balance of a tank with a coil");
        if (in.tank == Mixing.MIXED && hot.outletC() <= cold.outletC()) {
            throw Refusal.of(
                    "hot.outletC",
                    Message.of("storage-heater.outlet-below-tank")
                            .quantity("value", TEMPERATURE_C, hot.outletC())
                            .quantity("tank", TEMPERATURE_C, cold.outletC()));
        }
        double differenceK = in.tank == Mixing.MIXED
                ? Balance.logMeanK(hot.inletC(), cold.outletC(), hot.outletC(), cold.outletC(), sheet)
                : sheet.step("Mean difference", "dt = th - tc")
                        .with("th", hot.meanC(), "°C")
                        .with("tc", cold.meanC(), "°C")
                        .is(hot.meanC() - cold.meanC(), "K");
        if (in.tank == Mixing.HANDBOOK) {
            sheet.warn(Message.of("storage-heater.handbook-difference"));
        }
        double overall = Objects.requireNonNullElse(
                in.overallCoefficientWM2K, in.hot.fluid().at("hot").steam() ? 700.0 : 290.0);
        if (in.overallCoefficientWM2K == null) {
            sheet.assume(
                    Message.of("storage-heater.assumed-coefficient").quantity("coefficient", TRANSFER_W_M2_K, overall));
        }
        if (in.models == null) {
            sheet.assume(Message.of("storage-heater.assumed-catalogue"));
        }
        double requiredM2 = Sizing.requiredAreaM2(balance.dutyKw(), overall, differenceK, sheet);
        double density =
                in.storageHours == 0 ? 1000 : in.cold.fluid().at("cold").densityKgM3(cold.outletC());
        double requiredM3 = sheet.step("Volume to store", "V = G * 3600 * h / rho")
                .with("G", cold.flowKgS(), "kg/s")
                .with("h", in.storageHours, "h")
                .with("rho", density, "kg/m³")
                .is(cold.flowKgS() * 3600 * in.storageHours / density, "m³");
        ToIntFunction<Model> count = model -> Math.max(
                in.minUnits,
                Sizing.wholeUnits(Math.max(
                        requiredM2 * (1 + in.minMarginPercent / 100) / model.areaM2, requiredM3 / model.volumeM3)));
        Model model = Collections.min(
                in.models == null ? MODELS.rows(sheet) : in.models,
                Comparator.comparingInt(count).thenComparingDouble(Model::areaM2));
        int units = count.applyAsInt(model);
        if (units > MOST_UNITS) {
            throw Refusal.of(
                    "dutyKw",
                    Message.of("storage-heater.too-many-tanks")
                            .count("count", units)
                            .count("most", MOST_UNITS));
        }
        sheet.note(
                "Choice",
                Message.of("storage-heater.choice").count("count", units).name("model", model.name));
        return new Result(
                balance.dutyKw(),
                model.name,
                units,
                overall,
                differenceK,
                requiredM2,
                requiredM3,
                units * model.areaM2,
                units * model.volumeM3,
                Sizing.marginPercent(units * model.areaM2, requiredM2, sheet),
                hot,
                cold);
    }
}
