package teplo.network.state;

import org.jspecify.annotations.Nullable;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;

/**
 * Finds the flows and pressures of both lines at a point with no controls. While every building has its differential the lines are apart, and each is
 * solved alone. Otherwise they are first solved together for what the buildings draw. It belongs to one solve.
 */
final class HydraulicSolver {
    private final Connectivity connectivity;
    private final Lines lines;
    private final Values differentialKpa;
    private @Nullable CoupledLines coupled;

    /** The differentials are by source, as an {@link OperatingPoint} has them. */
    HydraulicSolver(Connectivity connectivity, PipeSizes sizes, Values differentialKpa) {
        this.connectivity = connectivity;
        this.differentialKpa = differentialKpa;
        lines = new Lines(connectivity, sizes);
    }

    HydraulicState solve(BuildingFlows wanted, Temperatures.Held water, @Nullable HydraulicState start) {
        SourceShares shares = new SourceShares(connectivity, wanted);
        HydraulicState apart = lines(
                wanted,
                wanted,
                shares.of(wanted),
                water,
                start == null ? null : start.supply().flowsKgS(),
                start == null ? null : start.back().flowsKgS(),
                HydraulicState.Coupling.NONE);
        if (apart.feedsAll(connectivity, differentialKpa)) {
            return apart;
        }
        if (coupled == null) {
            coupled = new CoupledLines(connectivity, lines.pipes, differentialKpa, wanted);
        }
        CoupledLines.Solved together = coupled.solve(apart, shares, start);
        return lines(
                wanted,
                together.draws(),
                shares.of(together.draws()),
                water,
                together.supplyKgS(),
                together.returnKgS(),
                together.coupling());
    }

    private HydraulicState lines(
            BuildingFlows wanted,
            BuildingFlows draws,
            SourceShares.Feeds feeds,
            Temperatures.Held water,
            @Nullable Values supplyStartKgS,
            @Nullable Values returnStartKgS,
            HydraulicState.Coupling coupling) {
        return new HydraulicState(
                wanted,
                draws,
                water,
                feeds.fedKgS(),
                feeds.takenBackKgS(),
                lines.solve(lines.inflowKgS(Line.SUPPLY, draws, feeds, null), water.supplyC(), supplyStartKgS),
                lines.solve(lines.inflowKgS(Line.RETURN, draws, feeds, null), water.returnC(), returnStartKgS),
                coupling,
                null);
    }
}
