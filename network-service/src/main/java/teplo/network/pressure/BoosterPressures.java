package teplo.network.pressure;

import java.util.ArrayList;
import java.util.List;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.plant.PumpSet;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.physics.Water;

/**
 * The pressures at the pumps of a booster that runs.
 *
 * @param leastInletKpa that their suction needs, with the hottest water that can reach them
 * @param outletKpa before any throttle
 */
record BoosterPressures(LaidDevice device, double inletKpa, double leastInletKpa, double outletKpa) {
    static List<BoosterPressures> running(PressureLevels levels, NetworkState state, Hottest hottest) {
        NetworkModel model = levels.model();
        List<BoosterPressures> boosters = new ArrayList<>();
        for (int d = 0;
                state.hydraulics().running() != null && d < model.devices().size();
                d++) {
            PumpSet.Duty duty = new Duties(state).booster(d);
            if (duty.running() > 0) {
                LaidDevice device = model.devices().get(d);
                double inletKpa = levels.inletKpa(state, d);
                double densityKgM3 = state.hydraulics().requireRunning().water().deviceKgM3(d);
                double waterC = device.line() == Line.SUPPLY
                        ? hottest.supplyC(device.node())
                        : hottest.pipeC(device.pipe(), Line.RETURN);
                boosters.add(new BoosterPressures(
                        device,
                        inletKpa,
                        PumpPressures.suctionKpa(model, waterC),
                        inletKpa + densityKgM3 * Water.GRAVITY_MS2 * duty.headM() / 1000));
            }
        }
        return boosters;
    }
}
