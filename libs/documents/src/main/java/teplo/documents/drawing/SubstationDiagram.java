package teplo.documents.drawing;

import static teplo.documents.drawing.Symbols.HALF;
import static teplo.documents.drawing.Symbols.MIXED;
import static teplo.documents.drawing.Symbols.RETURN;
import static teplo.documents.drawing.Symbols.SUPPLY;
import static teplo.documents.drawing.Symbols.TAP;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Exchanger;
import teplo.contracts.design.Meter;
import teplo.contracts.design.Orifice;
import teplo.contracts.design.Pressures;
import teplo.contracts.design.Pump;
import teplo.contracts.design.Side;
import teplo.contracts.design.Substation;
import teplo.contracts.project.Connection;
import teplo.contracts.project.HeaterRole;
import teplo.contracts.project.HotWaterScheme;
import teplo.documents.drawing.Svg.Label;
import teplo.documents.drawing.Svg.Pen;
import teplo.documents.table.Equipment;
import teplo.documents.table.Figures;
import teplo.text.Language;

/**
 * The principle diagram of a substation: ventilation, hot water and heating from left to right, between the supply
 * above and the return below.
 */
public final class SubstationDiagram {
    private static final double TOP = 52;
    private static final double BOTTOM = 282;
    private static final double MIDDLE = (TOP + BOTTOM) / 2;
    private static final double INLET = 10;
    private static final double AIR = 96;
    private static final double TAPS = 222;
    private static final double HOT_WATER = 392;
    private static final double CROSSOVER = 500;
    private static final double CONNECTION = 560;
    private static final double RADIATOR = 716;

    private final BuildingDesign building;
    private final Substation substation;
    private final Svg svg = new Svg();
    private final Symbols symbols = new Symbols(svg);
    private final boolean twoStage;

    private SubstationDiagram(BuildingDesign building) {
        this.building = building;
        substation = building.substation();
        twoStage = exchanger(HeaterRole.FIRST_STAGE).isPresent();
    }

    public static Markup draw(BuildingDesign building, Language language) {
        return new SubstationDiagram(building).draw();
    }

    private Markup draw() {
        Substation.Heating heating = substation.heating();
        Substation.TapWater tap = substation.tapWater();
        Substation.AirHeaters air = substation.airHeaters();
        double end = heating != null ? CROSSOVER : tap != null ? HOT_WATER : AIR;
        svg.line(SUPPLY, INLET, TOP, end, TOP);
        svg.line(RETURN, INLET, BOTTOM, twoStage ? HOT_WATER : end, BOTTOM);
        inlet();
        if (building.ventilationKw() > 0) {
            ventilation(air);
        }
        if (tap != null) {
            hotWater(tap);
        }
        if (heating != null) {
            heating(heating);
        }
        double below = svg.legend(
                INLET,
                BOTTOM + 60,
                List.of(
                        new Label("Supply", SUPPLY),
                        new Label("Return", RETURN),
                        new Label("Mixed or own circuit", MIXED),
                        new Label("Tap water", TAP)));
        svg.text(
                INLET,
                below + 8,
                "start",
                Svg.GREY,
                "Inlet as solved for the design weather; heating and ventilation as sized, at the regime; hot water at its peak, at the break point.");
        return svg.finish("Principle diagram of the substation of " + building.id(), symbols.key(below + 32));
    }

    private void inlet() {
        Pressures pressures = building.pressures();
        symbols.arrow(SUPPLY, INLET + 20, TOP, 1, 0);
        symbols.arrow(RETURN, INLET - 2, BOTTOM, -1, 0);
        lines(
                INLET,
                TOP - 34,
                "From the network",
                water(building.supplyC(), building.flowKgS())
                        + (pressures == null ? "" : ", " + Figures.of(pressures.supplyKpa(), "kPa")));
        lines(
                INLET,
                BOTTOM + 24,
                "To the network",
                water(building.returnC(), building.returnFlowKgS())
                        + (pressures == null ? "" : ", " + Figures.of(pressures.returnKpa(), "kPa")));
        Orifice orifice = substation.orifice();
        if (orifice != null) {
            boolean inSupply = !orifice.line().equals("return");
            if (inSupply) {
                symbols.orifice(66, TOP);
            }
            if (!orifice.line().equals("supply")) {
                symbols.orifice(66, BOTTOM);
            }
            symbols.name(66, inSupply ? TOP + 22 : BOTTOM - 22, "Orifice: " + Equipment.of(orifice));
        }
        Double backKpa = substation.backPressureKpa();
        if (backKpa != null) {
            symbols.valve(40, BOTTOM);
            symbols.name(40, BOTTOM - 22, "Back-pressure valve, holding " + Figures.of(backKpa, "kPa"));
        }
    }

