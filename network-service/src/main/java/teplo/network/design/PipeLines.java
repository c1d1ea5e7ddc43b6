package teplo.network.design;

import static teplo.text.Quantity.SPECIFIC_LOSS_PA_M;
import static teplo.text.Quantity.VELOCITY_M_S;

import java.util.List;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.project.PipeRole;
import teplo.contracts.stage.Findings;
import teplo.network.hydraulics.Limits;
import teplo.network.hydraulics.LossLaw;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.state.LineFlows;
import teplo.network.state.NetworkState;
import teplo.text.Message;

/** The figures of a pipe's line in a state. Asking for them also holds the line to the limits of the pipe's role. */
public record PipeLines(
        NetworkModel model, PipeSizes sizes, List<PipeRole> roles, Findings.Builder findings, Worksheet sheet) {
    private static final Findings.Rule OVERLOAD =
            Findings.Rule.warning("overload", Message.of("network.remedy.overload"));

    /** In a state that carries heat. */
    public PipeDesign.Line line(NetworkState state, int p, Line line) {
        LineFlows flows = state.hydraulics().line(line);
        LossLaw.Loss loss = checked(p, loss(p, state, line, sheet));
        return new PipeDesign.Line(
                flows.flowsKgS().get(p),
                loss.velocityMS(),
                loss.specificLossPaM(),
                loss.equivalentLengthM(),
                dropKpa(p, flows, loss),
                state.requireHeat().line(line).lossW().get(p));
    }

    PipeDesign.PeakLine peakLine(NetworkState state, int p, Line line) {
        LineFlows flows = state.hydraulics().line(line);
        LossLaw.Loss loss = checked(p, loss(p, state, line, sheet));
        return new PipeDesign.PeakLine(
                flows.flowsKgS().get(p), loss.velocityMS(), loss.specificLossPaM(), dropKpa(p, flows, loss));
    }

    /** A link's is free of the trace of length that the solver gives it. */
    private double dropKpa(int p, LineFlows flows, LossLaw.Loss loss) {
        return model.isLink(p) ? loss.dropKpa() : flows.dropsPa().get(p) / 1000;
    }

    LossLaw.Loss loss(int p, NetworkState state, Line line, Worksheet on) {
        double flowKgS = Math.abs(state.hydraulics().line(line).flowsKgS().get(p));
        double waterC = state.hydraulics().water().of(line).get(p);
        return model.law(p).at(sizes.tube(p), model.lengthM(p), flowKgS, waterC, on);
    }

    LossLaw.Loss checked(int p, LossLaw.Loss loss) {
        Limits limits = Limits.of(model.spec(p).losses(), roles.get(p));
        if (model.isLink(p) ? loss.velocityMS() > limits.velocityMS() : !limits.hold(loss)) {
            findings.fail(
                    OVERLOAD,
                    ElementKind.PIPE,
                    model.pipeId(p),
                    Math.max(
                            loss.specificLossPaM() / limits.specificLossPaM(), loss.velocityMS() / limits.velocityMS()),
                    Message.of("network.overload")
                            .name("pipe", model.pipeId(p))
                            .quantity("loss", SPECIFIC_LOSS_PA_M, loss.specificLossPaM())
                            .quantity("velocity", VELOCITY_M_S, loss.velocityMS())
                            .term("role", roles.get(p))
                            .quantity("mostLoss", SPECIFIC_LOSS_PA_M, limits.specificLossPaM())
                            .quantity("mostVelocity", VELOCITY_M_S, limits.velocityMS()));
        }
        return loss;
    }
}
