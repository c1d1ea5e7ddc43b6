package teplo.network.state;

import org.jspecify.annotations.Nullable;
import teplo.network.control.Intakes;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.solver.LineSolver;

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
        return LineFlows.of(LineSolver.solve(
                connectivity.topology(),
                pipes.filledWith(waterC),
                inflowKgS,
                new double[connectivity.partCount()],
                startKgS == null ? null : startKgS.toArray()));
    }
}