    private void ventilation(Substation.@Nullable AirHeaters air) {
        branch(AIR, MIDDLE);
        symbols.airHeater(AIR, MIDDLE);
        if (air == null) {
            symbols.name(
                    AIR - 28,
                    MIDDLE,
                    "Ventilation, " + Figures.of(building.ventilationKw(), "kW") + ": no air heater was chosen");
            return;
        }
        lines(AIR + 20, MIDDLE - 3, change(air.water()), Figures.of(air.water().flowKgS(), "kg/s"));
        symbols.name(AIR - 28, MIDDLE, "Air heaters: " + Equipment.of(air) + "; air " + stream(air.air()));
    }

    private void hotWater(Substation.TapWater tap) {
        if (substation.hotWaterScheme() == HotWaterScheme.OPEN) {
            branch(HOT_WATER, MIDDLE);
            hotOutlet(tap, MIDDLE, HOT_WATER);
            symbols.mixer(HOT_WATER, MIDDLE);
            lines(HOT_WATER + 8, MIDDLE - 50, water(tap.networkSupplyC(), tap.networkFlowKgS()));
            lines(HOT_WATER + 8, MIDDLE + 56, Figures.of(Objects.requireNonNullElse(tap.fromReturnKgS(), 0.0), "kg/s"));
            symbols.name(
                    HOT_WATER + 24,
                    MIDDLE,
                    "Mixing regulator: the taps draw network water, " + Figures.of(tap.dutyKw(), "kW"));
            meter(HOT_WATER - 44, MIDDLE);
            return;
        }
        double upper = twoStage ? TOP + 56 : MIDDLE;
        double lower = twoStage ? BOTTOM - 56 : MIDDLE;
        branch(HOT_WATER, upper, lower);
        if (twoStage) {
            double link = HOT_WATER - HALF - 26;
            svg.line(TAP, HOT_WATER, lower - 12, link, lower - 12, link, upper + 12, HOT_WATER, upper + 12);
            svg.text(
                    link - 6,
                    MIDDLE + 4,
                    "end",
                    Svg.INK,
                    Figures.of(Objects.requireNonNull(tap.intermediateC()), "°C"));
        }
        hotOutlet(tap, upper - 12, HOT_WATER);
        svg.line(TAP, TAPS, lower + 12, HOT_WATER, lower + 12);
        symbols.arrow(TAP, TAPS + 16, lower + 12, 1, 0);
        lines(TAPS, lower + 34, "Cold water, " + Figures.of(tap.coldC(), "°C"));
        meter(TAPS + 60, lower + 12);
        if (twoStage) {
            heater(HeaterRole.FIRST_STAGE, lower);
        }
        heater(twoStage ? HeaterRole.SECOND_STAGE : HeaterRole.HOT_WATER, upper);
    }

    /** The network's water through the hot-water heaters; in the series scheme stage 2 hands it back to the supply. */
    private void branch(double x, double upper, double lower) {
        if (substation.hotWaterScheme() == HotWaterScheme.TWO_STAGE_SERIES) {
            svg.line(SUPPLY, x, TOP, x, upper + 40, CROSSOVER + 8, upper + 40, CROSSOVER + 8, TOP);
            svg.line(RETURN, x, MIDDLE + 8, x, BOTTOM);
            symbols.joint(SUPPLY, x, TOP);
            symbols.joint(SUPPLY, CROSSOVER + 8, TOP);
            symbols.valve(x + 40, TOP);
            symbols.name(x + 40, TOP - 20, "Flow regulator, bypassing stage 2");
        } else {
            branch(x, upper);
        }
        if (upper != lower) {
            svg.line(RETURN, CROSSOVER, BOTTOM, CROSSOVER, MIDDLE + 8, x, MIDDLE + 8);
            symbols.arrow(RETURN, x + 40, MIDDLE + 8, -1, 0);
        }
    }

    private void branch(double x, double turn) {
        svg.line(SUPPLY, x, TOP, x, turn);
        svg.line(RETURN, x, turn, x, BOTTOM);
        symbols.joint(SUPPLY, x, TOP);
        symbols.joint(RETURN, x, BOTTOM);
    }

    private void hotOutlet(Substation.TapWater tap, double y, double from) {
        svg.line(TAP, from, y, TAPS, y);
        symbols.arrow(TAP, TAPS - 4, y, -1, 0);
        lines(TAPS - 24, y - 24, "To the taps", water(tap.hotC(), tap.flowKgS()));
        Substation.Tank tank = tap.tank();
        if (tank != null) {
            symbols.tank(TAPS + 100, y);
            symbols.name(TAPS + 78, y + 16, "Storage tank: " + Equipment.of(tank));
        }
    }

    private void meter(double x, double y) {
        Meter meter = substation.meter();
        if (meter != null) {
            symbols.meter(x, y);
            symbols.name(x, y - 17, "Water meter: " + Equipment.of(meter));
        }
    }

    private void heater(HeaterRole role, double y) {
        symbols.exchanger(HOT_WATER, y);
        exchanger(role)
                .ifPresent(heater -> lines(
                        HOT_WATER + HALF + 6,
                        y + 4,
                        change(heater.hot()),
                        Figures.of(heater.hot().flowKgS(), "kg/s")));
        symbols.name(HOT_WATER + HALF + 14, y - 18, named(role));
    }

