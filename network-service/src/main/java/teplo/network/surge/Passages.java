package teplo.network.surge;

import static teplo.text.Quantity.FLOW_M3_H;
import static teplo.text.Quantity.HEAD_M;
import static teplo.text.Quantity.TIME_SECONDS;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.project.PumpGroup;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.StudyBasis;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.plant.PumpSet;
import teplo.network.state.Duties;
import teplo.network.study.Ids;
import teplo.physics.Water;
import teplo.text.Message;

/** Fits each source and device to the first state, as a {@link Passage}, and lists what it has assumed of them. */
final class Passages {
    /** Unconfirmed. */
    private static final double USUAL_RUNDOWN_S = 2;

    private final FirstState first;
    private final NetworkModel model;
    private final Duties duties;
    private final Set<Integer> tripped;
    private final @Nullable Double rundownS;
    private final Findings.Builder findings;

    /** {@code tripped} are numbered as by {@link Ids#ofPumps}. */
    Passages(FirstState first, Set<Integer> tripped, @Nullable Double rundownS, Findings.Builder findings) {
        this.first = first;
        this.tripped = tripped;
        this.rundownS = rundownS;
        this.findings = findings;
        model = first.model();
        duties = new Duties(first.state());
    }

    /** Whether the pumps of a source or a booster run at first; numbered as by {@link Ids#ofPumps}. */
    boolean run(int number) {
        int sources = model.sourceCount();
        return (number < sources ? duties.source(number) : duties.booster(number - sources)).running() > 0;
    }

    Passage ofSource(int source) {
        double flowKgS = first.fedKgS(source);
        double risePa = first.differentialPa(model.sourceNode(source));
        if (flowKgS <= 0) {
            return Passage.SHUT;
        }
        if (!run(source)) {
            return Passage.pumps(0, flowKgS, risePa, -risePa, false, Double.POSITIVE_INFINITY);
        }
        PumpSet pumps = duties.pumps(source);
        if (pumps == null) {
            return designed(source, flowKgS, risePa);
        }
        PumpSet.Duty duty = duties.source(source);
        return Passage.pumps(
                curve(pumps, duty.running(), Line.RETURN),
                flowKgS,
                risePa,
                duty.headM() * weightPaM(Line.RETURN) - risePa,
                pumps.given().bypass(),
                rundownS(source, model.source(source).id(), pumps, duty));
    }

    /** One pump for the design's whole duty, at whatever speed gives the first state. */
    private Passage designed(int source, double flowKgS, double risePa) {
        NetworkRules rules = model.rules();
        StudyBasis.Plant plant = first.studied().basis().sources().get(source);
        double ratedKgS = Math.max(plant.flowKgS(), plant.peakFlowKgS());
        double ratedPa = 1000 * (Math.max(0, plant.differentialKpa()) + rules.plantLossKpa());
        boolean sized = ratedKgS > 0 && ratedPa > 0;
        double densityKgM3 = Water.densityKgM3(model.site().returnC());
        PumpGroup.CurvePoint point = new PumpGroup.CurvePoint(
                3600 * (sized ? ratedKgS : flowKgS) / densityKgM3,
                (sized ? ratedPa : risePa + 1000 * rules.plantLossKpa()) / (densityKgM3 * Water.GRAVITY_MS2));
        PumpSet pumps =
                PumpSet.of(new PumpGroup(List.of(point), 1, true, null, 1450, null, false), rules.pumpEfficiency());
        String id = model.source(source).id();
        findings.assume(Message.of("surge.designed-pump")
                .name("source", id)
                .quantity("flow", FLOW_M3_H, point.flowM3H())
                .quantity("head", HEAD_M, point.headM()));
        return Passage.pumps(
                curve(pumps, 1, Line.RETURN),
                flowKgS,
                risePa,
                1000 * pumps.plantLossKpa(rules.plantLossKpa(), flowKgS, densityKgM3(Line.RETURN)),
                false,
                rundownS(source, id, pumps, duties.source(source)));
    }

    /** A regulating valve keeps its opening, even if that is none; a check valve opens to any forward pressure. */
    Passage ofDevice(int number) {
        LaidDevice device = model.devices().get(number);
        double flowKgS = duties.flowKgS(number);
        double risePa = 1000 * duties.riseKpa(number);
        PumpSet pumps = device.pumps();
        PumpSet.Duty duty = duties.booster(number);
        if (pumps != null && duty.running() > 0) {
            return Passage.pumps(
                    curve(pumps, duty.running(), device.line()),
                    flowKgS,
                    risePa,
                    duty.headM() * weightPaM(device.line()) - risePa,
                    true,
                    rundownS(model.sourceCount() + number, device.id(), pumps, duty));
        }
        if (pumps != null || device.kind() == LineDevice.Kind.CHECK) {
            return Passage.FREE;
        }
        return switch (duties.status(number)) {
            case SHUT -> Passage.SHUT;
            case OPEN -> Passage.FREE;
            case ACTIVE -> Passage.valve(Math.max(0, -risePa) / (flowKgS * flowKgS));
        };
    }

    /** How the rise of so many pumps falls with the square of their flow together. */
    private double curve(PumpSet pumps, int running, Line line) {
        return 1000 * pumps.withCount(running).curve(0, densityKgM3(line)).fallKpa();
    }

    /** With a torque that falls as the square of the speed, this is the time in which the speed halves. */
    private double rundownS(int number, String id, PumpSet pumps, PumpSet.Duty duty) {
        if (!tripped.contains(number)) {
            return Double.POSITIVE_INFINITY;
        }
        if (rundownS != null) {
            return rundownS;
        }
        Double inertiaKgM2 = pumps.given().inertiaKgM2();
        if (inertiaKgM2 == null) {
            findings.assume(Message.of("surge.usual-rundown").quantity("time", TIME_SECONDS, USUAL_RUNDOWN_S));
            return USUAL_RUNDOWN_S;
        }
        double radiansS = duty.speed() * pumps.given().speedRpm() * Math.PI / 30;
        double timeS = inertiaKgM2 * radiansS * radiansS / (1000 * duty.shaftKw() / duty.running());
        findings.assume(Message.of("surge.rundown").name("pumps", id).quantity("time", TIME_SECONDS, timeS));
        return timeS;
    }

    private double densityKgM3(Line line) {
        return Water.densityKgM3(first.waterC(line));
    }

    private double weightPaM(Line line) {
        return densityKgM3(line) * Water.GRAVITY_MS2;
    }
}
