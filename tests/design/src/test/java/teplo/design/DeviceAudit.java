package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.DeviceStatus;
import teplo.contracts.design.InstalledPumps;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.Project;
import teplo.contracts.project.PumpGroup;
import teplo.contracts.project.Source;
import teplo.contracts.project.SourceControl;
import teplo.documents.drawing.Graph;
import teplo.physics.Water;

/** Holds one state of a design against the pumps, valves and limits of its project, by their laws and with no solver. */
record DeviceAudit(Project project, Design design, boolean peak) {
    private static final double KPA = 0.5;
    private static final double G = 9.81;

    static void sound(Project project, Design design) {
        for (DeviceAudit audit :
                List.of(new DeviceAudit(project, design, false), new DeviceAudit(project, design, true))) {
            for (int d = 0; d < project.network().devices().size(); d++) {
                audit.device(
                        project.network().devices().get(d), design.devices().get(d));
            }
            for (int s = 0; s < project.sources().size(); s++) {
                audit.source(project.sources().get(s), design.sources().get(s));
            }
        }
    }

    /** In a pipe, at its end at a node. */
    static double endKpa(Design design, PipeDesign pipe, NodeDesign node, boolean supply, boolean peak) {
        for (DeviceDesign device : design.lineDevices()) {
            if (device.pipe().equals(pipe.id())
                    && device.node().equals(node.id())
                    && supply == (device.line() == LineDevice.InLine.SUPPLY)) {
                DeviceDesign.State state = peak ? device.peak() : device.winter();
                return supply != device.reversed() ? state.inletKpa() : state.outletKpa();
            }
        }
        return nodeKpa(node, supply, peak);
    }

    private static double nodeKpa(NodeDesign node, boolean supply, boolean peak) {
        if (peak) {
            return supply ? node.peak().supplyPressureKpa() : node.peak().returnPressureKpa();
        }
        return supply ? node.supplyPressureKpa() : node.returnPressureKpa();
    }

    private double densityKgM3(NodeDesign node, boolean supply) {
        if (peak) {
            return Water.densityKgM3(
                    supply
                            ? design.site().breakPoint().supplyC()
                            : design.site().breakPoint().returnC());
        }
        return Water.densityKgM3(Math.max(1, supply ? node.supplyC() : node.returnC()));
    }

    private void device(LineDevice given, DeviceDesign device) {
        String name = device + (peak ? " at the peak" : " in winter");
        PipeDesign pipe = design.pipes().stream()
                .filter(one -> one.id().equals(given.pipe()))
                .findFirst()
                .orElseThrow();
        Graph graph = new Graph(design);
        NodeDesign node = graph.node(given.node());
        boolean supply = given.line() == LineDevice.InLine.SUPPLY;
        boolean toNode = supply != given.reversed();
        DeviceDesign.State state = peak ? device.peak() : device.winter();
        PipeDesign.PeakLine atPeak = supply ? pipe.peak().supply() : pipe.peak().returnLine();
        double pipeKgS = peak ? atPeak.flowKgS() : (supply ? pipe.supply() : pipe.returnLine()).flowKgS();
        double in = state.inletKpa();
        double out = state.outletKpa();
        assertThat(toNode == pipe.to().equals(node.id()) ? pipeKgS : -pipeKgS)
                .as(name)
                .isCloseTo(state.flowKgS(), within(1e-6));
        assertThat(toNode ? out : in).as(name).isCloseTo(nodeKpa(node, supply, peak), within(1e-6));
        assertThat(state.status())
                .as(name)
                .isEqualTo(
                        state.flowKgS() == 0
                                ? DeviceStatus.SHUT
                                : Math.abs(out - in) < 0.01 ? DeviceStatus.OPEN : DeviceStatus.ACTIVE);
        if (pipe.closed()) {
            return;
        }
        if (peak) {
            NodeDesign from = graph.node(pipe.from());
            NodeDesign to = graph.node(pipe.to());
            double liftKpa = densityKgM3(node, supply) * G * (to.elevationM() - from.elevationM()) / 1000;
            assertThat(endKpa(design, pipe, from, supply, true) - endKpa(design, pipe, to, supply, true))
                    .as(name)
                    .isCloseTo(liftKpa + Math.signum(pipeKgS) * atPeak.pressureDropKpa(), within(KPA));
        }
        double density = densityKgM3(node, supply);
        double riseKpa = lawKpa(given, state, density);
        // The water that a booster lifts differs a little from its node's, and by up to 5 % if it has cooled in the
        // pipe.
        double doubt = state.flowKgS() > 1 ? 0.012 : 0.055;
        double toleranceKpa = KPA + (given.pumps() == null ? 0 : doubt * new Parabola(given.pumps()).headM(1, 0) * G);
        if (state.flowKgS() > 0) {
            assertThat(out - in).as(name).isCloseTo(riseKpa, within(toleranceKpa));
        } else if (given.kind() != LineDevice.Kind.BOOSTER || Math.abs(out - in) > 0.01) {
            // A booster rests, with equal pressures, where nothing is drawn behind it.
            assertThat(out - in)
                    .as("nothing would drive water through %s", name)
                    .isGreaterThan(riseKpa - toleranceKpa);
        }
        if (given.kind() == LineDevice.Kind.BOOSTER) {
            duty(
                    name,
                    given.pumps(),
                    device.pumps(),
                    state.flowKgS(),
                    state.status() == DeviceStatus.ACTIVE ? out - in : 0,
                    density);
        }
    }

