package teplo.network.hydraulics;

import java.util.Objects;
import teplo.contracts.project.PipeLosses;
import teplo.contracts.project.PipeRole;
import teplo.network.pipe.Tube;

/** What a pipe may lose and how fast it may run, by its role, and the least size to lay. */
public record Limits(double specificLossPaM, double velocityMS, int leastNominalMm) {
    public static final double MAIN_PA_M = 80;
    public static final double BRANCH_PA_M = 300;
    public static final double VELOCITY_MS = 3.5;
    public static final int LEAST_SERVICE_MM = 25;

    private static final int LEAST_MM = 40;

    public static Limits of(PipeLosses in, PipeRole role) {
        return new Limits(
                Objects.requireNonNullElse(in.maxSpecificLossPaM(), role == PipeRole.MAIN ? MAIN_PA_M : BRANCH_PA_M),
                Objects.requireNonNullElse(in.maxVelocityMS(), VELOCITY_MS),
                Objects.requireNonNullElse(
                        in.leastNominalDiameterMm(), role == PipeRole.SERVICE ? LEAST_SERVICE_MM : LEAST_MM));
    }

    public boolean hold(LossLaw.Loss loss) {
        return loss.specificLossPaM() <= specificLossPaM && loss.velocityMS() <= velocityMS;
    }

    public boolean allow(Tube tube) {
        return tube.nominalDiameterMm() == null || tube.nominalDiameterMm() >= leastNominalMm;
    }
}
