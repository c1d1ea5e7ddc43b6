package teplo.network;

import java.util.List;
import teplo.contracts.service.Service;
import teplo.contracts.service.Subject;
import teplo.contracts.stage.ChoiceStage;
import teplo.contracts.stage.CostStage;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.RoutingStage;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.StudyStage;
import teplo.network.construction.Outlets;
import teplo.network.cost.Estimate;
import teplo.network.cost.Prices;
import teplo.network.design.NetworkDesign;
import teplo.network.heat.HeatLoss;
import teplo.network.heat.Insulant;
import teplo.network.heat.InsulationSizing;
import teplo.network.heat.LossNorm;
import teplo.network.hydraulics.LossLaw;
import teplo.network.hydraulics.OrificePlate;
import teplo.network.hydraulics.PipeHydraulics;
import teplo.network.mechanics.AnchorLoad;
import teplo.network.mechanics.Bellows;
import teplo.network.mechanics.BondedPipe;
import teplo.network.mechanics.Gland;
import teplo.network.mechanics.NaturalBend;
import teplo.network.mechanics.SupportSpan;
import teplo.network.mechanics.ULoop;
import teplo.network.optional.BuildingChoice;
import teplo.network.pipe.Tubes;
import teplo.network.routing.Router;

/** The calculations and stages that this service offers. */
public final class NetworkService implements Service {
    private final StudyStages studies = new StudyStages();

    @Override
    public String name() {
        return Stage.NETWORK_SERVICE;
    }

    @Override
    public List<Subject> subjects() {
        return List.of(
                new Subject(
                        "Hydraulics",
                        List.of(PipeHydraulics.CALCULATION, OrificePlate.CALCULATION),
                        List.of(Tubes.GOST, Tubes.EN253, LossLaw.FITTINGS)),
                new Subject(
                        "Heat loss of pipes",
                        List.of(HeatLoss.CALCULATION, InsulationSizing.CALCULATION),
                        List.of(Insulant.ALL, LossNorm.ALL)),
                new Subject(
                        "Pipe mechanics",
                        List.of(
                                SupportSpan.CALCULATION,
                                AnchorLoad.CALCULATION,
                                Bellows.CALCULATION,
                                Gland.CALCULATION,
                                ULoop.CALCULATION,
                                NaturalBend.CALCULATION,
                                BondedPipe.CALCULATION),
                        List.of(Bellows.SIZES, Outlets.SIZES)),
                new Subject("Costs", List.of(), List.of(Prices.CATALOGUE)));
    }

    @Override
    public List<Stage.Handler<?, ?>> stages() {
        return List.of(
                NetworkStage.STAGE.handledBy(NetworkDesign::answer),
                RoutingStage.STAGE.handledBy(Router::answer),
                CostStage.STAGE.handledBy(Estimate::answer),
                ChoiceStage.STAGE.handledBy(BuildingChoice::answer),
                StudyStage.OPEN.handledBy(studies::open),
                StudyStage.PART.handledBy(studies::part),
                StudyStage.CLOSE.handledBy(studies::close));
    }
}
