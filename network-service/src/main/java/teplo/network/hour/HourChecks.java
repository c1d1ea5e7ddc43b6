package teplo.network.hour;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.BuildingOperation.Measured;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.HeatChecks;
import teplo.contracts.stage.Shortfall;
import teplo.contracts.stage.Uptake;
import teplo.contracts.study.BuildingMode;
import teplo.network.design.DeviceChecks;
import teplo.network.design.PipeLines;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.pressure.PressureLevels;
import teplo.network.pressure.PressureRules;
import teplo.network.state.NetworkState;
import teplo.network.state.StateChecks;
import teplo.text.Message;

/** The design's rules for one hour of a study. */
final class HourChecks {
    private static final Findings.Rule CUT_OFF = Findings.Rule.error("cut-off", Message.of("hour.remedy.cut-off"));
    private static final Findings.Rule MEASUREMENT =
            Findings.Rule.warning("measurement", Message.of("hour.remedy.measurement"));

    private static final double KEPT_K = 0.01;
    private static final double KEPT_SHARE = 0.001;

    /** A building that draws less than this share of what it wants lacks pressure, not warmth. */
    private static final double FED_SHARE = 0.99;

    private final SolvedHour solved;
    private final NetworkState state;
    private final NetworkModel model;
    private final BuildingMode mode;
    private final Findings.Builder findings;
    private final StateChecks checks;

    HourChecks(SolvedHour solved, Findings.Builder findings) {
        this.solved = solved;
        this.findings = findings;
        state = solved.state();
        model = solved.model();
        mode = solved.operation().mode();
        checks = new StateChecks(state, findings);
    }

    void all() {
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (!state.connectivity().reaches(tap)) {
                String id = model.tapId(tap);
                Message text = Message.of("hour.cut-off").name("building", id);
                findings.fail(
                        CUT_OFF, ElementKind.BUILDING, id, state.building(tap).loadKw(), text);
            }
        }
        if (solved.off()) {
            return;
        }
        StateChecks.converged(List.of(state), findings);
        PressureLevels levels = solved.operation().studied().levels();
        PressureRules.checkAlone(
                levels,
                state,
                tap -> mode == BuildingMode.REGULATED
                        && state.hydraulics().wanted().flowKgS().get(tap) > 0,
                findings);
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (state.connectivity().reaches(tap)) {
                building(tap, levels);
            }
        }
        for (int node = 0; node < model.nodeCount(); node++) {
            checks.node(node);
        }
        PipeLines lines = solved.operation().lines(findings);
        for (int p = 0; p < model.pipeCount(); p++) {
            lines.line(state, p, Line.SUPPLY);
            lines.line(state, p, Line.RETURN);
        }
        new PlantChecks(solved, findings).all();
        if (!model.devices().isEmpty()) {
            new DeviceChecks(levels, state, findings).check();
        }
    }

    private void building(int tap, PressureLevels levels) {
        checks.coolSupply(tap);
        BuildingModel building = state.building(tap);
        Uptake uptake = state.requireHeat().uptakes().get(tap);
        Measured measured = solved.operation().measured(tap);
        if (measured != null) {
            measurement(model.tapId(tap), measured, uptake, levels.differentialKpa(state, model.tapNode(tap)));
            return;
        }
        HeatChecks heat = new HeatChecks(model.tapId(tap), building, uptake, findings);
        if (mode != BuildingMode.MEASURED && Shortfall.HEAT.afflicts(building, uptake)) {
            heat.heat(
                    solved.takers().get(tap) instanceof FixedBuilding
                            ? Message.of("hour.remedy.rebalance")
                            : remedy(tap));
        }
        if (Shortfall.TAPS.afflicts(building, uptake)) {
            heat.taps(remedy(tap));
        }
    }

    private Message remedy(int tap) {
        double wantedKgS = state.hydraulics().wanted().flowKgS().get(tap);
        return state.hydraulics().draws().flowKgS().get(tap) < FED_SHARE * wantedKgS
                ? Message.of("heat.remedy.differential")
                : Message.of("heat.remedy.any");
    }

    private void measurement(String id, Measured measured, Uptake uptake, double differentialKpa) {
        Double returnC = measured.returnC();
        Double heatKw = measured.heatKw();
        if (returnC != null && uptake.returnedKgS() > 0 && returnC > uptake.returnC() + KEPT_K) {
            doubt(
                    id,
                    Message.of("hour.return-over-supply")
                            .name("building", id)
                            .quantity("measured", TEMPERATURE_C, returnC)
                            .quantity("supply", TEMPERATURE_C, uptake.supplyC()));
        } else if (heatKw != null && Math.abs(uptake.heatKw() - heatKw) > KEPT_SHARE * Math.max(1, heatKw)) {
            doubt(
                    id,
                    Message.of("hour.heat-not-carried")
                            .name("building", id)
                            .quantity("measured", HEAT_KW, heatKw)
                            .quantity("flow", FLOW_KG_S, uptake.flowKgS())
                            .quantity("supply", TEMPERATURE_C, uptake.supplyC())
                            .quantity("taken", HEAT_KW, uptake.heatKw()));
        } else if (uptake.flowKgS() > 0 && differentialKpa < 0) {
            doubt(
                    id,
                    Message.of("hour.flow-not-driven")
                            .name("building", id)
                            .quantity("flow", FLOW_KG_S, uptake.flowKgS())
                            .quantity("lack", DIFFERENTIAL_KPA, -differentialKpa));
        }
    }

    private void doubt(String id, Message text) {
        findings.fail(MEASUREMENT, ElementKind.BUILDING, id, 0, text);
    }
}
