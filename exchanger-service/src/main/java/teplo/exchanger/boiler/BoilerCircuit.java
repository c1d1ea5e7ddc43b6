package teplo.exchanger.boiler;

import static teplo.exchanger.device.Stock.figure;
import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.PRESSURE_KPA;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Device;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Site;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.PlantStage;
import teplo.exchanger.device.HeatMeters;
import teplo.exchanger.device.LineSize;
import teplo.exchanger.sizing.Sizing;
import teplo.physics.Water;
import teplo.text.Message;

/** What the network's water passes at a source: its meter and strainer, and what guards the boilers. */
final class BoilerCircuit {
    /** Colder water would condense the flue gas in a steel boiler. */
    private static final double INLET_C = 60;
    /** Boilers no hotter than this cannot warm their own inlet, and must be condensing ones. */
    private static final double LEAST_OUTLET_C = 65;

    /** What a tap-water heater customarily returns at the break point. */
    private static final double HEATER_RETURN_C = 30;

    private static final double RECIRCULATION_KPA = 100;
    private static final double SETTING_STEP_KPA = 50;
    private static final double BOILING_MARGIN_KPA = 50;
    private static final int VALVES_A_BOILER = 2;

    private static final String SAFETY = "safety-valve";
    private static final Findings.Rule OVER_PIPES =
            Findings.Rule.warning(SAFETY, Message.of("plant.over-pipes-remedy"));
    private static final Findings.Rule OVER_RADIATORS =
            Findings.Rule.warning(SAFETY, Message.of("plant.over-radiators-remedy"));

    private final Site site;
    private final SourceDesign state;
    private final PlantStage.Duty duty;
    private final Worksheet sheet;
    private final double outletC;

    BoilerCircuit(Site site, Source source, SourceDesign state, PlantStage.Duty duty, Worksheet sheet) {
        this.site = site;
        this.state = state;
        this.duty = duty;
        this.sheet = sheet;
        // With no network the buildings get the regime's water, whatever the source is set to.
        double ownC = duty.circuit() == null ? site.supplyC() : source.suppliedC(site.supplyC());
        outletC = ownC > LEAST_OUTLET_C ? ownC : Math.max(ownC, site.supplyC());
    }

    /** What the boilers give all year. A supply too cool for them is mixed down from the regime's. */
    double outletC() {
        return outletC;
    }

    /** The most that the source feeds. */
    private double peakKgS() {
        return Math.max(state.flowKgS(), state.peak() != null ? state.peak().flowKgS() : localPeakKgS());
    }

    /** With no network no peak state is solved: the loads take their water at the break point. */
    private double localPeakKgS() {
        Site.BreakPoint mild = site.breakPoint();
        double spaceKw = site.atBreakPointKw(duty.heatingKw(), duty.ventilationKw());
        double supplyJKg = Water.enthalpyJKg(mild.supplyC());
        return 1000 * spaceKw / (supplyJKg - Water.enthalpyJKg(mild.returnC()))
                + 1000
                        * Math.max(0, duty.peakKw() - spaceKw)
                        / (supplyJKg - Water.enthalpyJKg(Math.min(HEATER_RETURN_C, mild.returnC())));
    }

    private double peakM3H() {
        return 3600 * peakKgS() / Water.densityKgM3(site.returnC());
    }

    List<Device> metering() {
        if (peakKgS() <= 0) {
            return List.of();
        }
        sheet.section("Heat meter and strainer", "Customary sizing");
        double flowM3H = sheet.step("Peak flow", "V = 3600 * G / rho")
                .with("G", peakKgS(), "kg/s")
                .with("rho", Water.densityKgM3(site.returnC()), "kg/m³")
                .is(peakM3H(), "m³/h");
        return List.of(
                HeatMeters.choose(flowM3H, sheet), LineSize.of(flowM3H, sheet).strainers(1));
    }

