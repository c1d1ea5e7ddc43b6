package teplo.network.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.PumpGroup;
import teplo.contracts.project.Source;
import teplo.contracts.project.SourceControl;
import teplo.contracts.project.SourceOperation;
import teplo.network.control.SourceSetting;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.study.Studied;
import teplo.physics.Water;

/** Holds a state against each law of its pipes, buildings, devices and sources, worked out here from the project's own fields. */
record ControlAudit(Studied studied, NetworkState state) {
    private static final double KPA = 0.1;

    private NetworkModel model() {
        return studied.model();
    }

    private double kpa(Line line, int node) {
        return line == Line.SUPPLY
                ? studied.levels().supplyKpa(state, node)
                : studied.levels().returnKpa(state, node);
    }

    private double differentialKpa(int node) {
        return kpa(Line.SUPPLY, node) - kpa(Line.RETURN, node);
    }

    private double roundingKgS() {
        return 1e-6 + 1e-4 * state.hydraulics().wanted().flowKgS().stream().sum();
    }

    void check() {
        assertTrue(state.convergence().converged(), state.convergence().status().toString());
        for (Line line : Line.values()) {
            mass(line);
            IntStream.range(0, model().pipeCount())
                    .filter(state.connectivity().topology()::isLive)
                    .forEach(p -> pipe(line, p));
        }
        IntStream.range(0, model().tapCount())
                .filter(state.connectivity()::reaches)
                .forEach(this::building);
        if (possible()) {
            IntStream.range(0, model().devices().size()).forEach(this::device);
            IntStream.range(0, model().sourceCount())
                    .filter(state.connectivity()::runs)
                    .forEach(this::source);
        }
    }

    /** Water that is forced through a valve which should be shut has no state; the pressures show that. */
    private boolean possible() {
        return IntStream.range(0, model().devices().size())
                .allMatch(d -> studied.levels().outletKpa(state, d) > -100
                        && studied.levels().inletKpa(state, d) < 4000);
    }

    private void mass(Line line) {
        HydraulicState flows = state.hydraulics();
        double[] surplusKgS = new double[model().nodeCount()];
        for (int p = 0; p < model().pipeCount(); p++) {
            surplusKgS[model().from(p)] -= flows.line(line).flowsKgS().get(p);
            surplusKgS[model().to(p)] += flows.line(line).flowsKgS().get(p);
        }
        for (int tap = 0; tap < model().tapCount(); tap++) {
            surplusKgS[model().tapNode(tap)] += line == Line.SUPPLY
                    ? -flows.draws().flowKgS().get(tap)
                    : flows.draws().returnedKgS(tap);
        }
        for (int s = 0; s < model().sourceCount(); s++) {
            surplusKgS[model().sourceNode(s)] += line == Line.SUPPLY
                    ? flows.fedKgS().get(s)
                    : -flows.takenBackKgS().get(s);
        }
        Arrays.stream(surplusKgS).forEach(kgS -> assertEquals(0, kgS, roundingKgS() / 10, "mass in the " + line));
    }

    private void pipe(Line line, int p) {
        double flowKgS = state.hydraulics().line(line).flowsKgS().get(p);
        double waterC = state.hydraulics().water().of(line).get(p);
        double dropKpa = model().law(p)
                .at(studied.sizes().tube(p), model().lengthM(p), Math.abs(flowKgS), waterC, Worksheet.quiet())
                .dropKpa();
        double liftKpa = Water.densityKgM3(waterC)
                * Water.GRAVITY_MS2
                * (model().elevationM(model().to(p)) - model().elevationM(model().from(p)))
                / 1000;
        assertEquals(
                Math.signum(flowKgS) * dropKpa + liftKpa,
                studied.levels().endKpa(state, line, p, model().from(p))
                        - studied.levels().endKpa(state, line, p, model().to(p)),
                KPA,
                line + " of " + model().pipeId(p));
    }

    private void building(int tap) {
        double wantedKgS = state.hydraulics().wanted().flowKgS().get(tap);
        double ration = state.point().requireControls().intakes().rationOf(tap);
        double share = state.hydraulics().draws().flowKgS().get(tap) / wantedKgS;
        double requiredKpa = model().consumer(tap).requiredDifferentialKpa();
        assertEquals(
                Math.min(ration * ration * requiredKpa, Math.max(0, differentialKpa(model().tapNode(tap)))),
                share * share * requiredKpa,
                KPA,
                model().tapId(tap));
    }

    /** For a curve of one point. */
    private static double curveKpa(PumpGroup pumps, double flowKgS, double densityKgM3, double plantKpa) {
        PumpGroup.CurvePoint point = pumps.curve().get(0);
        double relative = 3600 * flowKgS / densityKgM3 / pumps.count() / point.flowM3H();
        return densityKgM3 * Water.GRAVITY_MS2 * point.headM() * (4 - relative * relative) / 3000
                - plantKpa * relative * relative;
    }

