package teplo.exchanger.elevator;

import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.LENGTH_MM;

import teplo.text.Message;

/** The two ways to say that no elevator suits a load. */
public enum LoadMisfit {
    /** As the fault of the field that holds the load. */
    OF_FIELD,
    /** As the reason why a building gets no elevator. */
    OF_BUILDING;

    Message tooLarge(double loadKw, double throatMm, double largestMm, double mostKw) {
        return this == OF_FIELD
                ? Message.of("elevator.load-too-large")
                        .quantity("load", HEAT_KW, loadKw)
                        .quantity("needs", LENGTH_MM, throatMm)
                        .quantity("largest", LENGTH_MM, largestMm)
                        .quantity("mostLoad", HEAT_KW, mostKw)
                : Message.of("elevator.building-too-large")
                        .quantity("load", HEAT_KW, loadKw)
                        .quantity("needs", LENGTH_MM, throatMm)
                        .quantity("largest", LENGTH_MM, largestMm)
                        .quantity("mostLoad", HEAT_KW, mostKw);
    }

    Message tooSmall(double loadKw, double leastBoreMm, double leastKw) {
        return this == OF_FIELD
                ? Message.of("elevator.load-too-small")
                        .quantity("load", HEAT_KW, loadKw)
                        .quantity("leastBore", LENGTH_MM, leastBoreMm)
                        .quantity("leastLoad", HEAT_KW, leastKw)
                : Message.of("elevator.building-too-small")
                        .quantity("load", HEAT_KW, loadKw)
                        .quantity("leastBore", LENGTH_MM, leastBoreMm)
                        .quantity("leastLoad", HEAT_KW, leastKw);
    }
}
