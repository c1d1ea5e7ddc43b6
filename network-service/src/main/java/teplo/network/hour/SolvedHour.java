package teplo.network.hour;

import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Findings;
import teplo.contracts.study.StateResult;
import teplo.network.model.NetworkModel;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.network.state.Taker;
import teplo.network.state.Temperatures;
import teplo.network.state.ThermalState;
import teplo.network.study.Hour;

/**
 * The network in one hour.
 *
 * @param off whether the plant is off, as no building wants water
 */
public record SolvedHour(Operation operation, Hour hour, boolean off, NetworkState state) {
    public StateResult.Summary summary() {
        ThermalState heat = state.requireHeat();
        Duties duties = new Duties(state);
        return new StateResult.Summary(
                hour.buildings().stream().mapToDouble(BuildingModel::loadKw).sum(),
                heat.heatKw().stream().sum(),
                (heat.supply().lossW().stream().sum()
                                + heat.back().lossW().stream().sum())
                        / 1000,
                heat.sourceKw().stream().sum(),
                state.hydraulics().fedKgS().stream().sum(),
                IntStream.range(0, model().sourceCount())
                                .mapToDouble(s -> duties.source(s).electricityKw())
                                .sum()
                        + IntStream.range(0, model().devices().size())
                                .mapToDouble(d -> duties.booster(d).electricityKw())
                                .sum());
    }

    /** Tries every rule, and lists what this hour's figures rest on. */
    public void check(Findings.Builder findings) {
        new HourChecks(this, findings).all();
        new HourNotes(this, findings).all();
    }

    NetworkModel model() {
        return state.connectivity().model();
    }

    List<Taker> takers() {
        return ((Temperatures.Carried) state.point().temperatures()).takers();
    }
}
