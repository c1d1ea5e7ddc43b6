package teplo.network.hour;

import java.util.Objects;
import teplo.contracts.project.BuildingOperation.Measured;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Uptake;
import teplo.network.state.Taker;
import teplo.physics.Water;

/**
 * A building that takes what its meter shows, as far as its return stays between ice and its supply.
 *
 * @param building says what the taps of an open system keep
 */
record MeasuredBuilding(BuildingModel building, Measured measured) implements Taker {
    /** A return of no more than this share of the flow is only rounding. */
    private static final double ROUNDING_SHARE = 1e-9;

    @Override
    public double wantedKgS(double arrivingC) {
        return measured.flowKgS();
    }

    @Override
    public double mostKeptKgS() {
        return building.drawKgS();
    }

    @Override
    public Uptake take(double flowKgS, double passedKgS, double arrivingC) {
        double keptKgS = Math.min(flowKgS, mostKeptKgS());
        double returnedKgS = flowKgS - keptKgS;
        double coldC = building.site().coldWaterC();
        double arrivingJKg = Water.enthalpyJKg(arrivingC);
        double offeredW = flowKgS * arrivingJKg - keptKgS * Water.enthalpyJKg(Math.min(coldC, arrivingC));
        Double returnC = measured.returnC();
        double returnJKg = arrivingJKg;
        if (returnC != null) {
            returnJKg = Water.enthalpyJKg(returnC);
        } else if (returnedKgS > ROUNDING_SHARE * flowKgS) {
            returnJKg = (offeredW - 1000 * Objects.requireNonNull(measured.heatKw())) / returnedKgS;
        }
        returnJKg = Math.max(Water.enthalpyJKg(Water.MIN_C), Math.min(arrivingJKg, returnJKg));
        double heatKw = (offeredW - returnedKgS * returnJKg) / 1000;
        return new Uptake(flowKgS, keptKgS, arrivingC, heatKw, Water.temperatureC(returnJKg), coldC);
    }
}
