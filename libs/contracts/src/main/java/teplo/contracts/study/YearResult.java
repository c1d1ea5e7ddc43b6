package teplo.contracts.study;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Check;
import teplo.contracts.design.Costs;
import teplo.text.Message;

/** The energies of a series of hours. */
// The command line reads a file only as far as its checks.
@JsonPropertyOrder({"kind", "summary", "costs"})
public record YearResult(
        StudyKind kind,
        Summary summary,
        List<Check> checks,
        List<String> assumptions,
        List<Message> assumptionTexts,
        List<Source> sources,
        List<Device> devices,
        List<Building> buildings,
        Hourly hourly,
        @Nullable Costs costs)
        implements StudyResult {

    /**
     * The sums over all hours.
     *
     * @param unservedMwh each hour's demand less its heat, where that is above zero
     * @param peakKw of the sources together
     */
    public record Summary(
            int hours,
            double demandMwh,
            double heatMwh,
            double unservedMwh,
            double networkLossMwh,
            double sourceMwh,
            double fuelMwh,
            double electricityMwh,
            double peakKw) {}

    /** Electricity is that of its network pumps; a heat pump's own counts as fuel. */
    public record Source(String id, double heatMwh, double fuelMwh, double electricityMwh, double peakKw) {}

    /** A pump or a valve in a line. */
    public record Device(String id, double electricityMwh) {}

    /** What a building gets. */
    public record Building(String id, double heatMwh) {}

    /**
     * One value for each hour.
     *
     * @param sourceKw of all sources together
     */
    public record Hourly(List<Double> outdoorC, List<Double> sourceKw, List<SourceHours> sources) {}

    /** One source's part of each hour. */
    public record SourceHours(String id, List<Double> heatKw) {}
}
