package teplo.contracts.stage;

import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Orifice;
import teplo.contracts.design.Pressures;

/**
 * The water that a building gets in the winter state.
 *
 * @param heatKw what is delivered
 * @param pressures absent with no network
 * @param orifice burns what the building gets beyond its required differential
 */
public record Inlet(
        double flowKgS,
        double returnFlowKgS,
        double heatKw,
        double supplyC,
        double returnC,
        @Nullable Pressures pressures,
        @Nullable Orifice orifice) {}
