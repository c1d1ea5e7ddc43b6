package teplo.exchanger.twostage;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Inline;
import teplo.exchanger.sectional.SectionalHeater;
import teplo.exchanger.sectional.SectionalInput.TubeSide;
import teplo.exchanger.sectional.SectionalResult;
import teplo.exchanger.sectional.Sections;
import teplo.exchanger.sectional.Shell;

/** Both stages of a series scheme from sections of one size, with the tap water in the tubes. */
public final class TwoStageHeater {
    public static final Calculation<Input> CALCULATION = new Calculation<>(
            "two-stage-heater",
            "Two-stage series heater",
            "Flows, temperatures and sectional heaters of the two-stage series scheme at the hot-water peak, and what the"
                    + " heating gets meanwhile.",
            Input.class,
            TwoStageHeater::size);

    /** The input of {@code two-stage-heater}. */
    public record Input(@Inline SeriesLoads loads, @Inline Sections build) {}

    /** The scheme and its heaters; the first stage is the one that meets the cold water. */
    public record Result(
            @JsonUnwrapped SeriesState state, int shellDiameterMm, int parallelUnits, List<SectionalResult> stages) {}

    private TwoStageHeater() {}

    public static Result size(Input in, Worksheet sheet) {
        SeriesState state = SeriesScheme.solve(in.loads(), sheet);
        Shell shell = Shell.choose(state.firstStage().cold(), state.firstStage().hot(), in.build(), sheet);
        SectionalHeater heater = new SectionalHeater(shell, in.build(), "hotWaterKw", sheet);
        return new Result(
                state,
                shell.size().shellDiameterMm(),
                shell.strings(),
                List.of(
                        heater.rate("Stage 1", state.firstStage(), TubeSide.COLD, null),
                        heater.rate("Stage 2", state.secondStage(), TubeSide.COLD, null)));
    }
}
