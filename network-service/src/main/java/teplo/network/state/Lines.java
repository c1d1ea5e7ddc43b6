package teplo.network.state;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import teplo.network.control.Intakes;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.solver.LineSolver;
import teplo.network.solver.Pipes;

/** The two lines of a network, each solved alone for given draws and feeds. It belongs to one solve. */
final class Lines {
    final LinePipes pipes;

    private final NetworkModel model;
    private final Connectivity connectivity;

    Lines(Connectivity connectivity, PipeSizes sizes) {
        this.connectivity = connectivity;
        model = connectivity.model();
        pipes = new LinePipes(model, sizes);
    }

    /** By node, what enters one line there. */
    double[] inflowKgS(Line line, BuildingFlows draws, SourceShares.Feeds feeds, Intakes.@Nullable Added added) {
        boolean supply = line == Line.SUPPLY;
        double[] inflowKgS = new double[model.nodeCount()];
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (connectivity.reaches(tap)) {
                inflowKgS[model.tapNode(tap)] += supply ? -draws.flowKgS().get(tap) : draws.returnedKgS(tap);
            }
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            inflowKgS[model.sourceNode(s)] +=
                    supply ? feeds.fedKgS().get(s) : -feeds.takenBackKgS().get(s);
        }
        if (added != null) {
            inflowKgS[added.node()] += supply ? -added.flowKgS() : added.flowKgS();
        }
        return inflowKgS;
    }

    LineFlows solve(double[] inflowKgS, Values waterC, @Nullable Values startKgS) {
        return solve(pipes.filledWith(waterC), inflowKgS, startKgS);
    }

    private LineFlows solve(Pipes filled, double[] inflowKgS, @Nullable Values startKgS) {
        return LineFlows.of(LineSolver.solve(
                connectivity.topology(),
                filled,
                inflowKgS,
                new double[connectivity.partCount()],
                startKgS == null ? null : startKgS.toArray()));
    }

    Filled filled(Line line, double[] inflowKgS, Temperatures.Held water) {
        return new Filled(line, inflowKgS, water.of(line));
    }

    /** One line with its inflows and its water, which is solved again only when one of its devices has changed. */
    final class Filled {
        private final Line line;
        private final double[] inflowKgS;
        private final Values waterC;
        private @Nullable Values risesKpa;
        private @Nullable LineFlows flows;

        private Filled(Line line, double[] inflowKgS, Values waterC) {
            this.line = line;
            this.inflowKgS = inflowKgS;
            this.waterC = waterC;
        }

        /** With each device's rise from its inlet to its outlet. */
        LineFlows solve(IntToDoubleFunction riseKpa, @Nullable Values startKgS) {
            List<LaidDevice> devices = model.devices();
            Values nowKpa =
                    Values.of(devices.size(), d -> devices.get(d).line() == line ? riseKpa.applyAsDouble(d) : 0);
            if (flows == null || !nowKpa.equals(risesKpa)) {
                Pipes filled = pipes.filledWith(waterC);
                for (int d = 0; d < devices.size(); d++) {
                    filled.liftPa[devices.get(d).pipe()] -=
                            1000 * devices.get(d).direction() * nowKpa.get(d);
                }
                risesKpa = nowKpa;
                flows = Lines.this.solve(filled, inflowKgS, startKgS);
            }
            return flows;
        }
    }
}
