package teplo.network.state;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.stage.Consumer;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.solver.Topology;

/**
 * How much more the pipes that feed one building alone lose, in both lines, when it takes its own peak in place of its
 * share of the network's. The pipes that it shares keep their flows: the diversified peak allows for it there. Pipes
 * in rings count as shared.
 */
public record OwnPeakLoss(Values pipeKpa, Values tapKpa) {
    static OwnPeakLoss none(NetworkModel model) {
        return new OwnPeakLoss(Values.filled(model.pipeCount(), 0), Values.filled(model.tapCount(), 0));
    }

    static OwnPeakLoss of(Connectivity connectivity, PipeSizes sizes, HydraulicState peak) {
        NetworkModel model = connectivity.model();
        Topology topology = connectivity.topology();
        double[] users = connectivity.beyond(
                tap -> Math.signum(peak.wanted().flowKgS().get(tap)),
                s -> Math.signum(peak.fedKgS().get(s)),
                Double::sum);
        double[] pipeKpa = new double[model.pipeCount()];
        double[] tapKpa = new double[model.tapCount()];
        Worksheet quiet = Worksheet.quiet();
        for (int tap = 0; tap < tapKpa.length; tap++) {
            Consumer consumer = model.consumer(tap);
            double ownKgS = consumer.ownPeakKgS();
            if (!connectivity.reaches(tap) || ownKgS <= peak.wanted().flowKgS().get(tap)) {
                continue;
            }
            double ownReturnKgS = consumer.ownPeakReturnKgS();
            for (int node = model.tapNode(tap); feedsAlone(topology, users, node); node = topology.parentNode(node)) {
                int pipe = topology.parentPipe(node);
                if (!topology.isBridge(pipe)) {
                    continue;
                }
                double moreKpa = 0;
                for (Line line : Line.values()) {
                    double flowKgS = line == Line.SUPPLY ? ownKgS : ownReturnKgS;
                    double waterC = peak.water().of(line).get(pipe);
                    moreKpa += model.law(pipe)
                                    .at(sizes.tube(pipe), model.lengthM(pipe), flowKgS, waterC, quiet)
                                    .dropKpa()
                            - peak.line(line).dropsPa().get(pipe) / 1000;
                }
                pipeKpa[pipe] = Math.max(0, moreKpa);
                tapKpa[tap] += pipeKpa[pipe];
            }
        }
        return new OwnPeakLoss(Values.copyOf(pipeKpa), Values.copyOf(tapKpa));
    }

    private static boolean feedsAlone(Topology topology, double[] users, int node) {
        return topology.parentPipe(node) != Topology.NONE && users[node] == 1;
    }
}
