package teplo.exchanger.elevator;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;

/** The input of {@code elevator}. */
public record ElevatorInput(
        @Doc("Heating load") @Range(above = 0) double heatingKw,

        @Doc("Network supply temperature") @Range(above = 0, max = 250)
        double supplyC,

        @Doc("Supply temperature to the radiators") @Default("95") @Range(above = 0, max = 250)
        double radiatorSupplyC,

        @Doc("Return temperature") @Default("70") @Range(above = 0, max = 250)
        double returnC,

        @Doc("Pressure loss of the heating system") @Default("10") @Range(above = 0, max = 1000)
        double systemLossKpa,

        @Doc(value = "Pressure difference at the inlet", help = "Left out, it is the one that the elevator needs")
        @Range(above = 0, max = 10_000)
        @Nullable
        Double availableKpa) {
    public ElevatorInput {
        if (!(returnC < radiatorSupplyC && radiatorSupplyC < supplyC)) {
            throw Refusal.of(
                    "radiatorSupplyC",
                    "is {} °C; must lie strictly between the return, {} °C, and the network supply, {} °C",
                    radiatorSupplyC,
                    returnC,
                    supplyC);
        }
    }
}
