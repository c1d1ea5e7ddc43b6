package teplo.network.design;

import static teplo.text.Quantity.FLOW_M3_H;

import java.util.List;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.PumpGroup;
import teplo.contracts.stage.Findings;
import teplo.network.plant.PumpSet;
import teplo.network.state.OperatingPoint;
import teplo.text.Message;

/** Names the pumps of a source or a booster that run past their curve. */
public record PumpRange(ElementKind kind, String id, PumpSet pumps) {
    private static final Findings.Rule OFF_CURVE =
            Findings.Rule.warning("pump-range", Message.of("running.remedy.pump-range"));
    /** A curve is trusted this far past its last point. */
    private static final double REACH = 1.05;
    /** The flow is that of all that run. One point is trusted as far as a pump's efficiency is. */
    public void check(OperatingPoint.Name state, double wholeM3H, PumpSet.Duty duty, Findings.Builder findings) {
        double flowM3H = wholeM3H / duty.running() / duty.speed();
        List<PumpGroup.CurvePoint> points = pumps.given().curve();
        double lastM3H =
                points.stream().mapToDouble(PumpGroup.CurvePoint::flowM3H).max().orElseThrow();
        if (flowM3H > (points.size() == 1 ? 1.5 : REACH) * lastM3H) {
            findings.fail(
                    OFF_CURVE,
                    kind,
                    id,
                    flowM3H / lastM3H,
                    Message.of("running.past-curve")
                            .name("owner", id)
                            .term("state", state)
                            .quantity("flow", FLOW_M3_H, flowM3H)
                            .quantity("last", FLOW_M3_H, lastM3H));
        }
    }
}
