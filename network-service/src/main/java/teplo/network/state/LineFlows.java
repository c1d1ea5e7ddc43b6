package teplo.network.state;

import java.util.List;
import teplo.network.model.Values;
import teplo.network.solver.LineSolution;

/**
 * The hydraulics of one line, as {@link LineSolution} describes them.
 *
 * @param pressuresPa by node, relative to this line at the source that holds it; NaN where it is cut off
 * @param worstPipes a pipe in each of the rings that close worst; empty after convergence
 */
public record LineFlows(
        Values flowsKgS,
        Values dropsPa,
        Values pressuresPa,
        boolean converged,
        int iterations,
        double residualPa,
        List<Integer> worstPipes) {
    public LineFlows {
        worstPipes = List.copyOf(worstPipes);
    }

    static LineFlows of(LineSolution line) {
        return new LineFlows(
                Values.copyOf(line.flowsKgS()),
                Values.copyOf(line.dropsPa()),
                Values.copyOf(line.pressuresPa()),
                line.converged(),
                line.iterations(),
                line.residualPa(),
                line.worstPipes());
    }
}
