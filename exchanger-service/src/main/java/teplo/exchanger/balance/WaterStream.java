package teplo.exchanger.balance;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;

/** The fields that state a stream of water in the input of a heater. */
public record WaterStream(
        @Doc("Inlet temperature") double inletC,

        @Doc(value = "Outlet temperature", help = "Give this, the flow, or both") @Nullable
        Double outletC,

        @Doc("Flow") @Range(above = 0) @Nullable Double flowKgS) {

    public Given given() {
        return Given.water(inletC, outletC, flowKgS);
    }
}
