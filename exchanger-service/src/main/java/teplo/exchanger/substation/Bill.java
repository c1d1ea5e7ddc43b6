package teplo.exchanger.substation;

import static teplo.text.Quantity.FLOW_M3_H;
import static teplo.text.Quantity.HEAD_M;
import static teplo.text.Quantity.VOLUME_M3;

import java.util.Arrays;
import teplo.contracts.design.Meter;
import teplo.contracts.design.Pump;
import teplo.contracts.design.Substation;
import teplo.contracts.project.HotWaterScheme;
import teplo.contracts.stage.Article;
import teplo.contracts.stage.Article.Kind;
import teplo.contracts.stage.Findings;
import teplo.text.Message;
import teplo.text.Text;

/** Lists a substation's equipment. Pumps and tanks are rounded up to stock sizes, so that equal items merge. */
final class Bill {

    private static final double[] STOCK = {1, 1.6, 2.5, 4, 6.3, 10};

    private static final Message ORIFICE = Message.of("substation.item.orifice");
    private static final Message DP_REGULATOR = Message.of("substation.item.dp-regulator");
    private static final Message BACK_PRESSURE_VALVE = Message.of("substation.item.back-pressure-valve");
    private static final Message MIXER = Message.of("substation.item.mixer");

    private Bill() {}

    static void list(Plan plan, Findings.Builder bill) {
        Substation substation = plan.substation();
        for (Heater heater : plan.heaters()) {
            bill.material(heater.article(), heater.item(), heater.exchanger().parallelUnits());
        }
        if (substation.elevator() != null) {
            elevator(substation.elevator(), bill);
        }
        Pump pump = substation.heating() == null ? null : substation.heating().pump();
        if (pump != null) {
            pump(pump, bill);
        }
        if (substation.orifice() != null) {
            bill.material(
                    Article.of(Kind.ORIFICE), ORIFICE, substation.orifice().plateCount());
            if (substation.orifice().needsRegulator()) {
                bill.material(Article.of(Kind.DP_REGULATOR), DP_REGULATOR, 1);
            }
        }
        if (substation.backPressureKpa() != null) {
            bill.material(Article.of(Kind.BACK_PRESSURE_VALVE), BACK_PRESSURE_VALVE, 1);
        }
        if (substation.hotWaterScheme() == HotWaterScheme.OPEN) {
            bill.material(Article.of(Kind.MIXER), MIXER, 1);
        }
        Substation.Tank tank =
                substation.tapWater() == null ? null : substation.tapWater().tank();
        if (tank != null) {
            tank(tank, bill);
        }
        if (substation.meter() != null) {
            meter(substation.meter(), bill);
        }
        if (substation.airHeaters() != null) {
            airHeaters(substation.airHeaters(), bill);
        }
        substation.emitters().forEach(emitters -> emitters(emitters, bill));
    }

    private static void elevator(Substation.Elevator elevator, Findings.Builder bill) {
        bill.material(
                new Article(Kind.ELEVATOR, null, String.valueOf(elevator.number()), null),
                Message.of("substation.item.elevator").count("number", elevator.number()),
                1);
        if (elevator.orificeDiameterMm() != null) {
            bill.material(Article.of(Kind.ORIFICE), ORIFICE, 1);
        }
    }

    private static void pump(Pump pump, Findings.Builder bill) {
        double flowM3H = stock(pump.flowM3H());
        double headM = stock(pump.headM());
        bill.material(
                new Article(Kind.PUMP, null, shown(flowM3H) + "m3h-" + shown(headM) + "m", pump.role()),
                Message.of("substation.item.pump")
                        .term("role", pump.role())
                        .quantity("flow", FLOW_M3_H, flowM3H)
                        .quantity("head", HEAD_M, headM),
                pump.working() + pump.spare());
    }

    private static void tank(Substation.Tank tank, Findings.Builder bill) {
        double volumeM3 = stock(tank.volumeM3());
        bill.material(
                new Article(Kind.TANK, null, shown(volumeM3) + "m3", null),
                Message.of("substation.item.tank").quantity("volume", VOLUME_M3, volumeM3),
                tank.count());
    }

    private static void meter(Meter meter, Findings.Builder bill) {
        bill.material(
                new Article(Kind.WATER_METER, meter.nominalDiameterMm(), null, meter.meterType()),
                Message.of("substation.item.water-meter")
                        .count("dn", meter.nominalDiameterMm())
                        .term("type", meter.meterType()),
                meter.count());
    }

    private static void airHeaters(Substation.AirHeaters heaters, Findings.Builder bill) {
        bill.material(
                new Article(Kind.AIR_HEATER, null, null, heaters.model()),
                Message.of("substation.item.air-heater").name("model", heaters.model()),
                heaters.count());
    }

    /** A user's own row of the catalogue may count its emitter in any unit. */
    private static void emitters(Substation.Emitters emitters, Findings.Builder bill) {
        String model = emitters.model();
        Message item = switch (emitters.unit()) {
            case "section" -> Message.of("substation.item.emitter-section").name("model", model);
            case "appliance" -> Message.of("substation.item.emitter-appliance").name("model", model);
            default ->
                Message.of("substation.item.emitter-unit").name("model", model).name("unit", emitters.unit());
        };
        bill.material(new Article(Kind.EMITTER, null, null, model), item, (double) emitters.count() * emitters.units());
    }

    private static String shown(double size) {
        return Text.number(size, Text.DIGITS);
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
