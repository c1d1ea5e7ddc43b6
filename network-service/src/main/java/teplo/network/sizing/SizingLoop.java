package teplo.network.sizing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.network.model.InsulatedPair;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.PipeStock;
import teplo.network.model.Values;
import teplo.network.state.FlowOrder;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.StateSolver;
import teplo.network.state.Temperatures;
import teplo.text.Message;

/**
 * Chooses the pipes' sizes: first with the rings cut, then only ever larger until the closed network meets its limits.
 * Pipes are sized for what the buildings want, even where a given differential cannot drive it.
 */
public final class SizingLoop {
    private static final int MOST_RESIZINGS = 200;

    private final NetworkModel model;
    private final OperatingPoint winterPoint;
    private final OperatingPoint peakPoint;
    private final PipeStock stock;
    private final SizeDraft draft;
    private final Set<Message> assumptions = new LinkedHashSet<>();

    private SizingLoop(SizeDraft draft, Overrides catalogues) {
        this.draft = draft;
        model = draft.model();
        winterPoint = OperatingPoint.winter(model);
        peakPoint = OperatingPoint.peak(model);
        stock = new PipeStock(model, catalogues);
    }

    public static SizedNetwork size(NetworkModel model, Overrides catalogues) {
        return widen(SizeDraft.byRules(model), catalogues);
    }

    /** Starts from a draft, and leaves the sizes in it. */
    public static SizedNetwork widen(SizeDraft draft, Overrides catalogues) {
        return new SizingLoop(draft, catalogues).run();
    }

    private SizedNetwork run() {
        Growth growth = new Growth(model, draft);
        Temperatures.Held uncooled = Temperatures.Held.uniform(
                model, model.site().supplyC(), model.site().returnC());
        OperatingPoint fedWinter = winterPoint.unlimited();
        OperatingPoint fedPeak = peakPoint.unlimited();
        NetworkState winter = solve(fedWinter.holding(uncooled, fedWinter.draws()), null);
        NetworkState peak = null;
        for (int resizings = 0; ; resizings++) {
            boolean free = resizings < MOST_RESIZINGS;
            peak = solve(fedPeak, peak);
            if (free && (growth.meetLimits(peak.hydraulics()) || growth.meetDifferential(peak))) {
                continue;
            }
            // Sizes are first settled for the winter's last draws, which spares most of its heat rounds.
            NetworkState guess = solve(winter.held(), winter);
            if (free && growth.meetLimits(guess.hydraulics())) {
                continue;
            }
            if (winter.heat() == null) {
                listAssumptions(guess);
            }
            winter = solve(fedWinter, winter);
            if (!free || !(growth.meetLimits(winter.hydraulics()) || growth.meetDifferential(winter))) {
                return model.isControlled()
                        ? withControls(growth, winter, peak)
                        : withGivenDifferentials(growth, winter, peak);
            }
        }
    }

    /** What starved buildings leave may run another way round a ring, and overload a pipe there. */
    private SizedNetwork withGivenDifferentials(Growth growth, NetworkState fedWinter, NetworkState fedPeak) {
        boolean winterFed = fedWinter.feedsAllAt(winterPoint);
        boolean peakFed = fedPeak.feedsAllAt(peakPoint);
        if (winterFed && peakFed) {
            return sized(fedWinter, fedPeak);
        }
        NetworkState winter = winterFed ? fedWinter : solve(winterPoint, fedWinter);
        NetworkState peak = peakFed ? fedPeak : solve(peakPoint, fedPeak);
        for (int resizings = 0; resizings < MOST_RESIZINGS; resizings++) {
            if (!growth.meetLimits(winter.hydraulics()) && !growth.meetLimits(peak.hydraulics())) {
                break;
            }
            winter = solve(winterPoint, winter);
            peak = solve(peakPoint, peak);
        }
        return sized(winter, peak);
    }

    /** Pumps, devices and the order of loading may send the water other ways too. */
    private SizedNetwork withControls(Growth growth, NetworkState fedWinter, NetworkState fedPeak) {
        NetworkState peak = fedPeak;
        for (int resizings = 0; ; resizings++) {
            List<NetworkState> states = DesignControls.states(sizes(), fedWinter, peak);
            if (resizings == MOST_RESIZINGS
                    || states.stream().noneMatch(state -> growth.meetLimits(state.hydraulics()))) {
                return sized(states.get(0), states.get(1));
            }
            peak = solve(peak.point(), peak);
        }
    }

    private PipeSizes sizes() {
        return stock.sizes(pipe -> draft.sizes[pipe]);
    }

    private NetworkState solve(OperatingPoint point, @Nullable NetworkState start) {
        return StateSolver.solve(model, sizes(), point, start);
    }

    /** In the order in which the water meets the pipes. */
    private void listAssumptions(NetworkState state) {
        PipeSizes sizes = sizes();
        Set<InsulatedPair> met = new LinkedHashSet<>();
        for (Line line : Line.values()) {
            new FlowOrder(
                            model.asDrawn().topology(),
                            state.hydraulics().line(line).flowsKgS())
                    .pipes()
                    .forEach(p -> met.add(sizes.pair(p)));
        }
        met.forEach(pair -> assumptions.addAll(pair.assumptions()));
    }

    private SizedNetwork sized(NetworkState winter, NetworkState peak) {
        PipeSizes sizes = sizes();
        listAssumptions(winter);
        IntStream.range(0, model.pipeCount())
                .mapToObj(sizes::pair)
                .distinct()
                .forEach(pair -> assumptions.addAll(pair.assumptions()));
        Values flowKgS = Values.of(
                model.pipeCount(),
                p -> Math.max(
                        draft.flowKgS[p],
                        Math.max(
                                winter.hydraulics().carriedKgS(p),
                                peak.hydraulics().carriedKgS(p))));
        return new SizedNetwork(model, sizes, List.of(draft.roles), flowKgS, winter, peak, List.copyOf(assumptions));
    }
}
