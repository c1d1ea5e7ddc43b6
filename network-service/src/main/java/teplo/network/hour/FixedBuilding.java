package teplo.network.hour;

import teplo.contracts.design.Site;
import teplo.contracts.project.Connection;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Radiators;
import teplo.contracts.stage.Uptake;
import teplo.network.state.Taker;
import teplo.physics.Roots;
import teplo.physics.Water;

/**
 * A building whose heating and ventilation have no regulator: they give what their water makes them give, and the rooms
 * settle where they lose just that.
 *
 * @param taps its hot water, which stays regulated
 */
record FixedBuilding(BuildingModel taps) implements Taker {
    @Override
    public double wantedKgS(double arrivingC) {
        return taps.wantedKgS(arrivingC);
    }

    @Override
    public double mostKeptKgS() {
        return taps.mostKeptKgS();
    }

    @Override
    public Uptake take(double flowKgS, double passedKgS, double arrivingC) {
        Uptake hot = taps.take(Math.max(0, flowKgS - passedKgS), arrivingC);
        if (passedKgS <= 0) {
            return hot;
        }
        double share = output(passedKgS, arrivingC);
        double returnedW = passedKgS * returnJKg(share, passedKgS, arrivingC)
                + hot.returnedKgS() * Water.enthalpyJKg(hot.returnC());
        return new Uptake(
                flowKgS,
                hot.keptKgS(),
                arrivingC,
                hot.heatKw() + share * designKw(),
                Water.temperatureC(returnedW / (passedKgS + hot.returnedKgS())),
                hot.tapC());
    }

    double indoorC(double passedKgS, double arrivingC) {
        return indoorC(passedKgS > 0 ? output(passedKgS, arrivingC) : 0);
    }

    private double indoorC(double share) {
        return taps.outdoorC() + share * roomsOverK();
    }

    /** The share of the design load. No emitter cools its water below the rooms, nor to ice. */
    private double output(double passedKgS, double arrivingC) {
        Consumer consumer = taps.consumer();
        Site site = taps.site();
        Radiators own = consumer.radiators();
        Radiators radiators = own != null
                ? own
                : new Radiators(site.supplyC(), consumer.returnC(), site.supplyC() - consumer.returnC(), 0);
        double share = radiators.unregulatedOutput(
                own != null ? consumer.connection() : Connection.DIRECT,
                arrivingC,
                taps.outdoorC(),
                consumer.indoorC(),
                roomsOverK(),
                radiators.coolingK() * consumer.spaceFlowKgS() / passedKgS);
        return share <= 0 || spareJKg(share, passedKgS, arrivingC) >= 0
                ? share
                : Roots.find(less -> spareJKg(less, passedKgS, arrivingC), 0, share);
    }

    /** How far the return is over the coldest that it can be. */
    private double spareJKg(double share, double passedKgS, double arrivingC) {
        return returnJKg(share, passedKgS, arrivingC) - Water.enthalpyJKg(Math.max(Water.MIN_C, indoorC(share)));
    }

    private double returnJKg(double share, double passedKgS, double arrivingC) {
        return Water.enthalpyJKg(arrivingC) - 1000 * share * designKw() / passedKgS;
    }

    private double designKw() {
        return taps.consumer().heatingKw() + taps.consumer().ventilationKw();
    }

    private double roomsOverK() {
        return Math.max(0, taps.consumer().indoorC() - taps.site().designOutdoorC());
    }
}
