package teplo.contracts.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;

/** The pipes and their ends. */
public record Network(
        @Doc("Defaults for all pipes") @Default("{}") PipeSettings defaults,
        @Doc("Limits and margins") @Default("{}") NetworkRules rules,

        @Doc("Nodes") @Items(min = 1, max = Project.MAX_NODES)
        List<Node> nodes,

        @Doc("Pipes") @Default("[]") @Items(max = Project.MAX_PIPES)
        List<Pipe> pipes,

        @Doc("Coordinate system of xM and yM") @Nullable String crs) {}
