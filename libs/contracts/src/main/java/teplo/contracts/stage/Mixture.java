package teplo.contracts.stage;

import java.util.function.DoubleBinaryOperator;
import teplo.contracts.design.Site;
import teplo.physics.Water;

/** The network water that an open system's taps take for a load. */
public record Mixture(double fromSupplyKgS, double fromReturnKgS) {
    /** By enthalpies, as a state counts heat, so that taps which keep all their water get just their load. */
    public static Mixture inState(double loadKw, double supplyC, double returnC, double returnKgS, Site site) {
        return of(
                loadKw,
                supplyC,
                returnC,
                returnKgS,
                site,
                (coldC, hotC) -> (Water.enthalpyJKg(hotC) - Water.enthalpyJKg(coldC)) / 1000);
    }

    /** {@code heatKjKg} is what warms a kilogram from its first temperature to its second. */
    public static Mixture of(
            double loadKw, double supplyC, double returnC, double returnKgS, Site site, DoubleBinaryOperator heatKjKg) {
        double coldC = site.coldWaterC();
        double supplyShare = Math.max(0, (site.hotWaterC() - returnC) / (supplyC - returnC));
        double fromReturnKgS = Math.min(
                returnKgS,
                (1 - supplyShare) * loadKw / heatKjKg.applyAsDouble(coldC, Math.max(site.hotWaterC(), returnC)));
        return new Mixture(
                Math.max(0, loadKw - fromReturnKgS * heatKjKg.applyAsDouble(coldC, returnC))
                        / heatKjKg.applyAsDouble(coldC, supplyC),
                fromReturnKgS);
    }
}
