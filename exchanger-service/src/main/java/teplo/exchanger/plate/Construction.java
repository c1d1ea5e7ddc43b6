package teplo.exchanger.plate;

import static teplo.text.Quantity.PRESSURE_MPA;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Balance;
import teplo.text.Message;

/** The fields that both methods of sizing plates share: the wall, and what the unit must bear. */
public record Construction(
        @Doc("Plate thickness") @Default("1") @Range(above = 0, max = 20)
        double plateThicknessMm,

        @Doc("Conductivity of the plates") @Default("16") @Range(above = 0)
        double plateConductivityWMK,

        @Doc("Working pressure") @Default("0.6") @Range(above = 0)
        double pressureMpa,

        @Doc("Least number of units in parallel") @Default("1") @Range(min = 1, max = 1000)
        int parallelUnits,

        @Doc(value = "Hottest water that the unit ever meets", help = "The hot inlet, if left out") @Nullable
        Double maxTemperatureC) {

    /** A search adds units up to this number. */
    static final int MOST_UNITS = 10;

    /** Plates of 1 mm in stainless steel. */
    public static Construction usual(double pressureMpa, int parallelUnits, double maxTemperatureC) {
        return new Construction(1, 16, pressureMpa, parallelUnits, maxTemperatureC);
    }

    double wallM2KW() {
        return plateThicknessMm / 1000 / plateConductivityWMK;
    }

    double hottestC(Balance balance) {
        double inletC = balance.hot().inletC();
        if (maxTemperatureC != null && maxTemperatureC < inletC) {
            throw Refusal.of(
                    "maxTemperatureC",
                    Message.of("plate.max-temperature-below-inlet")
                            .quantity("value", TEMPERATURE_C, maxTemperatureC)
                            .quantity("hotInlet", TEMPERATURE_C, inletC));
        }
        return maxTemperatureC == null ? inletC : maxTemperatureC;
    }

    boolean borneBy(Plate plate, double hottestC, Worksheet sheet) {
        return pressureMpa <= mostMpa(plate) && hottestC <= mostC(plate, sheet);
    }

    /** Says why the plate is not {@link #borneBy}. */
    Refusal tooMuchFor(Plate plate, double hottestC, Worksheet sheet) {
        return pressureMpa > mostMpa(plate)
                ? Refusal.of(
                        "pressureMpa",
                        Message.of("plate.over-pressure")
                                .quantity("value", PRESSURE_MPA, pressureMpa)
                                .name("plate", plate.name())
                                .quantity("most", PRESSURE_MPA, mostMpa(plate)))
                : Refusal.of(
                        maxTemperatureC == null ? "hot.inletC" : "maxTemperatureC",
                        Message.of("plate.too-hot")
                                .quantity("value", TEMPERATURE_C, hottestC)
                                .name("plate", plate.name())
                                .quantity("most", TEMPERATURE_C, mostC(plate, sheet)));
    }

    private static double mostMpa(Plate plate) {
        return Objects.requireNonNullElse(plate.limits().maxPressureMpa(), Double.POSITIVE_INFINITY);
    }

    private static double mostC(Plate plate, Worksheet sheet) {
        double sealC = plate.limits().brazed() ? Double.POSITIVE_INFINITY : Order.BEST_GASKET_C.apply(sheet);
        return Math.min(sealC, Objects.requireNonNullElse(plate.limits().maxTemperatureC(), sealC));
    }
}
