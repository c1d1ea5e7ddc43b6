package teplo.network.design;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.PRESSURE_KPA;

import java.util.Objects;
import teplo.contracts.design.DeviceStatus;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.LineDevice;
import teplo.contracts.stage.Findings;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.pressure.PressureLevels;
import teplo.network.solver.Topology;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.text.Message;

/** Names each device that does not hold its setting in a state, or that keeps water from the buildings behind it. */
public final class DeviceChecks {
    private static final String RULE = "device-setting";
    private static final Findings.Rule BOOSTER = Findings.Rule.warning(RULE, Message.of("running.remedy.booster"));
    private static final Findings.Rule VALVE = Findings.Rule.warning(RULE, Message.of("running.remedy.valve"));
    private static final Findings.Rule BLOCKS = Findings.Rule.warning(RULE, Message.of("running.remedy.blocks"));
    private static final Findings.Rule THROTTLES = Findings.Rule.warning(RULE, Message.of("running.remedy.throttles"));
    private static final double HELD_KPA = 1;
    /** A building that draws this share of what it wants lacks nothing. */
    private static final double FED_SHARE = 0.99;

    private final PressureLevels levels;
    private final NetworkState state;
    private final Findings.Builder findings;
    private final NetworkModel model;
    private final Topology topology;
    private final Duties duties;
    /** By node, what the buildings there and further from the holder lack. */
    private final double[] lackKgS;

    public DeviceChecks(PressureLevels levels, NetworkState state, Findings.Builder findings) {
        this.levels = levels;
        this.state = state;
        this.findings = findings;
        model = levels.model();
        topology = state.connectivity().topology();
        duties = new Duties(state);
        lackKgS = state.connectivity().beyond(this::lackKgS, source -> 0, Double::sum);
    }

    private double lackKgS(int tap) {
        double wantedKgS = state.hydraulics().wanted().flowKgS().get(tap);
        double drawnKgS = state.hydraulics().draws().flowKgS().get(tap);
        return drawnKgS < FED_SHARE * wantedKgS ? wantedKgS - drawnKgS : 0;
    }

    /** A booster that is stopped is not held to its setting. */
    public void check() {
        for (int d = 0; d < model.devices().size(); d++) {
            LaidDevice device = model.devices().get(d);
            if (topology.isLive(device.pipe())) {
                check(d, device);
            }
        }
    }

    private void check(int d, LaidDevice device) {
        DeviceStatus status = duties.status(d);
        boolean booster = device.kind() == LineDevice.Kind.BOOSTER;
        boolean runs = !state.point().requireControls().stoppedDevices().contains(d);
        int pipe = device.pipe();
        int further = topology.parentPipe(model.to(pipe)) == pipe ? model.to(pipe) : model.from(pipe);
        double behindKgS = topology.isBridge(pipe) ? lackKgS[further] : 0;
        boolean outward = (device.direction() > 0) == (further == model.to(pipe));
        if (behindKgS > 0 && status == DeviceStatus.SHUT && outward != (device.line() == Line.SUPPLY)) {
            fail(
                    BLOCKS,
                    device,
                    behindKgS,
                    Message.of("running.blocks")
                            .name("device", device.id())
                            .term("state", state.point().name())
                            .quantity("lack", FLOW_KG_S, behindKgS));
        } else if (behindKgS > 0 && !booster && duties.riseKpa(d) < -HELD_KPA) {
            fail(
                    THROTTLES,
                    device,
                    behindKgS,
                    Message.of("running.throttles")
                            .name("device", device.id())
                            .term("state", state.point().name())
                            .quantity("drop", DIFFERENTIAL_KPA, -duties.riseKpa(d))
                            .quantity("lack", FLOW_KG_S, behindKgS));
        } else if (runs && device.holdsSetting() && (!booster || status != DeviceStatus.SHUT)) {
            setting(d, device, booster);
        } else if (runs && booster && status == DeviceStatus.OPEN) {
            fail(
                    BOOSTER,
                    device,
                    0,
                    Message.of("running.overrun")
                            .name("device", device.id())
                            .term("state", state.point().name())
                            .quantity("flow", FLOW_KG_S, duties.flowKgS(d)));
        }
    }

    /** A setting is a bound: a valve that stands open, or a booster that rests, on its safe side holds it. */
    private void setting(int d, LaidDevice device, boolean booster) {
        double setKpa = Objects.requireNonNull(device.given().pressureKpa());
        boolean atOutlet = !device.holdsInlet();
        double hasKpa = atOutlet ? levels.outletKpa(state, d) : levels.inletKpa(state, d);
        double missKpa = atOutlet == booster ? setKpa - hasKpa : hasKpa - setKpa;
        if (missKpa > HELD_KPA) {
            fail(
                    booster ? BOOSTER : VALVE,
                    device,
                    missKpa,
                    Message.of("running.not-held")
                            .name("device", device.id())
                            .term("kind", device.kind())
                            .term("side", atOutlet ? "outlet" : "inlet")
                            .term("state", state.point().name())
                            .quantity("has", PRESSURE_KPA, hasKpa)
                            .quantity("set", PRESSURE_KPA, setKpa));
        }
    }

    private void fail(Findings.Rule rule, LaidDevice device, double shortfall, Message text) {
        findings.fail(rule, ElementKind.DEVICE, device.id(), shortfall, text);
    }
}
