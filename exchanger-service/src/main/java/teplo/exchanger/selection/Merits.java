package teplo.exchanger.selection;

import static teplo.text.Quantity.LENGTH_MM;
import static teplo.text.Quantity.PRESSURE_MPA;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TEMPERATURE_DIFFERENCE_K;

import java.util.List;
import teplo.text.Message;

/** What speaks for and against each type of exchanger. */
final class Merits {
    private Merits() {}

    static List<Message> of(String type) {
        return switch (type) {
            case "plate" ->
                List.of(
                        Message.of("exchanger-type.for.plate"),
                        Message.of("exchanger-type.against.plate")
                                .quantity("pressure", PRESSURE_MPA, 2)
                                .quantity("temperature", TEMPERATURE_C, 150));
            case "fixed-tubesheet" ->
                List.of(
                        Message.of("exchanger-type.for.fixed-tubesheet"),
                        Message.of("exchanger-type.against.fixed-tubesheet"));
            case "expansion-joint" ->
                List.of(
                        Message.of("exchanger-type.for.expansion-joint")
                                .quantity("difference", TEMPERATURE_DIFFERENCE_K, 50)
                                .quantity("leastTravel", LENGTH_MM, 4)
                                .quantity("mostTravel", LENGTH_MM, 5),
                        Message.of("exchanger-type.against.expansion-joint"));
            case "u-tube" ->
                List.of(Message.of("exchanger-type.for.u-tube"), Message.of("exchanger-type.against.u-tube"));
            case "sectional" ->
                List.of(Message.of("exchanger-type.for.sectional"), Message.of("exchanger-type.against.sectional"));
            case "floating-head" ->
                List.of(
                        Message.of("exchanger-type.for.floating-head"),
                        Message.of("exchanger-type.against.floating-head"));
            case "double-pipe" ->
                List.of(Message.of("exchanger-type.for.double-pipe"), Message.of("exchanger-type.against.double-pipe"));
            case "irrigation" ->
                List.of(Message.of("exchanger-type.for.irrigation"), Message.of("exchanger-type.against.irrigation"));
            case "air-heater" ->
                List.of(Message.of("exchanger-type.for.air-heater"), Message.of("exchanger-type.against.air-heater"));
            case "coil-vessel" ->
                List.of(Message.of("exchanger-type.for.coil-vessel"), Message.of("exchanger-type.against.coil-vessel"));
            case "jacket-vessel" ->
                List.of(
                        Message.of("exchanger-type.for.jacket-vessel"),
                        Message.of("exchanger-type.against.jacket-vessel").quantity("pressure", PRESSURE_MPA, 0.5));
            case "welded-coil-vessel" ->
                List.of(
                        Message.of("exchanger-type.for.welded-coil-vessel").quantity("pressure", PRESSURE_MPA, 7),
                        Message.of("exchanger-type.against.welded-coil-vessel"));
            default -> List.of(Message.of("exchanger-type.for.own-type"));
        };
    }
}
