package teplo.network.optional;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.json.Json;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.PriceItems;
import teplo.contracts.stage.ChoiceStage;
import teplo.contracts.stage.ChoiceStage.Customer;
import teplo.contracts.stage.NetworkStage;
import teplo.network.cost.Objective;
import teplo.network.cost.Prices;
import teplo.network.hydraulics.Limits;
import teplo.network.model.InsulatedPair;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSpec;
import teplo.network.model.PipeStock;
import teplo.network.pipe.Tube;
import teplo.network.pipe.Tubes;

/**
 * Answers {@link ChoiceStage}. What a pipe would cost at its least size is fixed, and the rest is shared by flow among
 * the buildings behind it.
 */
public final class BuildingChoice {
    /** A pipe with less is idle, and all its cost is fixed. */
    private static final double LEAST_FLOW_KG_S = 1e-9;

    private final ChoiceStage.Request request;
    private final Worksheet sheet;
    private final Prices prices;
    private final Gains gains;
    private final Map<String, List<Tube>> tubesOfSeries = new HashMap<>();

    private BuildingChoice(ChoiceStage.Request request) {
        this.request = request;
        sheet = new Worksheet(Overrides.of(request.catalogues()), false);
        prices = new Prices(request.economics(), sheet);
        gains = new Gains(request, prices);
    }

    public static ChoiceStage.Answer answer(ChoiceStage.Request request) {
        BuildingChoice choice = new BuildingChoice(request);
        NetworkStage.Request network = request.network();
        BitSet staying = network == null ? choice.withNoPipes() : choice.on(network);
        return new ChoiceStage.Answer(IntStream.range(0, request.buildings().size())
                .filter(b -> !staying.get(b))
                .mapToObj(b -> request.buildings().get(b).id())
                .toList());
    }

    private BitSet withNoPipes() {
        return new Pruning(0, List.of(), new BitSet())
                .staying(request.buildings().stream()
                        .map(building -> client(building, Pruning.NO_NODE, 0))
                        .toList());
    }

    private BitSet on(NetworkStage.Request network) {
        NetworkModel model = NetworkModel.of(network, sheet);
        Objective objective = new Objective(
                requireNonNull(network.costing()), network.site(), model.rules(), network.sources(), sheet);
        PipeStock stock = new PipeStock(model, sheet.overrides());
        List<Pruning.Link> links = new ArrayList<>();
        List<Tolls.Run> runs = new ArrayList<>();
        for (int p = 0; p < model.pipeCount(); p++) {
            ChoiceStage.Laid pipe = request.pipes().get(p);
            double cost = prices.weight(PriceItems.PIPE) * pipe.capital()
                    + prices.span() * gains.heatPerMwh() * pipe.lossMwh();
            double fixed = cost;
            if (Math.abs(pipe.flowKgS()) > LEAST_FLOW_KG_S) {
                InsulatedPair least = stock.pair(model.spec(p), leastTube(model.spec(p), pipe));
                fixed = Math.min(cost, model.lengthM(p) * objective.perM(least, gains.heatPerMwh()));
                runs.add(
                        pipe.flowKgS() > 0
                                ? new Tolls.Run(model.from(p), model.to(p), pipe.flowKgS(), cost - fixed)
                                : new Tolls.Run(model.to(p), model.from(p), -pipe.flowKgS(), cost - fixed));
            }
            links.add(new Pruning.Link(model.from(p), model.to(p), fixed));
        }
        double[] fedKgS = new double[model.nodeCount()];
        BitSet sourceNodes = new BitSet();
        for (int s = 0; s < model.sourceCount(); s++) {
            fedKgS[model.sourceNode(s)] += Math.max(0, request.sourcesKgS().get(s));
            sourceNodes.set(model.sourceNode(s));
        }
        return new Pruning(model.nodeCount(), links, sourceNodes).staying(clients(model, Tolls.perKgS(runs, fedKgS)));
    }

    private List<Pruning.Client> clients(NetworkModel model, double[] tollPerKgS) {
        Map<String, Integer> nodes = new HashMap<>();
        IntStream.range(0, model.tapCount()).forEach(tap -> nodes.put(model.tapId(tap), model.tapNode(tap)));
        return request.buildings().stream()
                .map(building -> {
                    int node = nodes.getOrDefault(building.id(), Pruning.NO_NODE);
                    return client(building, node, node == Pruning.NO_NODE ? 0 : tollPerKgS[node]);
                })
                .toList();
    }

    private Pruning.Client client(Customer building, int node, double tollPerKgS) {
        return new Pruning.Client(node, gains.of(building) - tollPerKgS * building.flowKgS(), building.optional());
    }

    /** In the series that was chosen for it; a given size is its own least. */
    private Tube leastTube(PipeSpec spec, ChoiceStage.Laid pipe) {
        List<Tube> tubes = spec.name().pinned()
                ? spec.tubes()
                : tubesOfSeries.computeIfAbsent(
                        requireNonNull(pipe.pipeSeries()),
                        series -> Tubes.choices(
                                Records.of(PipeName.class, Json.object().put("pipeSeries", series)), sheet));
        return tubes.stream()
                .filter(Limits.of(spec.losses(), pipe.role())::allow)
                .findFirst()
                .orElse(tubes.get(tubes.size() - 1));
    }
}
