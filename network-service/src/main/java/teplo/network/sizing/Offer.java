package teplo.network.sizing;

import java.util.Arrays;
import teplo.network.control.SourceSetting;
import teplo.network.model.Connectivity;
import teplo.network.model.FeedTree;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.plant.PumpSet;
import teplo.network.state.BuildingFlows;
import teplo.physics.Water;

/** The differential that pipes may count on while they are sized, with pumps and boosters at the flows of one state. Immutable. */
public final class Offer {
    private final NetworkModel model;
    private final double[] sourceKpa;
    private final double[] boostKpa;

    public Offer(NetworkModel model, BuildingFlows draws) {
        this.model = model;
        Connectivity drawn = model.asDrawn();
        FeedTree tree = drawn.feedTree();
        double[] flowKgS = tree.sum(draws.flowKgS()::get);
        double densityKgM3 = Water.densityKgM3(model.site().returnC());
        sourceKpa = new double[drawn.partCount()];
        Arrays.setAll(sourceKpa, part -> {
            int holder = drawn.holder(part);
            PumpSet pumps = model.pumps(holder);
            double setKpa = SourceSetting.heldKpa(model.source(holder), drawn.offeredKpa(part));
            return pumps == null
                    ? setKpa
                    : Math.min(
                            setKpa,
                            pumps.curve(model.rules().plantLossKpa(), densityKgM3)
                                    .riseKpa(flowKgS[model.sourceNode(holder)]));
        });
        double[] pipeKpa = new double[model.pipeCount()];
        for (LaidDevice device : model.devices()) {
            int fed = tree.child(device.pipe());
            int outward = (fed == model.to(device.pipe())) == (device.line() == Line.SUPPLY) ? 1 : -1;
            if (device.pumps() != null && fed != FeedTree.NONE && device.direction() == outward) {
                double waterC = device.line() == Line.SUPPLY
                        ? model.site().supplyC()
                        : model.site().returnC();
                pipeKpa[device.pipe()] += Math.max(
                        0, device.pumps().curve(0, Water.densityKgM3(waterC)).riseKpa(flowKgS[fed]));
            }
        }
        boostKpa = tree.along(pipe -> pipeKpa[pipe]);
    }

    /** At the source that holds a node's pressure. */
    public double atSourceKpa(int node) {
        return sourceKpa[model.asDrawn().topology().part(node)];
    }

    /** What the boosters on the way to a node can add. */
    public double boostKpa(int node) {
        return boostKpa[node];
    }
}
