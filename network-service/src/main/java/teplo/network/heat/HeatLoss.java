package teplo.network.heat;

import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.VELOCITY_M_S;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Laying;
import teplo.text.Message;

/** The heat loss of a pair of pipes with a given insulation. */
public final class HeatLoss {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "pipe-heat-loss",
            "Heat loss of a pipe pair",
            "Loss and surface temperatures of a supply and a return pipe overhead, indoors, in a duct or buried, with their mutual influence (SP 61.13330).",
            Input.class,
            HeatLoss::compute);
    private static final double LEAST_COVER_M = 0.7;

    /** A pair and its insulation. */
    public record Input(
            @Inline PairInput pair,

            @Doc(value = "Insulation thickness", help = "0 for a bare pipe; none for an EN 253 one")
            @Range(min = 0, max = 1000)
            @Nullable
            Double insulationMm,

            @Doc(value = "Insulation of the return", help = "The supply's, if left out")
            @Range(min = 0, max = 1000)
            @Nullable
            Double returnInsulationMm) {}

    /** One of the two pipes. */
    public record Line(double lossWM, double surfaceC) {}

    /** The reply. */
    public record Result(
            Line supply,
            @JsonProperty("return") Line returnLine,
            double totalLossWM,
            @Nullable Double totalLossKw,
            @Nullable Double ductAirC) {}

    private HeatLoss() {}

    public static Result compute(Input in, Worksheet sheet) {
        PipePair bare = in.pair.bare(sheet);
        if (bare.tube().preInsulated()) {
            if (in.insulationMm != null || in.returnInsulationMm != null) {
                throw Refusal.of(
                        in.insulationMm != null ? "insulationMm" : "returnInsulationMm",
                        Message.of("insulation.bonded"));
            }
            return of(bare, in.pair, in.pair.supplyC(), sheet);
        }
        if (in.insulationMm == null) {
            throw Refusal.of("insulationMm", Message.of("insulation.thickness-required"));
        }
        return of(
                bare.withThickness(in.insulationMm, Objects.requireNonNullElse(in.returnInsulationMm, in.insulationMm)),
                in.pair,
                in.pair.supplyC(),
                sheet);
    }

    static Result of(PipePair pair, PairInput in, double hottestC, Worksheet sheet) {
        pair.checkFit();
        sheet.section("Heat loss", PipePair.NORM);
        PipePair.State state = pair.at(in.supplyC(), in.returnC(), in.ambientC(), sheet);
        double totalWM = sheet.step("Both pipes", "q = q1 + q2")
                .with("q1", state.supplyWM(), "W/m")
                .with("q2", state.returnWM(), "W/m")
                .is(state.supplyWM() + state.returnWM(), "W/m");
        boolean insulated = pair.tube().preInsulated() || pair.supplyMm() + pair.returnMm() > 0;
        Insulant insulant = pair.insulant();
        if (insulated && hottestC > insulant.maxC()) {
            sheet.warn(Message.of("insulation.water-too-hot")
                    .quantity("limit", TEMPERATURE_C, insulant.maxC())
                    .message("material", pair.materialName()));
        }
        if (insulated && pair.laying() == Laying.BURIED && !insulant.buriable()) {
            sheet.warn(Message.of("insulation.needs-duct").message("material", pair.materialName()));
        }
        if (pair.laying() == Laying.OVERHEAD
                && in.cover().windMS() == null
                && in.cover().surfaceCoefficientWM2K() == null) {
            sheet.assume(Message.of("insulation.usual-wind").quantity("wind", VELOCITY_M_S, PipePair.USUAL_WIND_MS));
        }
        double heightM = pair.laying() == Laying.DUCT
                ? pair.ductHeightM()
                : pair.outsideM(Math.max(pair.supplyMm(), pair.returnMm()));
        if ((pair.laying() == Laying.DUCT || pair.laying() == Laying.BURIED)
                && pair.depthM() - heightM / 2 < LEAST_COVER_M) {
            sheet.warn(Message.of("insulation.shallow").quantity("cover", LENGTH_M, LEAST_COVER_M));
        }
        return new Result(
                new Line(state.supplyWM(), state.supplySurfaceC()),
                new Line(state.returnWM(), state.returnSurfaceC()),
                totalWM,
                in.lengthM() == null ? null : totalWM * in.lengthM() / 1000,
                pair.laying() == Laying.DUCT ? state.ductAirC() : null);
    }
}
