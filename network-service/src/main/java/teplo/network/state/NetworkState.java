package teplo.network.state;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.stage.BuildingModel;
import teplo.network.control.Controls;
import teplo.network.model.Connectivity;

/**
 * A network at one operating point. Immutable. Its pressures are relative to the sources that hold them.
 *
 * @param ownPeakLoss nothing, unless the point is the peak
 * @param heat absent if the point holds the water's temperatures
 */
public record NetworkState(
        OperatingPoint point,
        Connectivity connectivity,
        HydraulicState hydraulics,
        OwnPeakLoss ownPeakLoss,
        @Nullable ThermalState heat,
        Convergence convergence) {
    /** For a state that is known to carry heat. */
    public ThermalState requireHeat() {
        return Objects.requireNonNull(heat, "only the hydraulics of this state were solved");
    }

    /** How much less a building's differential is, at worst, than that of the source that holds it. */
    public double mostLostKpa(int tap) {
        return hydraulics.lostKpa(connectivity.model().tapNode(tap))
                + ownPeakLoss.tapKpa().get(tap);
    }

    /** Whether the differentials of another point would give every building the flow that it wants here. */
    public boolean feedsAllAt(OperatingPoint other) {
        return hydraulics.feedsAll(connectivity, other.differentialKpa());
    }

    /** The return pressure that the controls set for a part; NaN if they set none. */
    public double setReturnKpa(int part) {
        Controls controls = point.controls();
        return controls == null
                ? Double.NaN
                : controls.sources().get(connectivity.holder(part)).returnKpa();
    }

    /** A building of a state that is known to carry heat. */
    public BuildingModel building(int tap) {
        return ((Temperatures.Carried) point.temperatures()).buildings().get(tap);
    }

    /** The point with this state's wanted draws and water held, at which other sizes can be tried quickly. */
    public OperatingPoint held() {
        return point.holding(hydraulics.water(), hydraulics.wanted());
    }
}
