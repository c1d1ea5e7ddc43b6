package teplo.exchanger.boiler;

import static teplo.text.Quantity.ENERGY_MJ;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.design.Boilers;
import teplo.contracts.design.Fuel;
import teplo.contracts.input.Nearest;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.FuelChoice;
import teplo.contracts.project.Source;
import teplo.exchanger.sizing.Sizing;
import teplo.text.Message;

/** What a source burns, and how much of it. */
public final class Fuels {
    public static final Catalogue<Kind> KINDS =
            new Catalogue<>("fuels", "Boiler fuels", Kind.class, Sizing.UNCONFIRMED, "fuel");

    private static final String USUAL = "natural-gas";
    private static final String ELECTRICITY = "electricity";
    private static final double USUAL_EFFICIENCY = 0.92;
    /** No flame gives more, even with all its vapour condensed. */
    private static final double MOST_BOILER_EFFICIENCY = 1.2;

    /** A fuel, with its lower heating value and the efficiency of a boiler that burns it. */
    public record Kind(
            String fuel,
            String unit,
            @Range(min = 0.1, max = 200_000) double heatingValueMj,
            @Range(min = 0.1, max = MOST_BOILER_EFFICIENCY) double efficiency) {}

    private Fuels() {}

    /** Whether it gives more heat for its fuel than a boiler can. */
    static boolean isHeatPump(Source source) {
        Double efficiency = source.fuelEfficiency();
        return efficiency != null
                && efficiency > (ELECTRICITY.equalsIgnoreCase(source.fuel().name()) ? 1 : MOST_BOILER_EFFICIENCY);
    }

    /** The source's own figures, and the catalogue's for the rest. Refuses a fuel whose heat cannot be known. */
    static Kind of(Source source, Worksheet sheet) {
        FuelChoice given = source.fuel();
        String name = Objects.requireNonNullElse(given.name(), isHeatPump(source) ? ELECTRICITY : USUAL);
        Kind listed = KINDS.find(sheet, name).orElse(null);
        String unit = given.unit();
        Double valueMj = given.heatingValueMj();
        if (valueMj == null) {
            if (listed == null) {
                throw Refusal.of(
                        "fuel.heatingValueMj",
                        Message.of("plant.unknown-fuel")
                                .name("fuel", name)
                                .message("hint", Nearest.hint(name, KINDS.keys())));
            }
            if (unit != null && !unit.strip().replace('³', '3').equalsIgnoreCase(listed.unit)) {
                throw Refusal.of(
                        "fuel.heatingValueMj",
                        Message.of("plant.other-unit")
                                .name("fuel", name)
                                .name("listed", listed.unit)
                                .name("unit", unit));
            }
            valueMj = listed.heatingValueMj;
            sheet.assume(Message.of("plant.assumed-heating-value")
                    .name("fuel", name)
                    .quantity("value", ENERGY_MJ, valueMj)
                    .name("unit", listed.unit));
        }
        if (unit == null) {
            if (listed == null) {
                throw Refusal.of("fuel.unit", Message.of("plant.no-unit").name("fuel", name));
            }
            unit = listed.unit;
        }
        if (given.name() == null) {
            sheet.assume(
                    isHeatPump(source) ? Message.of("plant.assumed-electricity") : Message.of("plant.assumed-gas"));
        }
        Double efficiency = source.fuelEfficiency();
        if (efficiency == null) {
            efficiency = listed == null ? USUAL_EFFICIENCY : listed.efficiency;
            sheet.assume(
                    Message.of("plant.assumed-efficiency").name("fuel", name).number("efficiency", efficiency));
        }
        return new Kind(name, unit, valueMj, efficiency);
    }

    /** The fuel for the design hour's heat; the year's is left open. */
    static Fuel atPeak(Kind kind, double heatKw, @Nullable Boilers boilers, Worksheet sheet) {
        sheet.section(Message.of("plant.fuel-section").name("fuel", kind.fuel).name("unit", kind.unit), "Heat balance");
        double perHour =
                hourly(sheet.step("Fuel an hour in the design weather", "B = 3.6 * Q / (eta * Hu)"), kind, heatKw);
        if (boilers != null) {
            hourly(
                    sheet.step("Fuel an hour with every boiler at its rating", "Bmax = 3.6 * Q / (eta * Hu)")
                            .norm("SP 89.13330, 13.3"),
                    kind,
                    boilers.installedKw());
        }
        return new Fuel(kind.fuel, kind.unit, kind.heatingValueMj, kind.efficiency, perHour, null);
    }

    private static double hourly(Worksheet.Entry step, Kind kind, double heatKw) {
        return step.with("Q", heatKw, "kW")
                .with("eta", kind.efficiency)
                .with("Hu", kind.heatingValueMj, "MJ")
                .is(3.6 * heatKw / (kind.efficiency * kind.heatingValueMj));
    }

    /** What a source burns for each MWh of the whole system, of which it gives {@code share}. */
    static double perMwh(Kind kind, double share, Worksheet sheet) {
        return sheet.step("Fuel for each MWh of the system's year", "b = 3600 * share / (eta * Hu)")
                .with("share", share)
                .with("eta", kind.efficiency)
                .with("Hu", kind.heatingValueMj, "MJ")
                .is(3600 * share / (kind.efficiency * kind.heatingValueMj));
    }
}
