package teplo.documents.table;

import java.util.List;
import teplo.contracts.study.CapacityResult;
import teplo.contracts.study.CapacityResult.Node;
import teplo.documents.study.Bottleneck;
import teplo.documents.study.Study;
import teplo.documents.table.KeyFigures.Figure;
import teplo.text.Language;

/** The tables of spare capacity. */
public final class CapacityTables implements StudyTables {
    private final CapacityResult result;
    private final Language language;

    public CapacityTables(Study study, Language language) {
        this.language = language;
        result = (CapacityResult) study.result();
    }

    @Override
    public List<Figure> figures() {
        List<Node> nodes = result.nodes();
        return List.of(
                Figure.of("Nodes tried", nodes.size(), "", language),
                Figure.of(
                        "Of them, those with capacity to spare",
                        (double) nodes.stream()
                                .filter(node -> node.spareKw() == null || node.spareKw() > 0)
                                .count(),
                        "",
                        language));
    }

    @Override
    public List<Table<?>> tables() {
        return List.of(nodes(), bottlenecks());
    }

    public Table<Node> nodes() {
        return Table.of("nodes", "Nodes", result.nodes(), language)
                .text("Node", Node::id)
                .number("Spare capacity", "kW", 0, Node::spareKw)
                .text("Limit", Node::limit)
                .text("Reached at", Node::subject)
                .word("At the design's peak", row -> row.atPeak() ? "yes" : null)
                .build();
    }

    public Table<Bottleneck> bottlenecks() {
        return Table.of("bottlenecks", "Bottlenecks", Bottleneck.all(result), language)
                .text("Place", Bottleneck::subject)
                .text("Kind", Bottleneck::kind)
                .text("Limit", Bottleneck::limit)
                .number("Nodes that it limits", "", 0, Bottleneck::nodes)
                .number("Least spare at them", "kW", 0, Bottleneck::leastKw)
                .number("Most spare at them", "kW", 0, Bottleneck::mostKw)
                .build();
    }
}
