package teplo.documents.table;

import teplo.contracts.design.Boilers;
import teplo.contracts.design.Exchanger;
import teplo.contracts.design.Meter;
import teplo.contracts.design.Orifice;
import teplo.contracts.design.Pump;
import teplo.contracts.design.Substation;
import teplo.contracts.project.HeaterRole;

/** Pieces of equipment in a line of words, as drawings and tables name them. */
public final class Equipment {
    private Equipment() {}

    public static String role(HeaterRole role) {
        return switch (role) {
            case HEATING -> "Heating exchanger";
            case HOT_WATER -> "Hot-water heater";
            case FIRST_STAGE -> "Hot water, stage 1";
            case SECOND_STAGE -> "Hot water, stage 2";
        };
    }

    public static String of(Exchanger exchanger) {
        return times(exchanger.parallelUnits()) + exchanger.model() + ", " + Figures.of(exchanger.dutyKw(), "kW") + ", "
                + Figures.of(exchanger.areaM2(), "m²") + (exchanger.installed() ? " (installed)" : "");
    }

    public static String of(Substation.Elevator elevator) {
        Double orificeMm = elevator.orificeDiameterMm();
        return "No. " + elevator.number() + ", throat " + Figures.of(elevator.throatDiameterMm(), "mm") + ", nozzle "
                + Figures.fixed(elevator.nozzleDiameterMm(), 1) + "\u00A0mm"
                + (orificeMm == null ? "" : ", behind an orifice of " + Figures.fixed(orificeMm, 1) + "\u00A0mm");
    }

    public static String of(Substation.AirHeaters heaters) {
        return times(heaters.count()) + heaters.model() + ", " + Figures.of(heaters.dutyKw(), "kW");
    }

    public static String of(Substation.Tank tank) {
        return times(tank.count()) + Figures.of(tank.volumeM3(), "m³");
    }

    public static String of(Orifice orifice) {
        return times(orifice.plateCount()) + Figures.fixed(orifice.drillMm(), 1) + "\u00A0mm for "
                + Figures.of(orifice.absorbedKpa(), "kPa") + (orifice.needsRegulator() ? ", with a regulator" : "");
    }

    public static String of(Meter meter) {
        return times(meter.count()) + "DN" + meter.nominalDiameterMm() + " " + meter.meterType();
    }

    public static String of(Pump pump) {
        return pump.working() + " working and " + pump.spare() + " spare, each " + Figures.of(pump.flowM3H(), "m³/h")
                + " at " + Figures.of(pump.headKpa(), "kPa");
    }

    public static String of(Boilers boilers) {
        return times(boilers.unitCount()) + Figures.of(boilers.unitOutputKw(), "kW");
    }

    private static String times(int count) {
        return count == 1 ? "" : count + "\u00A0×\u00A0";
    }
}
