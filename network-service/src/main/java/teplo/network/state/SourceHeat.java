package teplo.network.state;

import java.util.function.IntToDoubleFunction;
import teplo.contracts.stage.BuildingModel;
import teplo.network.control.Controls;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.physics.Water;

/** Leads the water that pumps and limits reckon with towards that of the heat rounds. It belongs to one solve. */
final class SourceHeat {
    /** Of its limit: a source that gives less is not at it. */
    private static final double NEAR_SHARE = 0.999;

    private final NetworkModel model;
    private final Controls controls;
    /** By source, the heat that it gives to a kilogram. */
    private final double[] heatJKg;

    /** At first each source is taken to give what the buildings take from a kilogram. */
    SourceHeat(NetworkModel model, Controls controls, Temperatures.Carried carried) {
        this.model = model;
        this.controls = controls;
        double loadKw =
                carried.buildings().stream().mapToDouble(BuildingModel::loadKw).sum();
        double flowKgS = carried.buildings().stream()
                .mapToDouble(BuildingModel::nominalKgS)
                .sum();
        heatJKg = Values.filled(model.sourceCount(), flowKgS > 0 ? 1000 * loadKw / flowKgS : 0)
                .toArray();
    }

    private double maxHeatW(int source) {
        return 1000 * controls.sources().get(source).maxHeatKw();
    }

    PumpWater water(LineHeat supply, LineHeat back) {
        return new PumpWater(
                Values.of(model.sourceCount(), s -> back.nodeC(model.sourceNode(s))),
                Values.of(model.devices().size(), d -> {
                    LaidDevice device = model.devices().get(d);
                    LineHeat line = device.line() == Line.SUPPLY ? supply : back;
                    return device.fromNode() ? line.nodeC(device.node()) : line.outletC(device.pipe());
                }),
                Values.of(
                        model.sourceCount(),
                        s -> heatJKg[s] > 0 ? maxHeatW(s) / heatJKg[s] : Double.POSITIVE_INFINITY));
    }

    /** Moves by a share of the way; a source that feeds nothing shows nothing. */
    void learn(HydraulicState flows, IntToDoubleFunction givenW, double step) {
        for (int s = 0; s < heatJKg.length; s++) {
            if (flows.fedKgS().get(s) > 0) {
                heatJKg[s] += step * (givenW.applyAsDouble(s) / flows.fedKgS().get(s) - heatJKg[s]);
            }
        }
    }

    /** How far a source heats its water otherwise than its limit was reckoned for; 0 if it is well under that limit. */
    double missK(HydraulicState flows, int source, double givenW) {
        double fedKgS = flows.fedKgS().get(source);
        return Math.max(fedKgS * heatJKg[source], givenW) < NEAR_SHARE * maxHeatW(source)
                ? 0
                : (givenW / fedKgS - heatJKg[source])
                        / Water.heatCapacityJKgK(model.site().returnC());
    }
}
