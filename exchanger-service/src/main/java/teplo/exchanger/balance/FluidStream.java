package teplo.exchanger.balance;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;

/** The fields that state a stream of any fluid. */
public record FluidStream(
        @Doc("Inlet temperature") @Range(min = -200, max = 2000)
        double inletC,

        @Doc(value = "Outlet temperature", help = "Give this, the flow, or both") @Nullable
        Double outletC,

        @Doc("Flow") @Range(above = 0) @Nullable Double flowKgS,
        @Inline Fluid fluid) {
    public Given given(String path) {
        return new Given(fluid.at(path).medium(), inletC, outletC, flowKgS);
    }
}
