package teplo.network.pressure;

import java.util.List;
import java.util.Objects;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.stage.TapLimits;
import teplo.network.model.NetworkModel;
import teplo.network.state.NetworkState;
import teplo.physics.Water;

/**
 * The gauge pressures between which a network must run.
 *
 * @param boilingKpa under which its hottest supply boils: the design's, unless a state's is hotter
 * @param bearableKpa the rating, or the highest that can be ordered if the project gives none
 * @param fillMarginKpa wanted over the top of a building
 */
public record PressureLimits(
        double boilingKpa, double ratingKpa, double bearableKpa, TapLimits taps, double fillMarginKpa) {
    static final double HIGHEST_RATING_KPA = 2500;
    public static final double USUAL_RATING_KPA = 1600;
    /** The schedule gives the design supply only to within rounding. */
    private static final double ROUNDING_K = 1e-6;

    public static PressureLimits of(NetworkModel model, List<NetworkState> states) {
        NetworkRules rules = model.rules();
        double supplyC = model.site().supplyC();
        double hottestC = states.stream()
                .mapToDouble(state -> state.point().temperatures().hottestC())
                .filter(waterC -> waterC > supplyC + ROUNDING_K)
                .max()
                .orElse(supplyC);
        return new PressureLimits(
                boilsUnderKpa(hottestC),
                Objects.requireNonNullElse(rules.pipeRatingKpa(), USUAL_RATING_KPA),
                Objects.requireNonNullElse(rules.pipeRatingKpa(), HIGHEST_RATING_KPA),
                TapLimits.of(rules),
                Water.GRAVITY_MS2 * rules.fillMarginM());
    }

    public static double boilsUnderKpa(double waterC) {
        return Water.saturationKpa(waterC) - Water.ATMOSPHERE_KPA;
    }
}
