package teplo.network.state;

import java.util.Set;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.physics.Water;

/**
 * The heat of one line.
 *
 * @param pipeC by pipe, the mean along it
 * @param outletJKg by pipe, the enthalpy with which its water last left it
 * @param frozenNodes those that water reaches only as ice
 */
public record LineTemperatures(Values nodeC, Values pipeC, Values outletJKg, Values lossW, Set<Integer> frozenNodes) {
    public LineTemperatures {
        frozenNodes = Set.copyOf(frozenNodes);
    }

    /** With no loss: a first guess, or water that has cooled. */
    public static LineTemperatures uniform(NetworkModel model, double waterC) {
        return new LineTemperatures(
                Values.filled(model.nodeCount(), waterC),
                Values.filled(model.pipeCount(), waterC),
                Values.filled(model.pipeCount(), Water.enthalpyJKg(waterC)),
                Values.filled(model.pipeCount(), 0),
                Set.of());
    }
}
