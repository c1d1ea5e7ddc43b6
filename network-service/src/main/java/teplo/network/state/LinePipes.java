package teplo.network.state;

import java.util.Arrays;
import java.util.stream.IntStream;
import teplo.network.circuit.Branch;
import teplo.network.circuit.Resistance;
import teplo.network.hydraulics.LossLaw;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.solver.Pipes;
import teplo.physics.Water;

/** The pipes of a model in their sizes, filled with the water of one line at a time. It belongs to one solve. */
public final class LinePipes {
    /** The solvers need some loss in every pipe, to share a flow between links that lie side by side. */
    private static final double LEAST_LENGTH_M = 1e-7;

    private final NetworkModel model;
    private final Pipes pipes;

    LinePipes(NetworkModel model, PipeSizes sizes) {
        this.model = model;
        pipes = new Pipes(model.pipeCount());
        for (int p = 0; p < model.pipeCount(); p++) {
            LossLaw law = model.law(p);
            pipes.lengthM[p] = Math.max(LEAST_LENGTH_M, model.lengthM(p));
            pipes.boreM[p] = sizes.tube(p).boreM();
            pipes.roughnessM[p] = law.roughnessMm() / 1000;
            pipes.lossCoefficient[p] = law.lossCoefficient();
            pipes.extraLengthM[p] = law.extraLengthM() + law.localFraction() * model.lengthM(p);
            pipes.model[p] = law.model();
        }
    }

    /** By pipe, in a line whose water has one temperature. */
    public static Resistance[] resistances(NetworkModel model, PipeSizes sizes, double waterC) {
        LinePipes line = new LinePipes(model, sizes);
        Arrays.fill(line.pipes.densityKgM3, Water.densityKgM3(waterC));
        Arrays.fill(line.pipes.viscosityPaS, Water.viscosityPaS(waterC));
        return IntStream.range(0, model.pipeCount()).mapToObj(line::resistance).toArray(Resistance[]::new);
    }

    /** The result holds until the next call. */
    Pipes filledWith(Values waterC) {
        for (int p = 0; p < model.pipeCount(); p++) {
            double riseM = model.elevationM(model.to(p)) - model.elevationM(model.from(p));
            pipes.densityKgM3[p] = Water.densityKgM3(waterC.get(p));
            pipes.viscosityPaS[p] = Water.viscosityPaS(waterC.get(p));
            pipes.liftPa[p] = pipes.densityKgM3[p] * Water.GRAVITY_MS2 * riseM;
        }
        return pipes;
    }

    /** With the water that it was last filled with. */
    Branch branch(int p) {
        return Branch.pipe(resistance(p), pipes.liftPa[p]);
    }

    private Resistance resistance(int p) {
        return Resistance.of(
                pipes.model[p],
                pipes.lengthM[p] + pipes.extraLengthM[p],
                pipes.boreM[p],
                pipes.roughnessM[p],
                pipes.lossCoefficient[p],
                pipes.densityKgM3[p],
                pipes.viscosityPaS[p]);
    }
}
