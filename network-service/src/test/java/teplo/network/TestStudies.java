package teplo.network;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.design.Insulation;
import teplo.contracts.project.BuildingOperation;
import teplo.contracts.project.PipeRole;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.StudyBasis;
import teplo.network.model.InsulatedPair;
import teplo.network.model.NetworkModel;
import teplo.network.pressure.PressureLevels;
import teplo.network.sizing.SizedNetwork;
import teplo.network.study.Studied;

/** Designs as their studies see them. */
public final class TestStudies {
    private static final BuildingOperation USUAL = new BuildingOperation(null, null, null, null, null);

    private TestStudies() {}

    public static Studied of(NetworkStage.Request request) {
        return Studied.of(basis(request, Collections.nCopies(request.taps().size(), USUAL)));
    }

    /** Designs the network. */
    public static StudyBasis basis(NetworkStage.Request request, List<BuildingOperation> buildings) {
        SizedNetwork network = TestNetworks.sized(request);
        NetworkModel model = network.model();
        PressureLevels levels = PressureLevels.choose(model, network.sizes(), network.states());
        List<StudyBasis.Size> sizes = IntStream.range(0, model.pipeCount())
                .mapToObj(p -> size(network.sizes().pair(p), network.roles().get(p)))
                .toList();
        List<StudyBasis.Plant> sources = IntStream.range(0, model.sourceCount())
                .mapToObj(s -> new StudyBasis.Plant(
                        network.winter().hydraulics().fedKgS().get(s),
                        network.peak().hydraulics().fedKgS().get(s),
                        Math.max(
                                levels.differentialKpa(network.winter(), model.sourceNode(s)),
                                levels.differentialKpa(network.peak(), model.sourceNode(s))),
                        levels.returnKpa(network.winter(), model.sourceNode(s)),
                        Objects.requireNonNullElse(model.source(s).fuelEfficiency(), 0.92)))
                .toList();
        return new StudyBasis(request, new StudyBasis.Schedule(70.0, 0), sizes, sources, buildings, null);
    }

    private static StudyBasis.Size size(InsulatedPair pair, PipeRole role) {
        Insulation insulation = pair.insulation();
        return new StudyBasis.Size(
                pair.tube().outerMm(), pair.tube().wallMm(), insulation.supplyMm(), insulation.returnMm(), role);
    }
}
