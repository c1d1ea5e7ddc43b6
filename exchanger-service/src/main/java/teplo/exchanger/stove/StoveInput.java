package teplo.exchanger.stove;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Key;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The input of {@code stove}. */
public record StoveInput(
        @Doc("Heating load") @Range(above = 0) double heatingKw,

        @Doc("Stoves that share the load") @Default("1") @Range(min = 1)
        int stoveCount,

        @Doc("Construction") @Default("heavy-masonry") @Key("stove-heat-flux")
        String construction,

        @Doc("Firings a day of a storing stove") @Default("2") @Range(min = 1, max = 2)
        int firingsPerDay,

        @Doc("Fuel") @Default("wood") Fuel fuel,

        @Doc(value = "Height of the heated body", help = "Left out: 2 m for a storing stove, 0.8 m for others")
        @Range(above = 0, max = 20)
        @Nullable
        Double heightM,

        @Doc("Depth over width") @Default("1.5") @Range(above = 0, max = 100)
        double depthRatio,

        @Doc("How the sides face the room") @Default("{}") Sides sides,

        @Doc("Thickness of a storing stove's top") @Default("250") @Range(above = 0)
        double topThicknessMm,

        @Doc(value = "Density of the masonry with its flues", help = "Left out: 1600, an unconfirmed figure")
        @Range(above = 0, max = 20_000)
        @Nullable
        Double bulkDensityKgM3,

        @Doc("Firing") @Default("{}") Firing firing) {

    /** What is burnt. */
    public enum Fuel {
        WOOD,
        COAL
    }

    /** How a side faces the room, with the share of its heat that gets there. */
    public enum Exposure {
        OPEN(1),
        WIDE_RECESS(1),
        NARROW_RECESS(0.75),
        CLOSED_RECESS(0.5),
        BLIND(0);

        private final double factor;

        Exposure(double factor) {
            this.factor = factor;
        }
    }

    /** The four sides. A recess is wide from 13 cm, narrow from 7 cm, and closed when it has only grilles. */
    public record Sides(
            @Doc("Front") @Default("open") Exposure front,
            @Doc("Back") @Default("open") Exposure back,
            @Doc("Left") @Default("open") Exposure left,
            @Doc("Right") @Default("open") Exposure right) {
        public Sides {
            if (front.factor + back.factor + left.factor + right.factor == 0) {
                throw Refusal.of("", Message.of("stove.all-blind"));
            }
        }

        double frontAndBack() {
            return front.factor + back.factor;
        }

        double leftAndRight() {
            return left.factor + right.factor;
        }
    }

    /** Figures of the fire; the first five replace the catalogue's for the fuel. */
    public record Firing(
            @Doc("Heating value of the fuel") @Range(above = 0) @Nullable
            Double heatingValueKjKg,

            @Doc("Length of one firing") @Range(above = 0, max = 24) @Nullable
            Double durationHours,

            @Doc("Heat load of the firebox") @Range(above = 0) @Nullable
            Double fireboxLoadKwM3,

            @Doc("Fuel load of the grate") @Range(above = 0) @Nullable
            Double grateLoadKgM2H,

            @Doc("Air for a kilogram of fuel, at 0 °C") @Range(above = 0) @Nullable
            Double airM3Kg,

            @Doc("Efficiency") @Default("70") @Range(above = 0, max = 100)
            double efficiencyPercent,

            @Doc("Air velocity in the inlet") @Default("1.5") @Range(above = 0, max = 50)
            double airVelocityMS) {}
}