    private void heating(Substation.Heating heating) {
        boolean independent = substation.connection() == Connection.INDEPENDENT;
        Pen toRadiators = substation.connection() == Connection.DIRECT ? SUPPLY : MIXED;
        Pen fromRadiators = independent ? MIXED : RETURN;
        double split = independent ? CONNECTION + 12 : CONNECTION;
        double join = independent ? CONNECTION - 12 : CONNECTION;
        svg.line(SUPPLY, CROSSOVER, TOP, join, TOP, join, independent ? MIDDLE : TOP);
        svg.line(RETURN, CROSSOVER, BOTTOM, join, BOTTOM, join, independent ? MIDDLE : BOTTOM);
        svg.line(toRadiators, split, independent ? MIDDLE : TOP, split, TOP, RADIATOR, TOP, RADIATOR, MIDDLE);
        svg.line(
                fromRadiators, split, independent ? MIDDLE : BOTTOM, split, BOTTOM, RADIATOR, BOTTOM, RADIATOR, MIDDLE);
        symbols.arrow(toRadiators, RADIATOR, MIDDLE - 50, 0, 1);
        lines(
                CONNECTION + 56,
                TOP - 20,
                water(heating.building().inletC(), heating.building().flowKgS()));
        lines(CONNECTION + 56, BOTTOM + 24, Figures.of(heating.building().outletC(), "°C"));
        if (substation.connection() != Connection.DIRECT) {
            svg.text(
                    join,
                    TOP - 20,
                    "end",
                    Svg.INK,
                    water(heating.network().inletC(), heating.network().flowKgS()));
            svg.text(
                    join,
                    BOTTOM + 24,
                    "end",
                    Svg.INK,
                    Figures.of(heating.network().outletC(), "°C"));
            connection(heating);
        }
        symbols.radiator(RADIATOR, MIDDLE);
        symbols.name(
                RADIATOR - 38,
                MIDDLE,
                "Heating system: " + Figures.of(heating.dutyKw(), "kW") + ", " + stream(heating.building()) + ", loss "
                        + Figures.of(heating.building().pressureDropKpa(), "kPa"));
    }

    private void connection(Substation.Heating heating) {
        Pump pump = heating.pump();
        Substation.Elevator elevator = substation.elevator();
        if (substation.connection() == Connection.INDEPENDENT) {
            symbols.exchanger(CONNECTION, MIDDLE);
            symbols.name(CONNECTION + HALF + 14, MIDDLE, named(HeaterRole.HEATING));
            if (pump != null) {
                symbols.pump(CONNECTION + 80, BOTTOM, -1, 0);
                symbols.name(CONNECTION + 80, BOTTOM - 22, "Circulation pumps: " + Equipment.of(pump));
            }
            return;
        }
        String ratio = "; mixing ratio " + Figures.fixed(heating.mixingRatio(), 2);
        svg.line(RETURN, CONNECTION, BOTTOM, CONNECTION, TOP);
        symbols.joint(RETURN, CONNECTION, BOTTOM);
        symbols.arrow(RETURN, CONNECTION, TOP + 36, 0, -1);
        lines(
                CONNECTION + 8,
                MIDDLE + 50,
                Figures.of(heating.building().flowKgS() - heating.network().flowKgS(), "kg/s"));
        if (elevator != null) {
            symbols.elevator(CONNECTION, TOP);
            symbols.name(CONNECTION + 24, TOP + 22, "Elevator " + Equipment.of(elevator) + ratio);
        } else if (pump != null) {
            symbols.joint(MIXED, CONNECTION, TOP);
            symbols.pump(CONNECTION, MIDDLE, 0, -1);
            symbols.name(CONNECTION + 22, MIDDLE, "Mixing pumps: " + Equipment.of(pump) + ratio);
        }
    }

    private String named(HeaterRole role) {
        return Equipment.role(role) + ": "
                + exchanger(role)
                        .map(one ->
                                Equipment.of(one) + "; network " + stream(one.hot()) + "; heated " + stream(one.cold()))
                        .orElse("nothing fits; see the checks");
    }

    private Optional<Exchanger> exchanger(HeaterRole role) {
        return substation.exchangers().stream()
                .filter(one -> one.role() == role)
                .findFirst();
    }

    private void lines(double x, double y, String... lines) {
        for (int i = 0; i < lines.length; i++) {
            svg.text(x, y + 14 * i, "start", Svg.INK, lines[i]);
        }
    }

    private static String water(double temperatureC, double flowKgS) {
        return Figures.of(temperatureC, "°C") + ", " + Figures.of(flowKgS, "kg/s");
    }

    private static String change(Side side) {
        return Figures.fixed(side.inletC(), 0) + "\u00A0→\u00A0" + Figures.fixed(side.outletC(), 0) + "\u00A0°C";
    }

    private static String stream(Side side) {
        return change(side) + ", " + Figures.of(side.flowKgS(), "kg/s");
    }
}
