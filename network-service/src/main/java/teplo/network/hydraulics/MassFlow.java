package teplo.network.hydraulics;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** A flow in either of two units. */
public record MassFlow(
        @Doc(value = "Flow", help = "In either unit") @Range(min = 1e-9) @Nullable
        Double flowKgS,

        @Doc("Flow") @Range(min = 1e-9) @Nullable Double flowTH) {
    public MassFlow {
        if ((flowKgS == null) == (flowTH == null)) {
            throw Refusal.of(flowTH == null ? "flowKgS" : "flowTH", Message.of("hydraulics.one-flow"));
        }
    }

    public double kgS() {
        return flowKgS != null ? flowKgS : Objects.requireNonNull(flowTH) / 3.6;
    }

    String field() {
        return flowKgS != null ? "flowKgS" : "flowTH";
    }
}
