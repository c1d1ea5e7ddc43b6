package teplo.network.leastcost;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.network.hydraulics.Limits;
import teplo.network.hydraulics.LossLaw;
import teplo.network.model.FeedTree;
import teplo.network.model.NetworkModel;
import teplo.network.pipe.Tube;
import teplo.network.state.BuildingFlows;
import teplo.network.state.HydraulicState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.Temperatures;
import teplo.physics.Water;

/** The flows and the water of one state in a network's trees, with its rings cut, held while sizes are tried. */
final class HeldFlows {
    private final NetworkModel model;
    private final FeedTree tree;
    private final Temperatures.Held water;
    private final Worksheet quiet = Worksheet.quiet();

    /** By node, for all that it feeds. */
    private final double[] supplyKgS;

    private final double[] returnKgS;

    /** By node, what its feeder carries when one building alone takes its own peak through it. */
    private final double[] ownKgS;

    private final double[] ownReturnKgS;

    private HeldFlows(NetworkModel model, BuildingFlows draws, Temperatures.Held water, boolean peak) {
        this.model = model;
        this.water = water;
        tree = model.asDrawn().feedTree();
        supplyKgS = tree.sum(draws.flowKgS()::get);
        returnKgS = tree.sum(tap -> draws.flowKgS().get(tap) - draws.keptKgS().get(tap));
        double[] users = tree.sum(tap -> Math.signum(draws.flowKgS().get(tap)));
        ownKgS = tree.sum(tap -> peak ? model.consumer(tap).ownPeakKgS() : 0);
        ownReturnKgS = tree.sum(tap -> model.consumer(tap).ownPeakReturnKgS());
        Arrays.setAll(ownKgS, node -> users[node] == 1 ? ownKgS[node] : 0);
    }

    /** Before anything is solved: no water has cooled. */
    static HeldFlows winter(NetworkModel model) {
        return new HeldFlows(
                model,
                OperatingPoint.winter(model).draws(),
                Temperatures.Held.uniform(
                        model, model.site().supplyC(), model.site().returnC()),
                false);
    }

    static HeldFlows winter(NetworkModel model, HydraulicState solved) {
        return new HeldFlows(model, solved.wanted(), solved.water(), false);
    }

    static HeldFlows peak(NetworkModel model, OperatingPoint peak) {
        return new HeldFlows(model, peak.draws(), (Temperatures.Held) peak.temperatures(), true);
    }

    double fedKgS(int node) {
        return supplyKgS[node];
    }

    /** How much less the differential is at a pipe's far end; NaN if a line is over these limits. */
    double dropKpa(int pipe, Tube tube, @Nullable Limits limits) {
        int node = tree.child(pipe);
        boolean own = ownKgS[node] > supplyKgS[node];
        double supplyC = water.supplyC().get(pipe);
        double returnC = water.returnC().get(pipe);
        LossLaw.Loss out =
                model.law(pipe).at(tube, model.lengthM(pipe), own ? ownKgS[node] : supplyKgS[node], supplyC, quiet);
        LossLaw.Loss back = model.law(pipe)
                .at(tube, model.lengthM(pipe), Math.abs(own ? ownReturnKgS[node] : returnKgS[node]), returnC, quiet);
        if (limits != null && !(limits.hold(out) && limits.hold(back))) {
            return Double.NaN;
        }
        double riseM = model.elevationM(node) - model.elevationM(tree.parent(node));
        return out.dropKpa()
                + back.dropKpa()
                - (Water.densityKgM3(returnC) - Water.densityKgM3(supplyC)) * Water.GRAVITY_MS2 * riseM / 1000;
    }
}
