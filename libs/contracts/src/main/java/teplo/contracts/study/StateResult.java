package teplo.contracts.study;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Check;
import teplo.contracts.design.DeviceStatus;
import teplo.contracts.design.PipeDesign;
import teplo.text.Message;

/**
 * The network in one hour.
 *
 * @param scheduleC the supply that the buildings expect at {@code outdoorC}
 */
public record StateResult(
        StudyKind kind,
        Summary summary,
        List<Check> checks,
        List<String> assumptions,
        List<Message> assumptionTexts,
        double outdoorC,
        double scheduleC,
        List<Source> sources,
        List<Device> devices,
        List<Building> buildings,
        List<Node> nodes,
        List<Pipe> pipes)
        implements StudyResult {

    /** The sums; the sources give what the buildings get and the pipes lose. */
    public record Summary(
            double demandKw,
            double heatKw,
            double networkLossKw,
            double sourceKw,
            double flowKgS,
            double electricityKw) {}

    /** The last two fields are absent with no pumps. */
    public record Source(
            String id,
            double flowKgS,
            double heatKw,
            double supplyC,
            double returnC,
            double differentialKpa,
            boolean holdsPressure,
            double electricityKw,
            @Nullable Integer pumpsRunning,
            @Nullable Double speedPercent) {}

    /** The last three fields are a booster's. */
    public record Device(
            String id,
            DeviceStatus status,
            double flowKgS,
            double inletKpa,
            double outletKpa,
            @Nullable Double electricityKw,
            @Nullable Integer pumpsRunning,
            @Nullable Double speedPercent) {}

    /**
     * What a building gets.
     *
     * @param indoorC absent with no space load, and where it is measured
     * @param tapC absent with no hot water, and where it is measured
     * @param returnFlowKgS only in an open system
     * @param measured true where it is taken as its meter shows, and else absent
     */
    public record Building(
            String id,
            double flowKgS,
            double demandKw,
            double heatKw,
            double supplyC,
            double returnC,
            double differentialKpa,
            @Nullable Double indoorC,
            @Nullable Double tapC,
            @Nullable Double returnFlowKgS,
            @Nullable Boolean measured) {}

    /** A node that is cut off has no pressure. */
    public record Node(String id, double supplyPressureKpa, double returnPressureKpa, double supplyC, double returnC) {}

    /** Both lines, as a design has them. */
    public record Pipe(
            String id,
            boolean closed,
            PipeDesign.Line supply,
            @JsonProperty("return") PipeDesign.Line returnLine) {}
}
