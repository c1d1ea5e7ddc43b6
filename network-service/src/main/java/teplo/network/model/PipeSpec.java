package teplo.network.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.CompensatorKind;
import teplo.contracts.project.Laying;
import teplo.contracts.project.PipeCover;
import teplo.contracts.project.PipeLosses;
import teplo.contracts.project.PipeName;
import teplo.network.heat.PipePair;
import teplo.network.hydraulics.LossLaw;
import teplo.network.pipe.Tube;

/**
 * What pipes with equal settings share: the settings over the network's defaults, and the sizes to choose from.
 *
 * @param cover with its material, and the design's wind unless it has {@code ownWind}
 * @param hottestC the supply that its insulation must bear
 * @param heatLossWM the pair's known loss, which leaves it no thicknesses
 * @param tubes by rising bore; a pinned pipe has one
 */
public record PipeSpec(
        PipeName name,
        PipeLosses losses,
        LossLaw law,
        PipeCover cover,
        Laying laying,
        double hottestC,
        boolean ownWind,
        @Nullable Double insulationMm,
        @Nullable Double returnInsulationMm,
        @Nullable Double heatLossWM,
        @Nullable CompensatorKind compensator,
        double priceFactor,
        List<Tube> tubes) {
    public PipeSpec {
        tubes = List.copyOf(tubes);
    }

    public double ambientC(Weather weather) {
        return ambientC(cover, laying, weather);
    }

    static double ambientC(PipeCover cover, Laying laying, Weather weather) {
        if (cover.ambientC() != null) {
            return cover.ambientC();
        }
        return switch (laying) {
            case OVERHEAD -> weather.outdoorC();
            case INDOOR -> PipePair.USUAL_ROOM_C;
            case DUCT, BURIED -> weather.groundC();
        };
    }

    public boolean plastic() {
        return cover.wallConductivityWMK() != null && cover.wallConductivityWMK() < 1;
    }

    public boolean underground() {
        return laying == Laying.DUCT || laying == Laying.BURIED;
    }
}
