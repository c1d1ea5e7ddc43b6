package teplo.network.state;

import org.jspecify.annotations.Nullable;
import teplo.network.control.Controls;
import teplo.network.control.Dispatch;
import teplo.network.model.Connectivity;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;

/**
 * Finds the flows and pressures of both lines at a point with controls. While no device is shut, no limit is reached
 * and every building is fed, they are {@link FedLines}; otherwise {@link Controllers} solve them together. It belongs to
 * one solve.
 */
final class ControlledSolver {
    /** Of a part's draw: a source that feeds no more than this over its limit is within it. */
    static final double LIMIT_SLACK = 1e-5;

    private final Connectivity connectivity;
    private final Controls controls;
    private final Values heldKpa;
    private final Lines lines;
    private final Outlets outlets;
    private final Dispatch dispatch;
    private final FedLines fed;
    private @Nullable Controllers controllers;

    /** A building that wants no water wants none in any round. */
    ControlledSolver(Connectivity connectivity, PipeSizes sizes, OperatingPoint point) {
        this.connectivity = connectivity;
        controls = point.requireControls();
        heldKpa = point.differentialKpa();
        lines = new Lines(connectivity, sizes);
        outlets = new Outlets(connectivity, controls.intakes(), point.draws().reachedBy(connectivity));
        dispatch = new Dispatch(connectivity, controls.sources());
        fed = new FedLines(connectivity, lines, outlets, point, dispatch);
    }

    HydraulicState solve(
            BuildingFlows wanted, Temperatures.Held water, PumpWater pumped, @Nullable HydraulicState start) {
        if (controllers == null) {
            HydraulicState apart = fed.solve(wanted, water, pumped, start);
            if (fed.holds(apart)) {
                return apart;
            }
            ControlledCircuit circuit = new ControlledCircuit(connectivity, lines, outlets, controls, apart);
            controllers = new Controllers(circuit, connectivity, outlets, controls, heldKpa, dispatch);
        }
        return controllers.solve(wanted, water, pumped);
    }
}
