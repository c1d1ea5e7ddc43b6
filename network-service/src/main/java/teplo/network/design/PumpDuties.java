package teplo.network.design;

import static teplo.text.Quantity.FLOW_M3_H;
import static teplo.text.Quantity.HEAD_M;

import java.util.Comparator;
import java.util.List;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.InstalledPumps;
import teplo.contracts.project.PumpGroup;
import teplo.contracts.stage.Findings;
import teplo.network.plant.PumpSet;
import teplo.network.state.OperatingPoint;
import teplo.physics.Water;
import teplo.text.Message;

/** The installed pumps of one source or booster as the design shows them, with their steps and the doubts about their curve. */
final class PumpDuties {
    /** A point is on the parabola within this share of the head at no flow. */
    private static final double FIT = 0.03;

    private final ElementKind kind;
    private final String id;
    private final PumpSet pumps;
    private final Findings.Builder findings;
    private final Worksheet sheet;

    /** What is asked of the pumps in one state, and how they give it. */
    record Demand(
            OperatingPoint.Name state,
            double flowKgS,
            double densityKgM3,
            double riseKpa,
            double plantKpa,
            PumpSet.Duty duty) {}

    PumpDuties(ElementKind kind, String id, PumpSet pumps, Findings.Builder findings, Worksheet sheet) {
        this.kind = kind;
        this.id = id;
        this.pumps = pumps;
        this.findings = findings;
        this.sheet = sheet;
    }

    InstalledPumps design(Demand winter, Demand peak) {
        curve();
        return new InstalledPumps(
                pumps.count(),
                pumps.given().variableSpeed(),
                pumps.shutOffM(),
                pumps.steepness(),
                pumps.ratedM3H(),
                duty(winter),
                duty(peak));
    }

    private void curve() {
        List<PumpGroup.CurvePoint> points = pumps.given().curve();
        boolean onePoint = points.size() == 1;
        sheet.section("Curve of one installed pump", "Affinity laws");
        sheet.found("Head at no flow, H0", onePoint ? "4/3 of the one point's" : "least squares of H = H0 - s V²")
                .is(pumps.shutOffM(), "m");
        sheet.found("Slope, s", onePoint ? "through the one point" : "least squares of H = H0 - s V²")
                .is(pumps.steepness(), "m/(m³/h)²");
        sheet.found("Rated flow, Vr", "that of the curve's middle point").is(pumps.ratedM3H(), "m³/h");
        sheet.assume(Message.of("running.installed-pumps").number("motor", PumpSet.MOTOR_EFFICIENCY));
        if (pumps.given().efficiency() == null) {
            sheet.assume(Message.of("running.usual-efficiency").number("efficiency", pumps.efficiency()));
        }
        if (onePoint) {
            sheet.assume(Message.of("running.one-point").name("owner", id).quantity("head", HEAD_M, pumps.shutOffM()));
        }
        points.stream()
                .max(Comparator.comparingDouble(this::missM))
                .filter(point -> missM(point) > FIT * pumps.shutOffM())
                .ifPresent(point -> sheet.assume(Message.of("running.poor-fit")
                        .name("owner", id)
                        .quantity("flow", FLOW_M3_H, point.flowM3H())
                        .quantity("given", HEAD_M, point.headM())
                        .quantity("taken", HEAD_M, pumps.headM(1, point.flowM3H()))));
    }

    private double missM(PumpGroup.CurvePoint point) {
        return Math.abs(pumps.headM(1, point.flowM3H()) - point.headM());
    }

    private InstalledPumps.Duty duty(Demand demand) {
        PumpSet.Duty duty = demand.duty;
        sheet.section(Message.of("running.pumps-section").term("state", demand.state), "Affinity laws");
        if (duty.running() == 0) {
            sheet.found("Pumps running", "none, as there is no flow or no rise").is(0);
            return new InstalledPumps.Duty(0, 0, 0, 0, 0, 0);
        }
        double flowM3H = sheet.step("Flow", "V = 3600 * G / rho")
                .with("G", demand.flowKgS, "kg/s")
                .with("rho", demand.densityKgM3, "kg/m³")
                .is(3600 * demand.flowKgS / demand.densityKgM3, "m³/h");
        double neededM = neededM(demand);
        sheet.found("Pumps running", "the fewest that give this head").is(duty.running());
        if (pumps.given().variableSpeed()) {
            sheet.step("Relative speed", "n = sqrt((H + s * (V / k)^2) / H0)")
                    .with("H", neededM, "m")
                    .with("s", pumps.steepness())
                    .with("V", flowM3H, "m³/h")
                    .with("k", duty.running())
                    .with("H0", pumps.shutOffM(), "m")
                    .is(duty.speed());
        } else {
            sheet.step("Head at full speed, before the throttle", "H = H0 - s * (V / k)^2")
                    .with("H0", pumps.shutOffM(), "m")
                    .with("s", pumps.steepness())
                    .with("V", flowM3H, "m³/h")
                    .with("k", duty.running())
                    .is(duty.headM(), "m");
        }
        electricity(demand, flowM3H);
        new PumpRange(kind, id, pumps).check(demand.state, flowM3H, duty, findings);
        return new InstalledPumps.Duty(
                duty.running(),
                100 * duty.speed(),
                flowM3H,
                duty.headM(),
                pumps.given().variableSpeed() ? 0 : Math.max(0, duty.headM() - neededM),
                duty.electricityKw());
    }

    private double neededM(Demand demand) {
        double headM = 1000 * (demand.riseKpa + demand.plantKpa) / (demand.densityKgM3 * Water.GRAVITY_MS2);
        if (kind == ElementKind.DEVICE) {
            return sheet.step("Head needed", "H = 1000 * dp / (rho * 9.81)")
                    .with("dp", demand.riseKpa, "kPa")
                    .with("rho", demand.densityKgM3, "kg/m³")
                    .is(headM, "m");
        }
        sheet.found("Loss in the plant", "plantLossKpa at the rated flow of all pumps, and by the square of the flow")
                .is(demand.plantKpa, "kPa");
        return sheet.step("Head needed", "H = 1000 * (dpn + dps) / (rho * 9.81)")
                .with("dpn", demand.riseKpa, "kPa")
                .with("dps", demand.plantKpa, "kPa")
                .with("rho", demand.densityKgM3, "kg/m³")
                .is(headM, "m");
    }

    private void electricity(Demand demand, double flowM3H) {
        PumpSet.Duty duty = demand.duty;
        double relative = sheet.step("Flow over the rated", "u = min(1.5, V / (k * n * Vr))")
                .with("V", flowM3H, "m³/h")
                .with("k", duty.running())
                .with("n", duty.speed())
                .with("Vr", pumps.ratedM3H(), "m³/h")
                .is(Math.min(1.5, flowM3H / (duty.running() * duty.speed() * pumps.ratedM3H())));
        sheet.step("Electricity", "P = G * 9.81 * H / (1000 * eta * u * (2 - u) * etam)")
                .with("G", demand.flowKgS, "kg/s")
                .with("H", duty.headM(), "m")
                .with("eta", pumps.efficiency())
                .with("u", relative)
                .with("etam", PumpSet.MOTOR_EFFICIENCY)
                .is(duty.electricityKw(), "kW");
    }
}
