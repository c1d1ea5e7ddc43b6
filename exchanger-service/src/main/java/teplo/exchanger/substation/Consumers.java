package teplo.exchanger.substation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Exchanger;
import teplo.contracts.design.Side;
import teplo.contracts.design.Site;
import teplo.contracts.design.Substation;
import teplo.contracts.project.Connection;
import teplo.contracts.project.HeaterRole;
import teplo.contracts.project.HotWaterScheme;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Demand;
import teplo.contracts.stage.Mixture;
import teplo.contracts.stage.Radiators;
import teplo.exchanger.balance.Medium;
import teplo.physics.MeanDifference;

/** Sums a substation up as the network sees it. */
final class Consumers {
    private Consumers() {}

    /** A chosen exchanger's margin is left to fouling; an installed one's counts. */
    private static @Nullable Radiators radiators(Substation substation) {
        Substation.Heating heating = substation.heating();
        if (heating == null) {
            return null;
        }
        Side network = heating.network();
        Side building = heating.building();
        double exchangerK = 0;
        if (substation.connection() == Connection.INDEPENDENT) {
            double marginPercent = substation.exchangers().stream()
                    .filter(exchanger -> exchanger.role() == HeaterRole.HEATING && exchanger.installed())
                    .mapToDouble(Exchanger::marginPercent)
                    .findFirst()
                    .orElse(0);
            exchangerK = MeanDifference.logMeanK(
                            network.inletC() - building.inletC(), network.outletC() - building.outletC())
                    / (1 + marginPercent / 100);
        }
        return new Radiators(building.inletC(), building.outletC(), network.inletC() - network.outletC(), exchangerK);
    }

    /** {@code spaceKgS} is the flow for heating and ventilation. */
    static Consumer of(Job job, Substation substation, TapCircuit taps, double spaceKgS, double requiredKpa) {
        Site site = job.site();
        Demand demand = job.demand();
        double meanKgS = demand.hotWaterKw()
                / Medium.WATER.heatKjKg(site.supplyC(), BuildingModel.heaterReturnC(site.supplyC()));
        double drawKgS = 0;
        if (taps.scheme() == HotWaterScheme.OPEN) {
            Mixture mixture = Mixture.inState(
                    demand.hotWaterKw(),
                    site.supplyC(),
                    substation.heating() == null
                            ? site.returnC()
                            : substation.heating().network().outletC(),
                    spaceKgS,
                    site);
            meanKgS = mixture.fromSupplyKgS();
            drawKgS = meanKgS + mixture.fromReturnKgS();
        }
        Substation.TapWater peak = taps.tapWater();
        return new Consumer(
                demand.heatingKw(),
                demand.ventilationKw(),
                demand.hotWaterKw(),
                demand.indoorC(),
                demand.heightM(),
                site.returnC(),
                radiators(substation),
                job.heatAsGiven(),
                spaceKgS,
                meanKgS,
                drawKgS,
                spaceKgS + taps.steadyKgS(),
                peak == null ? 0 : (peak.networkFlowKgS() - taps.steadyKgS()) / peak.dutyKw(),
                peak == null ? 0 : taps.drawKgS() / peak.dutyKw(),
                peak == null ? 0 : peak.dutyKw(),
                job.building().plant().flowKgS(),
                requiredKpa,
                substation.connection(),
                Connections.pinned(job) != null || Connections.tall(job),
                Connections.fullKpa(job, substation.connection()),
                job.radiatorRatingKpa(),
                job.regulated() ? null : behindOrificeKpa(job, substation));
    }

    private static double behindOrificeKpa(Job job, Substation substation) {
        return Math.max(
                substation.neededDifferentialKpa(),
                Objects.requireNonNullElse(job.building().plant().requiredDifferentialKpa(), 0.0));
    }
}
