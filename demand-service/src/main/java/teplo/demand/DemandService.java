package teplo.demand;

import java.util.List;
import teplo.contracts.service.Service;
import teplo.contracts.service.Subject;
import teplo.contracts.stage.DemandStage;
import teplo.contracts.stage.SeasonStage;
import teplo.contracts.stage.SiteStage;
import teplo.contracts.stage.Stage;
import teplo.demand.climate.City;
import teplo.demand.design.Demands;
import teplo.demand.design.Seasons;
import teplo.demand.design.Sites;
import teplo.demand.load.BuildingLoads;
import teplo.demand.load.LoadDuration;
import teplo.demand.load.Uses;
import teplo.demand.regulation.HotWaterReturn;
import teplo.demand.regulation.Schedule;
import teplo.demand.regulation.VentilationReturn;
import teplo.demand.water.Alpha;
import teplo.demand.water.HotWaterDemand;
import teplo.demand.water.RiserLoss;
import teplo.demand.water.WaterMeter;
import teplo.demand.water.WaterNorm;

/** The calculations and stages that this service offers. */
public final class DemandService implements Service {
    @Override
    public String name() {
        return Stage.DEMAND_SERVICE;
    }

    @Override
    public List<Subject> subjects() {
        return List.of(
                new Subject(
                        "Hot water",
                        List.of(HotWaterDemand.CALCULATION, WaterMeter.CALCULATION, RiserLoss.CALCULATION),
                        List.of(WaterNorm.ALL, Alpha.TABLE, WaterMeter.SIZES)),
                new Subject(
                        "Heat loads",
                        List.of(BuildingLoads.CALCULATION, LoadDuration.CALCULATION),
                        List.of(City.ALL, Uses.USES, Uses.CHARACTERISTICS, Uses.FACTORS)),
                new Subject(
                        "Regulation",
                        List.of(Schedule.CALCULATION, VentilationReturn.CALCULATION, HotWaterReturn.CALCULATION),
                        List.of()));
    }

    @Override
    public List<Stage.Handler<?, ?>> stages() {
        return List.of(
                DemandStage.STAGE.handledBy(Demands::answer),
                SiteStage.STAGE.handledBy(Sites::answer),
                SeasonStage.STAGE.handledBy(Seasons::answer));
    }
}
