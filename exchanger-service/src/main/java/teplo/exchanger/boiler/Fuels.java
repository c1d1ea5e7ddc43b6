package teplo.exchanger.boiler;

import static teplo.text.Quantity.ENERGY_MJ;

import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Boilers;
import teplo.contracts.design.Fuel;
import teplo.contracts.input.Nearest;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.FuelChoice;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Fuelling;
import teplo.contracts.stage.Fuelling.Kind;
import teplo.text.Message;

/** What a source burns, and how much of it. */
final class Fuels {
    private Fuels() {}

    /** The source's own figures, and the catalogue's for the rest. Refuses a fuel whose heat cannot be known. */
    static Kind of(Source source, Worksheet sheet) {
        FuelChoice given = source.fuel();
        String name = Fuelling.name(source);
        Kind listed = Fuelling.KINDS.find(sheet, name).orElse(null);
        String unit = given.unit();
        Double valueMj = given.heatingValueMj();
        if (valueMj == null) {
            if (listed == null) {
                throw Refusal.of(
                        "fuel.heatingValueMj",
                        Message.of("plant.unknown-fuel")
                                .name("fuel", name)
                                .message("hint", Nearest.hint(name, Fuelling.KINDS.keys())));
            }
            if (unit != null && !unit.strip().replace('³', '3').equalsIgnoreCase(listed.unit())) {
                throw Refusal.of(
                        "fuel.heatingValueMj",
                        Message.of("plant.other-unit")
                                .name("fuel", name)
                                .name("listed", listed.unit())
                                .name("unit", unit));
            }
            valueMj = listed.heatingValueMj();
            sheet.assume(Message.of("plant.assumed-heating-value")
                    .name("fuel", name)
                    .quantity("value", ENERGY_MJ, valueMj)
                    .name("unit", listed.unit()));
        }
        if (unit == null) {
            if (listed == null) {
                throw Refusal.of("fuel.unit", Message.of("plant.no-unit").name("fuel", name));
            }
            unit = listed.unit();
        }
        if (given.name() == null) {
            sheet.assume(
                    Fuelling.isHeatPump(source)
                            ? Message.of("plant.assumed-electricity")
                            : Message.of("plant.assumed-gas"));
        }
        double efficiency = Fuelling.efficiency(source, sheet);
        if (source.fuelEfficiency() == null) {
            sheet.assume(
                    Message.of("plant.assumed-efficiency").name("fuel", name).number("efficiency", efficiency));
        }
        return new Kind(name, unit, valueMj, efficiency);
    }

    /** The fuel for the design hour's heat; the year's is left open. */
    static Fuel atPeak(Kind kind, double heatKw, @Nullable Boilers boilers, Worksheet sheet) {
        sheet.section(
                Message.of("plant.fuel-section").name("fuel", kind.fuel()).name("unit", kind.unit()), "Heat balance");
        double perHour =
                hourly(sheet.step("Fuel an hour in the design weather", "B = 3.6 * Q / (eta * Hu)"), kind, heatKw);
        if (boilers != null) {
            hourly(
                    sheet.step("Fuel an hour with every boiler at its rating", "Bmax = 3.6 * Q / (eta * Hu)")
                            .norm("SP 89.13330, 13.3"),
                    kind,
                    boilers.installedKw());
        }
        return new Fuel(kind.fuel(), kind.unit(), kind.heatingValueMj(), kind.efficiency(), perHour, null);
    }

    private static double hourly(Worksheet.Entry step, Kind kind, double heatKw) {
        return step.with("Q", heatKw, "kW")
                .with("eta", kind.efficiency())
                .with("Hu", kind.heatingValueMj(), "MJ")
                .is(3.6 * heatKw / (kind.efficiency() * kind.heatingValueMj()));
    }

    /** What a source burns for each MWh of the whole system, of which it gives {@code share}. */
    static double perMwh(Kind kind, double share, Worksheet sheet) {
        return sheet.step("Fuel for each MWh of the system's year", "b = 3600 * share / (eta * Hu)")
                .with("share", share)
                .with("eta", kind.efficiency())
                .with("Hu", kind.heatingValueMj(), "MJ")
                .is(3600 * share / (kind.efficiency() * kind.heatingValueMj()));
    }
}
