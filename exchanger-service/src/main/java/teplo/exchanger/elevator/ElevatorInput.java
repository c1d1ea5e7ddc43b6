package teplo.exchanger.elevator;

import static teplo.text.Quantity.TEMPERATURE_C;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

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
                    Message.of("elevator.radiator-supply-out-of-order")
                            .quantity("value", TEMPERATURE_C, radiatorSupplyC)
                            .quantity("return", TEMPERATURE_C, returnC)
                            .quantity("supply", TEMPERATURE_C, supplyC));
        }
    }
}
