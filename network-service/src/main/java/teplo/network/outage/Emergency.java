package teplo.network.outage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.study.Conditions;
import teplo.contracts.study.OutagesRequest;
import teplo.contracts.study.Switching;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.state.NetworkState;
import teplo.network.state.StateSolver;
import teplo.network.study.Hour;
import teplo.network.study.Studied;

/** A design in one set of sizes, in the design weather, ready for each of its outages. Immutable. */
final class Emergency {
    /** With nothing out, and its heat: it says what the buildings want. */
    final NetworkState state;

    final Needs needs;
    final Failures failures;
    final RingCore core;
    final PlainWay plain;
    final Outages outages;

    /** The open pipes, and then the running sources. */
    final List<Outage> cases;

    Emergency(Studied studied, OutagesRequest request, PipeSizes sizes) {
        NetworkModel model = studied.model();
        Hour hour = Hour.of(studied, Conditions.DESIGN);
        state = request.switching().equals(Switching.NONE) && sizes.equals(studied.sizes())
                ? studied.plain()
                : StateSolver.solve(
                        model, sizes, studied.switched(request.switching()).at(hour), studied.plain());
        Connectivity connectivity = state.connectivity();
        int[] running = IntStream.range(0, model.sourceCount())
                .filter(connectivity::runs)
                .toArray();
        needs = new Needs(model, studied.basis().buildings(), request.emergencyPercent());
        failures = new Failures(
                model, studied.basis().network().network().defaults().failures(), sizes);
        core = new RingCore(model, connectivity.topology(), running);
        plain = new PlainWay(state, hour, request.rationed() ? needs.shares() : null);
        outages = new Outages(plain, core, sizes, null);
        cases = Stream.concat(
                        IntStream.range(0, model.pipeCount())
                                .filter(p -> !connectivity.topology().isClosed(p))
                                .mapToObj(Outage::ofPipe),
                        IntStream.of(running).mapToObj(Outage::ofSource))
                .toList();
    }

    long solveCount() {
        return cases.stream().filter(outages::needsSolve).count();
    }

    /** Whether no pipe's outage leaves anyone short. */
    boolean holds() {
        return cases.parallelStream()
                .filter(outage -> outage.isPipe() && outages.needsSolve(outage))
                .map(outages::of)
                .allMatch(outcome -> IntStream.range(0, core.model.tapCount())
                        .noneMatch(tap -> needs.isShort(tap, outcome.share(tap))));
    }
}
