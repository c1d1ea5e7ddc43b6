package teplo.exchanger.balance;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.physics.Water;
import teplo.text.Message;

/** The properties of a stream's fluid. One that is needed and not given refuses its field under {@code path}. */
public record Substance(String path, boolean steam, Fluid.@Nullable Constants given) {
    public boolean water() {
        return given == null && !steam;
    }

    public Medium medium() {
        return steam ? Medium.STEAM : given == null ? Medium.WATER : Medium.constant(heatCapacityJKgK(0));
    }

    public double densityKgM3(double celsius) {
        return given == null ? Water.densityKgM3(liquid(celsius)) : need(given.densityKgM3(), "densityKgM3");
    }

    public double heatCapacityJKgK(double celsius) {
        return given == null
                ? Water.heatCapacityJKgK(liquid(celsius))
                : need(given.heatCapacityJKgK(), "heatCapacityJKgK");
    }

    public double viscosityPaS(double celsius) {
        return given == null ? Water.viscosityPaS(liquid(celsius)) : need(given.viscosityPaS(), "viscosityPaS");
    }

    public double conductivityWMK(double celsius) {
        return given == null
                ? Water.conductivityWMK(liquid(celsius))
                : need(given.conductivityWMK(), "conductivityWMK");
    }

    /** Water's passes through zero at 4 °C, so it is given a floor. */
    public double expansionPerK(double celsius) {
        return given == null
                ? Math.max(2e-5, Math.abs(Water.expansionPerK(liquid(celsius))))
                : need(given.expansionPerK(), "expansionPerK");
    }

    public double prandtl(double celsius) {
        return viscosityPaS(celsius) * heatCapacityJKgK(celsius) / conductivityWMK(celsius);
    }

    private static double liquid(double celsius) {
        return Medium.WATER.nearestC(celsius);
    }

    private double need(@Nullable Double value, String name) {
        if (value == null) {
            throw Refusal.of(Problem.join(path, "properties." + name), Message.of("heat-balance.property-required"));
        }
        return value;
    }
}
