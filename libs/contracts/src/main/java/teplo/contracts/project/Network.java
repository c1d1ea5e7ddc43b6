package teplo.contracts.project;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Items;
import teplo.contracts.input.Range;

/** The pipes and their ends or, with no pipes, the streets along which to lay them. */
public record Network(
        @Doc("Defaults for all pipes") @Default("{}") PipeSettings defaults,
        @Doc("Limits and margins") @Default("{}") NetworkRules rules,

        @Doc("Nodes") @Default("[]") @Items(max = Project.MAX_NODES)
        List<Node> nodes,

        @Doc("Pipes") @Default("[]") @Items(max = Project.MAX_PIPES)
        List<Pipe> pipes,

        @Doc("Streets") @Items(min = 1, max = Project.MAX_PIPES) @Nullable
        List<Street> streets,

        @Doc("Distance within which drawn ends meet") @Default("" + USUAL_SNAP_M) @Range(min = 0.001, max = 20)
        double snapToleranceM,

        @Doc("Coordinate system of xM (east) and yM (north): an EPSG code, a PROJ string or local") @Nullable
        String crs,

        @Doc("Pumps and valves in the lines") @Default("[]") List<LineDevice> devices,

        @Doc(value = "How open sizes are chosen", help = "rules, if left out") @Nullable
        SizingMethod sizing,

        @Doc(value = "Series that least-cost sizing chooses from", help = "Each pipe's own, if left out")
        @Items(min = 1, max = 4)
        @Nullable
        List<PipeName.Series> seriesChoices) {
    public static final double USUAL_SNAP_M = 0.5;

    public boolean leastCost() {
        return sizing == SizingMethod.LEAST_COST;
    }

    /** The same settings, with another graph in place of its own and of its streets. */
    public Network laid(List<Node> laidNodes, List<Pipe> laidPipes, List<LineDevice> laidDevices) {
        return new Network(
                defaults, rules, laidNodes, laidPipes, null, snapToleranceM, crs, laidDevices, sizing, seriesChoices);
    }

    public Network with(List<Node> otherNodes) {
        return new Network(
                defaults, rules, otherNodes, pipes, streets, snapToleranceM, crs, devices, sizing, seriesChoices);
    }

    /** Whether least-cost sizing chooses a pipe's series: not if it names one, or has a size, a thickness of its own or a known loss. */
    public boolean choosesSeries(PipeSettings own) {
        return leavesSeriesOpen()
                && own.size().pipeSeries() == null
                && !own.size().pinned()
                && own.heatLossWM() == null
                && own.insulationMm() == null
                && own.returnInsulationMm() == null;
    }

    private boolean leavesSeriesOpen() {
        return leastCost() && seriesChoices != null && !defaults.size().pinned() && defaults.heatLossWM() == null;
    }

    /** As it would be sized by the rules. If its usual series is not among its choices, the first of them stands in. */
    public Network byRules() {
        PipeName.Series usual = Objects.requireNonNullElse(defaults.size().pipeSeries(), PipeName.Series.GOST);
        if (seriesChoices == null || !leavesSeriesOpen() || seriesChoices.contains(usual)) {
            return new Network(defaults, rules, nodes, pipes, streets, snapToleranceM, crs, devices, null, null);
        }
        List<Pipe> keeping = pipes.stream()
                .map(pipe -> {
                    PipeName own = pipe.settings().size();
                    return choosesSeries(pipe.settings()) || own.pipeSeries() != null || own.outerDiameterMm() != null
                            ? pipe
                            : pipe.in(usual);
                })
                .toList();
        return new Network(
                defaults.in(seriesChoices.get(0)),
                rules,
                nodes,
                keeping,
                streets,
                snapToleranceM,
                crs,
                devices,
                null,
                null);
    }

    /** A street's centre line. */
    public record Street(
            @Doc("Points") @Items(min = 2, max = 100_000) List<Point> points,

            @Doc(value = "Factor on the price of its pipes", help = "That of the network's defaults")
            @Range(min = 0, max = 1000)
            @Nullable
            Double priceFactor) {}
}
