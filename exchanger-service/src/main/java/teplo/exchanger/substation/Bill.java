package teplo.exchanger.substation;

import java.util.Arrays;
import teplo.contracts.design.Exchanger;
import teplo.contracts.design.Pump;
import teplo.contracts.design.Substation;
import teplo.contracts.project.HotWaterScheme;
import teplo.contracts.stage.Findings;
import teplo.text.Text;

/** Lists a substation's equipment. Pumps and tanks are rounded up to stock sizes, so that equal items merge. */
final class Bill {
    private static final String FITTINGS = "Substation equipment";
    private static final double[] STOCK = {1, 1.6, 2.5, 4, 6.3, 10};

    private Bill() {}

    static void list(Substation substation, Findings.Builder bill) {
        for (Exchanger heater : substation.exchangers()) {
            bill.material("Heat exchangers", heater.model(), heater.parallelUnits(), "pcs");
        }
        if (substation.elevator() != null) {
            bill.material(FITTINGS, "Elevator no. " + substation.elevator().number(), 1, "pcs");
        }
        if (substation.elevator() != null && substation.elevator().orificeDiameterMm() != null) {
            bill.material(FITTINGS, "Orifice plate, drilled as scheduled", 1, "pcs");
        }
        Pump pump = substation.heating() == null ? null : substation.heating().pump();
        if (pump != null) {
            bill.material(
                    "Pumps",
                    Text.fill(
                            "Building {} pump, up to {} m³/h at {} m",
                            pump.role(),
                            stock(pump.flowM3H()),
                            stock(pump.headM())),
                    pump.working() + pump.spare(),
                    "pcs");
        }
        if (substation.orifice() != null) {
            bill.material(
                    FITTINGS,
                    "Orifice plate, drilled as scheduled",
                    substation.orifice().plateCount(),
                    "pcs");
            if (substation.orifice().needsRegulator()) {
                bill.material(FITTINGS, "Differential-pressure regulator", 1, "pcs");
            }
        }
        if (substation.backPressureKpa() != null) {
            bill.material(FITTINGS, "Back-pressure valve", 1, "pcs");
        }
        if (substation.hotWaterScheme() == HotWaterScheme.OPEN) {
            bill.material(FITTINGS, "Thermostatic mixer for tap water", 1, "pcs");
        }
        Substation.Tank tank =
                substation.tapWater() == null ? null : substation.tapWater().tank();
        if (tank != null) {
            bill.material(FITTINGS, Text.fill("Hot-water tank, {} m³", stock(tank.volumeM3())), tank.count(), "pcs");
        }
        if (substation.meter() != null) {
            bill.material(
                    FITTINGS,
                    "Water meter DN" + substation.meter().nominalDiameterMm() + ", "
                            + substation.meter().meterType(),
                    substation.meter().count(),
                    "pcs");
        }
        if (substation.airHeaters() != null) {
            bill.material(
                    "Air heaters and emitters",
                    "Air heater " + substation.airHeaters().model(),
                    substation.airHeaters().count(),
                    "pcs");
        }
        for (Substation.Emitters emitters : substation.emitters()) {
            bill.material(
                    "Air heaters and emitters",
                    "Emitter " + emitters.model() + ", " + emitters.unit(),
                    (double) emitters.count() * emitters.units(),
                    "pcs");
        }
    }

    private static double stock(double needed) {
        double decade = Math.pow(10, Math.floor(Math.log10(Math.max(needed, 0.1))));
        return decade
                * Arrays.stream(STOCK)
                        .filter(size -> size * decade >= needed)
                        .findFirst()
                        .orElse(10);
    }
}
