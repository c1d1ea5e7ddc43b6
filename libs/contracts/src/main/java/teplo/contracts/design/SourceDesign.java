package teplo.contracts.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source in the winter state, with its pumps, boilers, other equipment and fuel.
 *
 * @param returnFlowKgS less than {@code flowKgS} by the make-up for what an open system draws
 * @param holdsPressure whether it is the make-up point of its part of the network
 * @param pumps those that the design chose
 * @param installedPumps the project's own network pumps
 */
public record SourceDesign(
        String id,
        @Nullable String name,
        @Nullable String node,
        double flowKgS,
        double returnFlowKgS,
        double heatKw,
        double supplyC,
        double returnC,
        @Nullable Double differentialKpa,
        @Nullable Double returnPressureKpa,
        boolean holdsPressure,
        @Nullable Peak peak,
        List<Pump> pumps,
        @Nullable InstalledPumps installedPumps,
        @Nullable Boilers boilers,
        @Nullable List<Device> equipment,
        @Nullable Fuel fuel) {
    /** The source in the peak-flow state. */
    public record Peak(double flowKgS, double differentialKpa) {}

    public SourceDesign with(@Nullable Boilers chosen, List<Device> devices, Fuel burnt) {
        return new SourceDesign(
                id,
                name,
                node,
                flowKgS,
                returnFlowKgS,
                heatKw,
                supplyC,
                returnC,
                differentialKpa,
                returnPressureKpa,
                holdsPressure,
                peak,
                pumps,
                installedPumps,
                chosen,
                devices,
                burnt);
    }
}
