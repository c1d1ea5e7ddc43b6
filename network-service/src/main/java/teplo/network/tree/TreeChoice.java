package teplo.network.tree;

import teplo.contracts.calculation.Overrides;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.RoutingStage;
import teplo.network.leastcost.Quotes;
import teplo.network.model.PressureHolders;
import teplo.text.Message;

/** Chooses the ways that get pipes, and says what shaped the choice. */
public final class TreeChoice {
    private TreeChoice() {}

    /**
     * Each vertex's edge towards its source; {@link Ways#NONE} at a root and at a vertex that is not used. Every root
     * is a source's vertex, and has exactly one child. A source that is joined to another's tree is a leaf of it, as a
     * building is. Every building that was added must have a way to some source, whichever of its offers that takes.
     */
    public static int[] parentEdges(RoutingStage.Request request, Ways ways, Findings.Builder findings) {
        Search search = new Search(request, ways);
        Plants plants = search.plants;
        Forest forest = search.best();
        boolean joined = Joining.isNeeded(forest, plants, search.shares());
        if (joined) {
            Joining.join(forest, plants);
        } else if (search.graph.price.isLeastCost()) {
            forest = Polish.of(search, forest, new Quotes(Overrides.of(request.catalogues())));
        }
        findings.assume(
                search.graph.price.isLeastCost() ? Message.of("tree.at-least-cost") : Message.of("tree.by-rules"));
        plants.leaves()
                .filter(plants::standsBy)
                .forEach(s -> findings.assume(Message.of("tree.stands-by")
                        .name("source", plants.sources.get(s).id())));
        if (joined) {
            findings.assume(Message.of("tree.joined"));
        } else if (plants.roots().count() > 1) {
            findings.assume(Message.of("tree.one-each"));
            plants.roots()
                    .filter(s -> plants.feeding(s).size() == 1)
                    .forEach(s -> listSettings(plants.sources.get(s), findings));
        }
        return forest.parentEdges();
    }

    private static void listSettings(Source source, Findings.Builder findings) {
        if (source.operation().priority() != null) {
            findings.assume(Message.of("tree.unused-priority").name("source", source.id()));
        }
        if (source.operation().maxHeatKw() != null && !PressureHolders.isSwitchedOff(source)) {
            findings.assume(Message.of("tree.within-heat").name("source", source.id()));
        }
    }
}
