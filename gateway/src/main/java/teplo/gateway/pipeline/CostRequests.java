package teplo.gateway.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.Project;
import teplo.contracts.stage.Article;
import teplo.contracts.stage.CostStage;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.NetworkStage;

/** Asks what a design costs, once every other stage has answered. */
final class CostRequests {
    private CostRequests() {}

    private record Share(CostStage.Part part, double quantity) {}

    static CostStage.Request of(Project project, Results results) {
        NetworkStage.Answer network = results.network();
        List<SourceDesign> sources = new Assembly(project, results).sources();
        Map<Article, Share> largest = new HashMap<>();
        for (CostStage.Part part : CostStage.Part.values()) {
            for (Findings.Line line : results.lines(part)) {
                largest.merge(
                        line.article(),
                        new Share(part, line.quantity()),
                        (first, second) -> second.quantity > first.quantity ? second : first);
            }
        }
        return new CostStage.Request(
                results.site().site(),
                project.catalogues(),
                Objects.requireNonNull(results.costing(project)),
                network == null ? null : Objects.requireNonNull(network.takeoff()),
                IntStream.range(0, sources.size())
                        .mapToObj(s -> new CostStage.Plant(
                                project.sources().get(s),
                                sources.get(s),
                                results.plants().get(s).boilerArticle()))
                        .toList(),
                results.buildings().stream()
                        .filter(building -> network == null || building.node() != null)
                        .map(BuildingDesign::loadKw)
                        .toList(),
                Specification.ordered(results.findings().build().lines()).stream()
                        .map(line -> new CostStage.Row(
                                line.article(),
                                line.quantity(),
                                Objects.requireNonNull(largest.get(line.article())).part))
                        .toList());
    }
}
