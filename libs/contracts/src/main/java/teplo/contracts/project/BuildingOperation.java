package teplo.contracts.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The fields of a building that only studies use. */
public record BuildingOperation(
        @Doc("Measurements") @Nullable Measured measured,

        @Doc("Kv of its heating with no regulator") @Range(above = 0, max = 100_000) @Nullable
        Double kvM3H,

        @Doc(value = "Share of its flow that it needs in an outage", help = "By the design outdoor temperature")
        @Range(min = 0, max = 100)
        @Nullable
        Double emergencyPercent,

        @Doc(value = "Time constant of its rooms", help = "40 h") @Range(above = 0, max = 1000) @Nullable
        Double timeConstantH,

        @Doc(value = "Coldest that its rooms may get", help = "12 °C") @Range(min = -30, max = 40) @Nullable
        Double leastIndoorC) {

    /** What its meter shows: the flow, and either the return or the heat. */
    public record Measured(
            @Doc("Flow") @Range(min = 0, max = 100_000) double flowKgS,

            @Doc("Return temperature") @Range(min = 0, max = 200) @Nullable
            Double returnC,

            @Doc("Heat") @Range(min = 0, max = 100_000_000) @Nullable
            Double heatKw) {

        public Measured {
            if ((returnC == null) == (heatKw == null)) {
                throw new Refusal(List.of(
                        Problem.of("returnC", Message.of("operation.one-of-two").name("other", "heatKw")),
                        Problem.of("heatKw", Message.of("operation.one-of-two").name("other", "returnC"))));
            }
        }
    }
}