    /** The rise that a device has while water flows. */
    private static double lawKpa(LineDevice given, DeviceDesign.State state, double density) {
        Double setKpa = given.pressureKpa();
        return switch (given.kind()) {
            case CHECK -> 0;
            case REDUCING -> Math.min(state.inletKpa(), setKpa) - state.inletKpa();
            case SUSTAINING -> state.outletKpa() - Math.max(state.outletKpa(), setKpa);
            case BOOSTER -> {
                double eachM3H =
                        3600 * state.flowKgS() / density / given.pumps().count();
                double curveKpa = density * G * new Parabola(given.pumps()).headM(1, eachM3H) / 1000;
                double heldKpa = setKpa == null
                        ? curveKpa
                        : given.line() == LineDevice.InLine.SUPPLY
                                ? setKpa - state.inletKpa()
                                : state.outletKpa() - setKpa;
                yield Math.max(0, Math.min(curveKpa, heldKpa));
            }
        };
    }

    private void source(Source given, SourceDesign source) {
        String name = source.id() + (peak ? " at the peak" : " in winter");
        double flowKgS = peak ? source.peak().flowKgS() : source.flowKgS();
        double hasKpa = peak ? source.peak().differentialKpa() : source.differentialKpa();
        assertThat(flowKgS).as(name).isNotNegative();
        Double mostKw = given.operation().maxHeatKw();
        if (mostKw != null && !peak) {
            assertThat(source.heatKw()).as(name).isLessThan(1.002 * mostKw);
        }
        PumpGroup pumps = given.operation().pumps();
        double curveKpa = Double.POSITIVE_INFINITY;
        if (pumps != null) {
            Parabola curve = new Parabola(pumps);
            double density = densityKgM3(new Graph(design).node(source.node()), false);
            double eachM3H = 3600 * flowKgS / density / pumps.count();
            double plantKpa = project.network().rules().plantLossKpa() * Math.pow(eachM3H / curve.ratedM3H(), 2);
            curveKpa = density * G * curve.headM(1, eachM3H) / 1000 - plantKpa;
            duty(name, pumps, source.installedPumps(), flowKgS, hasKpa + plantKpa, density);
            assertThat(source.pumps()).noneMatch(pump -> pump.role().equals("network"));
        }
        SourceControl control = given.operation().control();
        double allowedKpa = given.differentialKpa() == null || control == SourceControl.CURVE
                ? curveKpa
                : Math.min(curveKpa, given.differentialKpa());
        if (flowKgS > 0) {
            assertThat(hasKpa).as(name).isLessThan(allowedKpa + 2 * KPA);
        }
        boolean givesAll = control == SourceControl.CURVE
                || (given.differentialKpa() != null && control != SourceControl.WORST_BUILDING);
        boolean limited = mostKw != null && (peak || source.heatKw() > 0.995 * mostKw);
        if (source.holdsPressure() && givesAll && !limited) {
            assertThat(hasKpa).as(name).isGreaterThan(allowedKpa - 2 * KPA);
        }
    }

    private void duty(
            String name, PumpGroup given, InstalledPumps pumps, double flowKgS, double riseKpa, double nearDensity) {
        InstalledPumps.Duty duty = peak ? pumps.peak() : pumps.winter();
        if (flowKgS == 0 || riseKpa <= 0) {
            assertThat(duty).as(name).isEqualTo(new InstalledPumps.Duty(0, 0, 0, 0, 0, 0));
            return;
        }
        Parabola curve = new Parabola(given);
        double density = 3600 * flowKgS / duty.flowM3H();
        assertThat(density).as(name).isCloseTo(nearDensity, within(0.03 * nearDensity));
        double neededM = 1000 * riseKpa / (density * G);
        double speed = duty.speedPercent() / 100;
        double eachM3H = duty.flowM3H() / duty.running();
        assertThat(duty.running()).as(name).isBetween(1, given.count());
        assertThat(speed).as(name).isBetween(given.variableSpeed() ? 0.0 : 1.0, 1.0);
        assertThat(duty.headM()).as(name).isCloseTo(curve.headM(speed, eachM3H), within(0.05));
        assertThat(duty.headM() - duty.throttledM()).as(name).isCloseTo(neededM, within(0.05));
        if (duty.running() > 1) {
            assertThat(curve.headM(1, duty.flowM3H() / (duty.running() - 1)))
                    .as(name)
                    .isLessThan(neededM + 0.05);
        }
        double u = Math.min(1.5, eachM3H / (speed * curve.ratedM3H()));
        double best = given.efficiency() == null ? project.network().rules().pumpEfficiency() : given.efficiency();
        assertThat(duty.electricityKw() * 0.95 * best * u * (2 - u))
                .as(name)
                .isCloseTo(flowKgS * G * duty.headM() / 1000, within(1e-6));
    }

    /** One pump's curve, from the normal equations by Cramer's rule. */
    private record Parabola(PumpGroup given) {
        double ratedM3H() {
            return given.curve().get(given.curve().size() / 2).flowM3H();
        }

        double headM(double speed, double flowM3H) {
            List<PumpGroup.CurvePoint> points = given.curve();
            if (points.size() == 1) {
                return points.get(0).headM() / 3 * (4 * speed * speed - Math.pow(flowM3H / ratedM3H(), 2));
            }
            double determinant = sum(0, 0) * sum(4, 0) - sum(2, 0) * sum(2, 0);
            double atNoFlow = (sum(0, 1) * sum(4, 0) - sum(2, 0) * sum(2, 1)) / determinant;
            double slope = (sum(0, 0) * sum(2, 1) - sum(2, 0) * sum(0, 1)) / determinant;
            return speed * speed * atNoFlow + slope * flowM3H * flowM3H;
        }

        private double sum(int flowPower, int headPower) {
            return given.curve().stream()
                    .mapToDouble(point -> Math.pow(point.flowM3H(), flowPower) * Math.pow(point.headM(), headPower))
                    .sum();
        }
    }
}
