package teplo.contracts.design;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.Laying;
import teplo.contracts.project.PipeRole;
import teplo.contracts.project.Point;

/**
 * A supply and a return pipe: size, state and pipework.
 *
 * @param insulation absent where the pair's loss is known
 * @param heatLossWM that known loss, at the season's mean temperatures
 * @param priceFactor its own or its street's; absent where the network's default holds
 * @param casingDiameterMm of a buried pipe
 * @param capital absent in a design with no costs, as is {@code lossMwh}, the loss of a year that they count
 * @param profile from 0 to {@code lengthM}; absent in designs of the first release
 */
public record PipeDesign(
        String id,
        String from,
        String to,
        double lengthM,
        @Nullable List<Point> bends,
        boolean closed,
        PipeRole role,
        Laying laying,
        @Nullable String pipeSeries,
        @Nullable Integer nominalDiameterMm,
        double outerDiameterMm,
        double wallMm,
        double innerDiameterMm,
        double roughnessMm,
        double sizingFlowKgS,
        Line supply,
        @JsonProperty("return") Line returnLine,
        Peak peak,
        @Nullable Insulation insulation,
        @Nullable Double heatLossWM,
        @Nullable Double priceFactor,
        @Nullable Supports supports,
        @Nullable Compensators compensators,
        @Nullable Anchors anchors,
        @Nullable Double casingDiameterMm,
        @Nullable List<Level> profile,
        @Nullable Double capital,
        @Nullable Double lossMwh) {
    /**
     * One line in the winter state.
     *
     * @param flowKgS positive from {@code from} to {@code to}
     * @param pressureDropKpa friction and fittings, never negative
     */
    public record Line(
            double flowKgS,
            double velocityMS,
            double specificLossPaM,
            double equivalentLengthM,
            double pressureDropKpa,
            double heatLossW) {}

    /** Both lines in the peak-flow state. */
    public record Peak(
            PeakLine supply, @JsonProperty("return") PeakLine returnLine) {}

    /** One line in the peak-flow state. */
    public record PeakLine(double flowKgS, double velocityMS, double specificLossPaM, double pressureDropKpa) {}
}