    /** The pumps that warm the boilers' inlet, and the valve that mixes the supply down. */
    List<Device> recirculation() {
        MildWeather mild = MildWeather.of(site, duty);
        double returnC = mild.returnC();
        if (returnC >= INLET_C) {
            return List.of();
        }
        if (outletC <= LEAST_OUTLET_C) {
            sheet.assume(Message.of("plant.condensing")
                    .name("source", state.id())
                    .quantity("return", TEMPERATURE_C, returnC));
            return List.of();
        }
        sheet.section("Recirculation", "Heat balance; SP 89.13330, 11.25 and 11.28");
        sheet.assume(Message.of("plant.assumed-recirculation")
                .quantity("inlet", TEMPERATURE_C, INLET_C)
                .quantity("head", DIFFERENTIAL_KPA, RECIRCULATION_KPA));
        double loadKw = sheet.step("Load in mild weather", "Qb = Qs + Qm + Ql")
                .with("Qs", mild.spaceKw(), "kW")
                .with("Qm", duty.hotWaterKw(), "kW")
                .with("Ql", mild.lossKw(), "kW")
                .is(mild.spaceKw() + duty.hotWaterKw() + mild.lossKw(), "kW");
        double capacityJKgK = Water.heatCapacityJKgK((outletC + returnC) / 2);
        double flowKgS = sheet.step("Recirculated flow", "G = 1000 * Qb / (c * (t1 - b2)) * (ti - b2) / (t1 - ti)")
                .with("Qb", loadKw, "kW")
                .with("c", capacityJKgK, "J/(kg·K)")
                .with("t1", outletC, "°C")
                .with("b2", returnC, "°C")
                .with("ti", INLET_C, "°C")
                .is(
                        1000
                                * loadKw
                                / (capacityJKgK * (outletC - returnC))
                                * (INLET_C - returnC)
                                / (outletC - INLET_C),
                        "kg/s");
        double densityKgM3 = Water.densityKgM3(outletC);
        double flowM3H = sheet.step("Flow", "V = 3600 * G / rho")
                .with("G", flowKgS, "kg/s")
                .with("rho", densityKgM3, "kg/m³")
                .is(3600 * flowKgS / densityKgM3, "m³/h");
        return List.of(
                Device.of(Device.Kind.PUMP, 2)
                        .role("recirculation")
                        .flowM3H(figure(flowM3H))
                        .headKpa(RECIRCULATION_KPA)
                        .build(),
                Device.of(Device.Kind.BYPASS_VALVE, 1)
                        .flowM3H(figure(peakM3H()))
                        .build());
    }

    /** The safety valves' setting, which the boilers must bear. Warns if what they feed does not. */
    double settingKpa(Findings.Builder findings) {
        PlantStage.Circuit circuit = duty.circuit();
        sheet.section("Safety valves", "Customary setting");
        double workingKpa = circuit == null
                ? sheet.found("Highest working pressure", "what keeps the supply from boiling, with a margin")
                        .is(
                                Math.max(0, Water.saturationKpa(outletC) - Water.ATMOSPHERE_KPA) + BOILING_MARGIN_KPA,
                                "kPa")
                : sheet.found("Highest working pressure", "the pumps' outlet, or the spill valve's setting if higher")
                        .is(Math.max(circuit.outletKpa(), MakeUp.spillKpa(circuit)), "kPa");
        double setKpa = sheet.step("Least setting", "ps = 50 * ceil(1.1 * p / 50)")
                .with("p", workingKpa, "kPa")
                .is(SETTING_STEP_KPA * Sizing.wholeUnits(1.1 * workingKpa / SETTING_STEP_KPA), "kPa");
        double bearableKpa = duty.bearableKpa();
        if (circuit == null) {
            sheet.assume(Message.of("plant.no-network"));
            setKpa = sheet.found("Setting", "what the radiators bear, if that is more")
                    .is(Math.max(setKpa, bearableKpa), "kPa");
        } else {
            sheet.assume(Message.of("plant.assumed-safety-valves"));
        }
        sheet.assume(Message.of("plant.boilers-bear")
                .name("source", state.id())
                .quantity("setting", PRESSURE_KPA, setKpa)
                .quantity("outlet", TEMPERATURE_C, outletC));
        if (setKpa > Math.rint(bearableKpa)) {
            findings.fail(
                    circuit == null ? OVER_RADIATORS : OVER_PIPES,
                    ElementKind.SOURCE,
                    state.id(),
                    setKpa - bearableKpa,
                    circuit == null
                            ? Message.of("plant.over-radiators")
                                    .name("source", state.id())
                                    .quantity("setting", PRESSURE_KPA, setKpa)
                                    .quantity("bearable", PRESSURE_KPA, bearableKpa)
                            : Message.of("plant.over-pipes")
                                    .name("source", state.id())
                                    .quantity("setting", PRESSURE_KPA, setKpa)
                                    .quantity("bearable", PRESSURE_KPA, bearableKpa));
        }
        return setKpa;
    }

    static Device safetyValves(int boilers, double setKpa) {
        return Device.of(Device.Kind.SAFETY_VALVE, VALVES_A_BOILER * boilers)
                .role("boiler")
                .setKpa(setKpa)
                .build();
    }
}
