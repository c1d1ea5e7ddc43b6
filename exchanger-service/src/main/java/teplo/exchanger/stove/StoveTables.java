package teplo.exchanger.stove;

import org.jspecify.annotations.Nullable;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.exchanger.sizing.Sizing;
import teplo.text.Message;

/** The heat that stoves give from a square metre, and the figures of their fuels. */
public final class StoveTables {
    public static final Catalogue<Construction> CONSTRUCTIONS = new Catalogue<>(
            "stove-heat-flux", "Heat flux of stoves", Construction.class, "textbook table", "construction");

    public static final Catalogue<FuelFigures> FUELS =
            new Catalogue<>("stove-fuels", "Stove fuels", FuelFigures.class, Sizing.UNCONFIRMED, "fuel");

    private StoveTables() {}

    /** A kind of stove. A storing one goes by the firings a day, any other by its fuel. */
    public record Construction(
            String construction,
            boolean storing,
            @Range(above = 0) @Nullable Double oneFiringWM2,
            @Range(above = 0) @Nullable Double twoFiringsWM2,
            @Range(above = 0) @Nullable Double coalWM2,
            @Range(above = 0) @Nullable Double woodWM2) {
        double heatFluxWM2(int firingsPerDay, StoveInput.Fuel fuel) {
            Double byFirings = firingsPerDay == 1 ? oneFiringWM2 : twoFiringsWM2;
            Double byFuel = fuel == StoveInput.Fuel.COAL ? coalWM2 : woodWM2;
            Double flux = storing ? byFirings : byFuel;
            if (flux == null) {
                throw Refusal.of(
                        storing ? "firingsPerDay" : "fuel",
                        Message.of("stove.no-heat-flux").name("construction", construction));
            }
            return flux;
        }
    }

    /** How a fuel burns in a stove. */
    public record FuelFigures(
            String fuel,
            @Range(above = 0) double heatingValueKjKg,
            @Range(above = 0, max = 24) double durationHours,
            @Range(above = 0) double fireboxLoadKwM3,
            @Range(above = 0) double grateLoadKgM2H,
            @Range(above = 0) double airM3Kg,
            String status) {}
}
