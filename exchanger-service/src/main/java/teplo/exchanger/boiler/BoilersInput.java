package teplo.exchanger.boiler;

import java.util.List;
import java.util.stream.Stream;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The input of {@code boilers}. */
public record BoilersInput(
        @Doc("Heating load") @Range(min = 0) double heatingKw,

        @Doc("Ventilation load") @Default("0") @Range(min = 0)
        double ventilationKw,

        @Doc("Mean hot-water load") @Default("0") @Range(min = 0)
        double hotWaterKw,

        @Doc("Network loss and own use") @Default("0") @Range(min = 0)
        double lossPercent,

        @Doc("Boiler sizes on offer") @Default("[" + USUAL_SIZES + "]") @Items(min = 1) @Range(above = 0)
        List<Double> unitOutputsKw,

        @Doc(value = "Heating load to carry with one boiler out", help = "0 switches the reserve off")
        @Default("87")
        @Range(min = 0, max = 100)
        double firmPercent) {
    private static final String USUAL_SIZES =
            "100, 160, 250, 400, 630, 1000, 1600, 2000, 3150, 4000, 6300, 10000, 20000";

    /** A generic series, of no one maker. */
    static final List<Double> USUAL_SIZES_KW =
            Stream.of(USUAL_SIZES.split(", ")).map(Double::valueOf).toList();

    public BoilersInput {
        if (!(heatingKw + ventilationKw + hotWaterKw > 0)) {
            throw Refusal.of("heatingKw", Message.of("boiler.no-load"));
        }
    }
}
