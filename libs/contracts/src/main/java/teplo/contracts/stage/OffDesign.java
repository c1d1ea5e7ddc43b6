package teplo.contracts.stage;

import teplo.contracts.design.Site;
import teplo.contracts.stage.BuildingModel.Circuit;
import teplo.physics.Water;

/** The loads, nominal coolings and nominal flows of a regulated building in any hour. */
final class OffDesign {
    private OffDesign() {}

    static BuildingModel whole(Consumer consumer, Regulation.Setting hour) {
        Site site = hour.site();
        double heatingKw = consumer.heatingKw() * hour.loadShare(consumer.indoorC(), site.designOutdoorC());
        double airShare = Math.min(1, hour.loadShare(consumer.indoorC(), site.ventilationOutdoorC()));
        return building(consumer, hour, heatingKw, consumer.ventilationKw() * airShare);
    }

    static BuildingModel taps(Consumer consumer, Regulation.Setting hour) {
        return building(consumer, hour, 0, 0);
    }

    private static BuildingModel building(Consumer consumer, Regulation.Setting hour, double heatingKw, double airKw) {
        double supplyC = hour.supplyC();
        double airK = supplyC - (heatingKw + airKw > 0 ? backC(consumer, hour) : hour.returnC());
        Circuit heating = new Circuit(heatingKw, heatingK(consumer, hour, airK));
        Circuit air = new Circuit(airKw, airK);
        Circuit taps = new Circuit(
                consumer.hotWaterKw() * hour.hotWaterShare(), supplyC - BuildingModel.heaterReturnC(supplyC));
        double spaceKgS = flowKgS(heating, supplyC) + flowKgS(air, supplyC);
        double tapsKgS = flowKgS(taps, supplyC);
        double drawKgS = 0;
        if (consumer.openTaps() && taps.loadKw() > 0) {
            Mixture mixture =
                    Mixture.inState(taps.loadKw(), supplyC, supplyC - heating.coolingK(), spaceKgS, hour.site());
            tapsKgS = mixture.fromSupplyKgS();
            drawKgS = tapsKgS + mixture.fromReturnKgS();
        }
        double nominalKgS = spaceKgS + tapsKgS;
        double designKgS = consumer.spaceFlowKgS() + consumer.hotWaterFlowKgS();
        Double pinnedKgS = consumer.pinnedFlowKgS();
        return new BuildingModel(
                pinnedKgS == null || designKgS == 0 ? consumer : consumer.pinned(pinnedKgS * nominalKgS / designKgS),
                hour.site(),
                hour.outdoorC(),
                supplyC,
                heating,
                air,
                taps,
                nominalKgS,
                drawKgS);
    }

    /**
     * The schedule's return for the building's own rooms and design return. Warm rooms in mild weather would put it close
     * to the supply, so it keeps half the schedule's spread under that, or the building's design share if that is less.
     */
    private static double backC(Consumer consumer, Regulation.Setting hour) {
        Site site = hour.site();
        HeatingCurve own =
                new HeatingCurve(consumer.indoorC(), site.supplyC(), consumer.returnC(), site.radiatorSupplyC());
        double load = Math.min(1, hour.loadShare(consumer.indoorC(), site.designOutdoorC()));
        double share = Math.min(0.5, (site.supplyC() - consumer.returnC()) / (site.supplyC() - site.returnC()));
        return Math.min(
                hour.supplyC() - share * (hour.supplyC() - hour.returnC()),
                Math.max(Water.MIN_C, own.returnC(load, hour.relativeFlow())));
    }

    /** An exchanger's approach follows the load. Where it would leave no cooling, half of the design's share stays. */
    private static double heatingK(Consumer consumer, Regulation.Setting hour, double airK) {
        Radiators radiators = consumer.radiators();
        if (radiators == null) {
            return airK;
        }
        double designK = hour.site().supplyC() - consumer.returnC();
        double approachK = designK - radiators.coolingK();
        return Math.max(airK - approachK * hour.relativeLoad(), airK * radiators.coolingK() / designK / 2);
    }

    private static double flowKgS(Circuit circuit, double supplyC) {
        return circuit.loadKw() == 0
                ? 0
                : 1000
                        * circuit.loadKw()
                        / (Water.heatCapacityJKgK(supplyC - circuit.coolingK() / 2) * circuit.coolingK());
    }
}
