package teplo.network.leastcost;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.json.Json;
import teplo.contracts.project.Economics;
import teplo.contracts.project.Network;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.PipeName;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Costing;
import teplo.contracts.stage.NetworkStage;
import teplo.network.TestNetworks;
import teplo.network.cost.Objective;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.PipeStock;
import teplo.network.sizing.SizeDraft;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.StateSolver;

/** Small trees against every combination of sizes and series, each solved in full. */
class ExhaustiveTest {
    private static final List<PipeName.Series> MIXED = List.of(PipeName.Series.GOST, PipeName.Series.EN253_3);
    private static final int WIDEST_MM = 200;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("teplo.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noCombinationIsCheaperThanTheBoundOrMuchCheaperThanTheChoice(long seed) {
        NetworkStage.Request request = tree(seed);
        double least = new Search(request).least();

        LeastCost.Result result = LeastCost.size(request, Overrides.NONE);

        assertThat(result.optimum().found() || Double.isInfinite(least))
                .as("sizes are found where there are any")
                .isTrue();
        if (result.optimum().found()) {
            double cost = new Search(request)
                    .cost(result.network().model(), result.network().sizes());
            assertThat(cost).isLessThanOrEqualTo(least * 1.001);
            assertThat(result.optimum().lowerBound())
                    .isBetween(0.97 * cost, cost * 1.0001)
                    .isLessThanOrEqualTo(least * 1.0001);
        }
    }

    /** Hills, hot water, a given size, a given or a capped differential, and prices under which pumping matters or does not. */
    private static NetworkStage.Request tree(long seed) {
        Random random = new Random(seed * 7919 + 13);
        boolean mixed = seed % 4 == 0;
        ObjectNode network = Json.object().put("sizing", "least-cost");
        network.putObject("defaults").put("pipeSeries", seed % 2 == 0 ? "gost" : "en253-2");
        network.putObject("rules").put("maxDifferentialKpa", 190 + random.nextInt(500));
        if (mixed) {
            network.set("seriesChoices", Json.TEXT.valueToTree(MIXED));
        }
        ArrayNode nodes = network.putArray("nodes");
        ArrayNode pipes = network.putArray("pipes");
        List<NetworkStage.Tap> taps = new ArrayList<>();
        nodes.addObject().put("id", "n0").put("elevationM", 0);
        for (int n = 1; n <= (mixed ? 3 : 4); n++) {
            nodes.addObject().put("id", "n" + n).put("elevationM", random.nextInt(30));
            ObjectNode pipe = pipes.addObject()
                    .put("id", "p" + n)
                    .put("from", "n" + Math.max(0, n - 1 - random.nextInt(2)))
                    .put("to", "n" + n)
                    .put("lengthM", 20 + random.nextInt(700));
            if (!mixed && random.nextInt(8) == 0) {
                pipe.put("nominalDiameterMm", 100);
            }
            taps.add(TestNetworks.tap(
                    "n" + n,
                    100 + random.nextInt(500),
                    random.nextBoolean() ? 0 : 20 + random.nextInt(80),
                    false,
                    null));
        }
        Source source = TestNetworks.source(
                seed % 3 == 0
                        ? "{id: s, node: n0, differentialKpa: %d}".formatted(200 + random.nextInt(300))
                        : "{id: s, node: n0}");
        Economics terms = Records.of(
                Economics.class,
                Json.object()
                        .put("electricityPricePerMwh", 50 + random.nextInt(1500))
                        .put("fuelPricePerMwh", 20 + random.nextInt(150)));
        return new NetworkStage.Request(
                TestNetworks.SITE,
                null,
                Records.of(Network.class, network),
                List.of(source),
                taps,
                new Costing(terms, 4000, 8400));
    }

    private static final class Search {
        private final NetworkStage.Request request;
        private final Objective objective;

        Search(NetworkStage.Request request) {
            this.request = request;
            objective = new Objective(
                    request.costing(), request.site(), request.network().rules(), request.sources(), Worksheet.quiet());
        }

        double least() {
            Network network = request.network();
            int count = network.pipes().size();
            double least = Double.POSITIVE_INFINITY;
            for (int mask = 0; mask < (network.seriesChoices() == null ? 1 : 1 << count); mask++) {
                List<Pipe> pipes = new ArrayList<>(network.pipes());
                for (int p = 0; p < count && network.seriesChoices() != null; p++) {
                    pipes.set(p, pipes.get(p).in(MIXED.get(mask >> p & 1)));
                }
                NetworkModel model = NetworkModel.of(
                        request.with(network.laid(network.nodes(), pipes, List.of())), Worksheet.quiet());
                least = Math.min(
                        least, least(model, new PipeStock(model, Overrides.NONE), SizeDraft.byRules(model), 0));
            }
            return least;
        }

        /** Pipe p feeds node p + 1, so its feeder has its size already. */
        private double least(NetworkModel model, PipeStock stock, SizeDraft draft, int pipe) {
            if (pipe == model.pipeCount()) {
                return cost(model, stock.sizes(draft::size));
            }
            int feeder = model.from(pipe) - 1;
            boolean given = model.spec(pipe).name().pinned();
            int mostMm = given || feeder < 0 || model.spec(feeder).name().pinned()
                    ? WIDEST_MM
                    : draft.tube(feeder).sizeMm();
            double least = Double.POSITIVE_INFINITY;
            for (int size = 0; size < model.spec(pipe).tubes().size(); size++) {
                draft.resize(pipe, size);
                int dn = draft.tube(pipe).sizeMm();
                if (dn >= 25
                        && dn <= mostMm
                        && (given
                                || draft.loss(pipe, size, draft.flowKgS(pipe), 130)
                                                .specificLossPaM()
                                        <= 300)) {
                    least = Math.min(least, least(model, stock, draft, pipe + 1));
                }
            }
            return least;
        }

        /** Infinite if the sizes break a rule. */
        double cost(NetworkModel model, PipeSizes sizes) {
            NetworkState winter =
                    StateSolver.solve(model, sizes, OperatingPoint.winter(model).unlimited(), null);
            NetworkState peak =
                    StateSolver.solve(model, sizes, OperatingPoint.peak(model).unlimited(), null);
            double needKpa = IntStream.range(0, model.tapCount())
                    .mapToDouble(tap -> 150 + Math.max(winter.mostLostKpa(tap), peak.mostLostKpa(tap)))
                    .max()
                    .orElseThrow();
            Double givenKpa = model.source(0).differentialKpa();
            if (needKpa > Objects.requireNonNullElse(givenKpa, model.rules().maxDifferentialKpa())) {
                return Double.POSITIVE_INFINITY;
            }
            double cost = objective.pumping(
                    peak.hydraulics().fedKgS().get(0), 1, Objects.requireNonNullElse(givenKpa, needKpa));
            for (int p = 0; p < model.pipeCount(); p++) {
                double paM = model.law(p)
                        .at(sizes.tube(p), 1, winter.hydraulics().carriedKgS(p), 130, Worksheet.quiet())
                        .specificLossPaM();
                if (paM > 300 && !model.spec(p).name().pinned()) {
                    return Double.POSITIVE_INFINITY;
                }
                cost += model.lengthM(p) * objective.perM(sizes.pair(p), objective.heatPerMwh(new double[] {1}));
            }
            return cost;
        }
    }
}
