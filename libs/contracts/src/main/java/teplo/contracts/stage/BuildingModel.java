package teplo.contracts.stage;

import java.util.Objects;
import teplo.contracts.design.Site;
import teplo.physics.Water;

/**
 * A building in one weather: how much water it wants, and how much heat its emitters can take from what it gets. The same
 * model serves a building in a network and one that has none. Its formulas are in docs/buildings.md.
 *
 * @param scheduleC the supply that it expects
 * @param nominalKgS the flow of its three circuits with that supply, whatever flow is pinned
 * @param drawKgS what of that flow an open system keeps
 */
public record BuildingModel(
        Consumer consumer,
        Site site,
        double outdoorC,
        double scheduleC,
        Circuit heating,
        Circuit ventilation,
        Circuit hotWater,
        double nominalKgS,
        double drawKgS) {
    /** A heater's tap water stays so far under the network's. */
    private static final double TAP_APPROACH_K = 5;

    private static final double MOST_FLOW_FACTOR = 2;

    /** The emitters' reserve: a shortfall of half this share is none, and one of this share counts in full. */
    private static final double RESERVE = 0.05;

    /** A return of no more than this share of the flow is only rounding. */
    private static final double ROUNDING_SHARE = 1e-9;

    /** A load, and how far it cools its nominal flow. */
    public record Circuit(double loadKw, double coolingK) {}

    /** In the design weather, with the mean hot water. */
    public static BuildingModel winter(Consumer consumer, Site site) {
        Radiators radiators = consumer.radiators();
        double coolingK = site.supplyC() - consumer.returnC();
        return new BuildingModel(
                consumer,
                site,
                site.designOutdoorC(),
                site.supplyC(),
                new Circuit(consumer.heatingKw(), radiators == null ? coolingK : radiators.coolingK()),
                new Circuit(consumer.ventilationKw(), coolingK),
                new Circuit(consumer.hotWaterKw(), site.supplyC() - heaterReturnC(site.supplyC())),
                consumer.spaceFlowKgS() + consumer.hotWaterFlowKgS(),
                consumer.drawKgS());
    }

    /** In any hour. A pinned flow follows the nominal one; that of a building with no load at all stays as it is. */
    public static BuildingModel at(Consumer consumer, Regulation.Setting hour) {
        return hour.outdoorC() == hour.site().designOutdoorC() && hour.hotWaterShare() == 1
                ? winter(consumer, hour.site())
                : OffDesign.whole(consumer, hour);
    }

    /** Its hot water alone, as a building with no other load, and with only the taps' part of a pinned flow. */
    public static BuildingModel tapsAt(Consumer consumer, Regulation.Setting hour) {
        return OffDesign.taps(consumer, hour);
    }

    /** What a tap-water heater nominally returns at its mean load. */
    public static double heaterReturnC(double supplyC) {
        return Math.min(30, supplyC - 10);
    }

    public double loadKw() {
        return heating.loadKw + ventilation.loadKw + hotWater.loadKw;
    }

    /** Heating and ventilation. */
    public double spaceKw() {
        return heating.loadKw + ventilation.loadKw;
    }

    /** The pinned flow; else the one that keeps the nominal return, up to twice the nominal flow. */
    public double wantedKgS(double arrivingC) {
        Double pinnedKgS = consumer.pinnedFlowKgS();
        if (pinnedKgS != null) {
            return pinnedKgS;
        }
        if (nominalKgS == 0) {
            return 0;
        }
        double coldJKg = Water.enthalpyJKg(site.coldWaterC());
        double expectedJKg = Water.enthalpyJKg(scheduleC);
        double leavingJKg = keepsAll()
                ? coldJKg
                : (nominalKgS * expectedJKg - drawKgS * coldJKg - 1000 * loadKw()) / (nominalKgS - drawKgS);
        if (drawKgS > 0) {
            // Where almost nothing returns, the balance is all rounding, and may put the return over the supply.
            leavingJKg = Math.min(leavingJKg, Water.enthalpyJKg(scheduleC - heating.coolingK / 2));
        }
        double usable = (Water.enthalpyJKg(arrivingC) - leavingJKg) / (expectedJKg - leavingJKg);
        return nominalKgS / Math.max(1 / MOST_FLOW_FACTOR, usable);
    }

    /** The most that the taps of an open system keep, of any flow. */
    public double mostKeptKgS() {
        return keepsAll() && consumer.pinnedFlowKgS() == null ? Double.POSITIVE_INFINITY : drawKgS;
    }

    private boolean keepsAll() {
        return drawKgS > 0 && nominalKgS - drawKgS <= ROUNDING_SHARE * nominalKgS;
    }

    /** The same building with its flow pinned. */
    public BuildingModel pinned(double flowKgS) {
        return new BuildingModel(
                consumer.pinned(flowKgS),
                site,
                outdoorC,
                scheduleC,
                heating,
                ventilation,
                hotWater,
                nominalKgS,
                drawKgS);
    }

    /**
     * The return follows from the balance, in which kept water counts from the cold water that replaces it. It is never
     * colder than the rooms nor hotter than the supply; where that binds, the heat follows from the return.
     */
    public Uptake take(double flowKgS, double arrivingC) {
        double keptKgS = Math.min(flowKgS, mostKeptKgS());
        double returnedKgS = flowKgS - keptKgS;
        double tapC = flowKgS > 0 ? tapC(arrivingC) : site.coldWaterC();
        double arrivingJKg = Water.enthalpyJKg(arrivingC);
        double offeredW = flowKgS * arrivingJKg - keptKgS * Math.min(Water.enthalpyJKg(site.coldWaterC()), arrivingJKg);
        double returnJKg = Water.enthalpyJKg(Math.min(arrivingC, Math.max(0, consumer.indoorC())));
        if (returnedKgS > ROUNDING_SHARE * flowKgS) {
            double emittedW = 1000 * emittedKw(flowKgS, arrivingC, tapC);
            returnJKg = Math.min(arrivingJKg, Math.max(returnJKg, (offeredW - emittedW) / returnedKgS));
        }
        double heatKw = (offeredW - returnedKgS * returnJKg) / 1000;
        return new Uptake(flowKgS, keptKgS, arrivingC, heatKw, Water.temperatureC(returnJKg), tapC);
    }

    /** The share of its heating and ventilation that it gets, if it has such a load. */
    public double spaceShare(Uptake uptake) {
        if (uptake.flowKgS() <= 0 || spaceKw() == 0) {
            return 0;
        }
        double emittedKw = emittedKw(uptake.flowKgS(), uptake.supplyC(), uptake.tapC());
        double roomsKw = consumer.heatAsGiven() ? spaceKw() : roomsKw(uptake.flowKgS() / nominalKgS, uptake.supplyC());
        return emittedKw > 0 ? Math.min(1, roomsKw / spaceKw() * uptake.heatKw() / emittedKw) : 0;
    }

    private double tapC(double arrivingC) {
        double hottestC = consumer.openTaps() ? arrivingC : arrivingC - TAP_APPROACH_K;
        return Math.max(site.coldWaterC(), Math.min(site.hotWaterC(), hottestC));
    }

    private double emittedKw(double flowKgS, double arrivingC, double tapC) {
        if (consumer.heatAsGiven() || loadKw() == 0) {
            return loadKw();
        }
        double relativeFlow = flowKgS / nominalKgS;
        double mostK = relativeFlow * (arrivingC - consumer.indoorC());
        double tapShare = (tapC - site.coldWaterC()) / (site.hotWaterC() - site.coldWaterC());
        return roomsKw(relativeFlow, arrivingC) + givenKw(hotWater, tapShare, mostK);
    }

    private double roomsKw(double relativeFlow, double arrivingC) {
        double mostK = relativeFlow * (arrivingC - consumer.indoorC());
        return givenKw(heating, heating.loadKw > 0 ? heatingShare(relativeFlow, arrivingC) : 0, mostK)
                + givenKw(ventilation, ventilation.loadKw > 0 ? airShare(relativeFlow, arrivingC) : 0, mostK);
    }

    /** No circuit cools its water below the rooms. */
    private static double givenKw(Circuit circuit, double share, double mostCoolingK) {
        double possible = Math.max(0, Math.min(share, mostCoolingK / circuit.coolingK));
        return circuit.loadKw * Math.min(1, Math.max(possible, 2 * possible - (1 - RESERVE)));
    }

    private double heatingShare(double relativeFlow, double arrivingC) {
        double designOverLoad = consumer.heatingKw() / heating.loadKw;
        double flowCoolingK = heating.coolingK / relativeFlow * designOverLoad;
        return designOverLoad
                * Objects.requireNonNull(consumer.radiators())
                        .output(consumer.connection(), arrivingC, consumer.indoorC(), flowCoolingK);
    }

    /** An air heater that just suffices at its nominal flow. */
    private double airShare(double relativeFlow, double arrivingC) {
        double airC = (outdoorC + consumer.indoorC()) / 2;
        double neededK = scheduleC - airC + ventilation.coolingK * (1 / relativeFlow - 1) / 2;
        return neededK > 0 ? (arrivingC - airC) / neededK : 0;
    }
}