    private void device(int d) {
        LaidDevice laid = model().devices().get(d);
        LineDevice given = laid.given();
        boolean towardsNode = (given.line() == LineDevice.InLine.SUPPLY) != given.reversed();
        boolean forward =
                towardsNode == given.node().equals(model().pipe(laid.pipe()).to());
        double flowKgS = (forward ? 1 : -1)
                * state.hydraulics().line(laid.line()).flowsKgS().get(laid.pipe());
        assertTrue(flowKgS >= 0, given.id() + " runs backwards");
        if (!state.connectivity().topology().isLive(laid.pipe())) {
            return;
        }
        double inKpa = studied.levels().inletKpa(state, d);
        double outKpa = studied.levels().outletKpa(state, d);
        assertEquals(kpa(laid.line(), laid.node()), towardsNode ? outKpa : inKpa, 1e-6, given.id());
        double setKpa = Objects.requireNonNullElse(given.pressureKpa(), Double.NaN);
        // Above zero where the pressures would drive more water forward than flows.
        double drivingKpa = switch (given.kind()) {
            case CHECK -> inKpa - outKpa;
            case REDUCING -> Math.min(inKpa, setKpa) - outKpa;
            case SUSTAINING -> inKpa - Math.max(outKpa, setKpa);
            case BOOSTER -> {
                double heldKpa = Double.isNaN(setKpa)
                        ? Double.POSITIVE_INFINITY
                        : laid.line() == Line.SUPPLY ? setKpa - inKpa : outKpa - setKpa;
                double densityKgM3 = state.hydraulics().requireRunning().water().deviceKgM3(d);
                double riseKpa = Math.max(0, Math.min(heldKpa, curveKpa(given.pumps(), flowKgS, densityKgM3, 0)));
                yield inKpa + (flowKgS > 0 ? riseKpa : 0) - outKpa;
            }
        };
        assertTrue(
                drivingKpa < KPA && (flowKgS == 0 || drivingKpa > -KPA),
                given.id() + " is off by " + drivingKpa + " kPa at " + flowKgS + " kg/s");
    }

    /** Every limit is kept, and one of them is reached. */
    private void source(int s) {
        Source source = model().source(s);
        SourceOperation run = source.operation();
        PumpWater water = state.hydraulics().requireRunning().water();
        double fedKgS = state.hydraulics().fedKgS().get(s);
        double hasKpa = differentialKpa(model().sourceNode(s));
        boolean allHold = state.point().requireControls().allHold();
        boolean holds = allHold || state.connectivity().holdsPressure(s);
        double ownKpa = run.control() == SourceControl.CURVE || source.differentialKpa() == null
                ? Double.POSITIVE_INFINITY
                : source.differentialKpa();
        double ableKpa = Math.min(
                holds ? state.point().differentialKpa().get(s) : ownKpa,
                run.pumps() == null
                        ? Double.POSITIVE_INFINITY
                        : curveKpa(run.pumps(), fedKgS, water.sourceKgM3(s), 150));
        double mostKgS =
                holds ? water.limitKgS().get(s) : Math.min(water.limitKgS().get(s), dispatchedKgS(s));
        assertTrue(fedKgS >= 0, source.id());
        assertTrue(
                hasKpa < ableKpa + KPA || (fedKgS < roundingKgS() && (allHold || !holds)),
                source.id() + " has " + hasKpa + " of " + ableKpa);
        assertTrue(
                fedKgS < mostKgS + roundingKgS()
                        || (!allHold && holds && !model().devices().isEmpty()),
                source.id() + " feeds " + fedKgS + " of " + mostKgS);
        boolean follows = !allHold && holds && run.control() == SourceControl.WORST_BUILDING;
        double spareKpa = IntStream.range(0, model().tapCount())
                .filter(tap -> state.connectivity().partOfTap(tap)
                        == state.connectivity().partOfSource(s))
                .mapToDouble(tap -> differentialKpa(model().tapNode(tap))
                        - model().consumer(tap).requiredDifferentialKpa())
                .min()
                .orElseThrow();
        assertTrue(!follows || spareKpa < KPA || hasKpa < KPA, source.id() + " spares " + spareKpa);
        boolean mayBeBlocked = !holds && !model().devices().isEmpty() && ownKpa > 2500 && run.pumps() == null;
        assertTrue(
                mayBeBlocked
                        || hasKpa > ableKpa - KPA
                        || fedKgS > mostKgS - roundingKgS()
                        || (follows && spareKpa > -KPA),
                source.id() + " is at no limit: " + hasKpa + " of " + ableKpa + " kPa, " + fedKgS + " of " + mostKgS
                        + " kg/s");
        if (state.heat() != null
                && run.maxHeatKw() != null
                && Math.abs(fedKgS - water.limitKgS().get(s)) < roundingKgS()) {
            assertEquals(run.maxHeatKw(), state.heat().sourceKw().get(s), 0.003 * run.maxHeatKw(), source.id());
        }
    }

    private double dispatchedKgS(int s) {
        Connectivity now = state.connectivity();
        HydraulicState flows = state.hydraulics();
        double drawnKgS = now.byPart(flows.draws().flowKgS())[now.partOfSource(s)];
        double beforeKgS = IntStream.range(0, model().sourceCount())
                .filter(other -> now.runs(other) && now.partOfSource(other) == now.partOfSource(s))
                .filter(other -> place(other) < place(s))
                .mapToDouble(other -> (now.holdsPressure(other)
                                ? flows.requireRunning().water().limitKgS()
                                : flows.fedKgS())
                        .get(other))
                .sum();
        SourceSetting setting = state.point().requireControls().sources().get(s);
        return Math.min(
                Math.max(0, drawnKgS - beforeKgS),
                Math.min(setting.flowKgS(), Math.min(1, setting.share()) * drawnKgS));
    }

    private int place(int s) {
        Integer priority = model().source(s).operation().priority();
        return s + 100 * (priority != null ? priority : state.connectivity().holdsPressure(s) ? 99 : -1);
    }
}
