package teplo.network.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.study.Conditions;
import teplo.contracts.study.Switching;
import teplo.network.control.Controls;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.PipeStock;
import teplo.network.model.Values;
import teplo.network.pressure.PressureLevels;
import teplo.network.state.BuildingFlows;
import teplo.network.state.HydraulicState;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.StateSolver;
import teplo.network.state.Temperatures;

/** A finished design as its studies see it. Threads may share it; its plain state is solved when it is first asked for. */
public final class Studied {
    private final StudyBasis basis;
    private final Overrides catalogues;
    private final NetworkModel model;
    private final PipeSizes sizes;
    private @Nullable NetworkState plain;
    private @Nullable PressureLevels levels;

    private Studied(StudyBasis basis) {
        this.basis = basis;
        catalogues = Overrides.of(basis.network().catalogues());
        model = NetworkModel.of(basis.network(), new Worksheet(catalogues, false));
        sizes = new PipeStock(model, catalogues).built(basis.sizes());
    }

    public static Studied of(StudyBasis basis) {
        return new Studied(basis);
    }

    public StudyBasis basis() {
        return basis;
    }

    public Overrides catalogues() {
        return catalogues;
    }

    public NetworkModel model() {
        return model;
    }

    public PipeSizes sizes() {
        return sizes;
    }

    /** The design weather, with nothing switched. */
    public synchronized NetworkState plain() {
        if (plain == null) {
            Switched unswitched = new Switched(model, basis, Switching.NONE, this::designReturnKpa);
            plain = PlainState.of(model, sizes, unswitched.at(Hour.of(this, Conditions.DESIGN)));
        }
        return plain;
    }

    private double designReturnKpa(int source) {
        return basis.sources().get(source).returnPressureKpa();
    }

    /** Gives the gauge pressures of any state that is solved here. */
    public synchronized PressureLevels levels() {
        if (levels == null) {
            levels = PressureLevels.choose(model, sizes, List.of(plain()));
        }
        return levels;
    }

    /**
     * The design as a request runs it. A source that comes to hold a pressure keeps the one that it has in the plain state.
     *
     * @throws Refusal if it names what the design does not have
     */
    public Switched switched(Switching switching) {
        Connectivity drawn = model.asDrawn();
        return new Switched(model, basis, switching, s -> {
            double heldKpa = designReturnKpa(drawn.holder(drawn.partOfSource(s)));
            return drawn.holdsPressure(s)
                    ? heldKpa
                    : heldKpa + plain().hydraulics().back().pressuresPa().get(model.sourceNode(s)) / 1000;
        });
    }

    public NetworkState solve(OperatingPoint point, @Nullable NetworkState start) {
        return StateSolver.solve(model, sizes, point, start);
    }

    /**
     * The point at which only the hydraulics of a state are solved again. Each building's wanted flow is held, and the share
     * of it that it keeps; all water is at the hour's two temperatures; and each source's heat is limited as a flow.
     */
    public static OperatingPoint hydraulicsOnly(NetworkState state, Hour hour) {
        NetworkModel model = state.connectivity().model();
        HydraulicState flows = state.hydraulics();
        Values wantedKgS = flows.wanted().flowKgS();
        Values keptKgS = Values.of(model.tapCount(), tap -> {
            double drawnKgS = flows.draws().flowKgS().get(tap);
            return drawnKgS > 0
                    ? wantedKgS.get(tap) * flows.draws().keptKgS().get(tap) / drawnKgS
                    : flows.wanted().keptKgS().get(tap);
        });
        double heatKjKg = state.requireHeat().sourceKw().stream().sum()
                / flows.fedKgS().stream().sum();
        Controls controls = state.point().requireControls();
        return state.point()
                .holding(
                        Temperatures.Held.uniform(model, hour.supplyC(), hour.returnC()),
                        new BuildingFlows(wantedKgS, keptKgS))
                .controlled(controls.limitedAt(heatKjKg)
                        .withIntakes(controls.intakes().keepingInProportion()));
    }
}
