package teplo.network.state;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import teplo.contracts.stage.BuildingModel;
import teplo.network.control.Controls;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;

/** Leads the water that pumps and limits reckon with towards that of the heat rounds. It belongs to one solve. */
final class SourceHeat {
    /** Of a source's heat, where it is at its limit. */
    private static final double SETTLED_SHARE = 1e-4;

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

    /** Whether the limits for which the flows were solved suit the heat that the sources give, wherever they matter. */
    boolean holds(HydraulicState flows, IntToDoubleFunction givenW) {
        return IntStream.range(0, heatJKg.length).allMatch(s -> {
            double reckonedW = flows.fedKgS().get(s) * heatJKg[s];
            double realW = givenW.applyAsDouble(s);
            return Math.max(reckonedW, realW) < (1 - 10 * SETTLED_SHARE) * maxHeatW(s)
                    || Math.abs(realW - reckonedW) <= SETTLED_SHARE * realW;
        });
    }
}
