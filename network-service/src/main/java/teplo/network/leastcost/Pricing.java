package teplo.network.leastcost;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.project.PipeSettings;
import teplo.contracts.stage.NetworkStage;
import teplo.network.cost.Objective;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSpec;
import teplo.network.model.PipeStock;

/** What the pipes and pumps of one project cost, on any route. It remembers what it has insulated, and so is for one thread. */
final class Pricing {
    final Objective objective;
    final Overrides catalogues;

    private final PipeStock stock;
    private final Map<List<PipeSpec>, Ladder> ladders = new HashMap<>();

    Pricing(NetworkStage.Request request, NetworkModel model, Overrides catalogues) {
        this.catalogues = catalogues;
        objective = new Objective(
                Objects.requireNonNull(request.costing()),
                model.site(),
                model.rules(),
                request.sources(),
                new Worksheet(catalogues, false));
        stock = new PipeStock(model, catalogues);
    }

    /** By pipe. */
    List<Ladder> ladders(SeriesChoices series) {
        Map<PipeSettings, Ladder> bySettings = new HashMap<>();
        return IntStream.range(0, series.any().pipeCount())
                .mapToObj(p -> bySettings.computeIfAbsent(
                        series.any().pipe(p).settings(),
                        unused -> ladders.computeIfAbsent(series.specs(p), Ladder::new)))
                .toList();
    }

    /** The price of heat is 0 for a pipe that carries no water. */
    double perM(Ladder.Rung rung, double heatPerMwh) {
        return objective.perM(rung.pair(stock), heatPerMwh);
    }

    /** Of the rungs that are like this one, the cheapest. */
    Ladder.Rung cheapestLike(Ladder ladder, Ladder.Rung like, double heatPerMwh) {
        Ladder.Rung best = like;
        for (int place = 0; place < ladder.count(); place++) {
            Ladder.Rung rung = ladder.rung(place);
            if (rung.isLike(like) && perM(rung, heatPerMwh) < perM(best, heatPerMwh)) {
                best = rung;
            }
        }
        return best;
    }
}
