package teplo.network.pressure;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Consumer;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;
import teplo.network.state.NetworkState;
import teplo.physics.Water;

/** Chooses each part's differential, return pressure and level at standstill for a list of states. */
final class LevelChoice {
    /** A building whose connection may not change counts for this many. */
    private static final double PINNED_WEIGHT = 1e6;

    private final NetworkModel model;
    private final Connectivity drawn;
    private final List<NetworkState> states;
    private final NetworkRules rules;
    private final PressureLimits limits;
    private final Values differentialKpa;
    /** With both levels at zero, each pressure is what its level will be added to. */
    private final PressureLevels unraised;

    private final List<PressureWindow> running;
    private final List<PressureWindow> still;

    LevelChoice(NetworkModel model, List<NetworkState> states) {
        this.model = model;
        this.states = states;
        drawn = model.asDrawn();
        rules = model.rules();
        limits = PressureLimits.of(model, states);
        double[] neededKpa = neededDifferentialKpa(model, states);
        differentialKpa = Values.of(
                drawn.partCount(),
                part -> Objects.requireNonNullElse(holder(part).differentialKpa(), neededKpa[part]));
        Values zeros = Values.filled(drawn.partCount(), 0);
        unraised = new PressureLevels(model, differentialKpa, zeros, zeros);
        running = Stream.generate(PressureWindow::new).limit(drawn.partCount()).toList();
        still = Stream.generate(PressureWindow::new).limit(drawn.partCount()).toList();
    }

    PressureLevels levels() {
        states.forEach(this::boundRunning);
        boundStill();
        IntStream.range(0, model.tapCount())
                .filter(tap ->
                        drawn.reaches(tap) && model.consumer(tap).connection().dependent())
                .forEach(this::suit);
        return new PressureLevels(
                model,
                differentialKpa,
                Values.of(
                        drawn.partCount(),
                        part -> Objects.requireNonNullElseGet(
                                holder(part).returnPressureKpa(), running.get(part)::choose)),
                Values.of(drawn.partCount(), part -> still.get(part).choose()));
    }

    private Source holder(int part) {
        return model.source(drawn.holder(part));
    }

    private static double[] neededDifferentialKpa(NetworkModel model, List<NetworkState> states) {
        double[] neededKpa = new double[model.asDrawn().partCount()];
        for (NetworkState state : states) {
            for (int tap = 0; tap < model.tapCount(); tap++) {
                int node = model.tapNode(tap);
                int part = PressureLevels.heldPart(state, node);
                if (part != Topology.NONE) {
                    double ownKpa = model.consumer(tap).requiredDifferentialKpa()
                            + state.hydraulics().lostKpa(node);
                    neededKpa[part] = Math.max(neededKpa[part], Math.ceil(ownKpa));
                }
            }
        }
        return neededKpa;
    }

    private void boundRunning(NetworkState state) {
        double leastSupplyKpa = Math.max(limits.boilingKpa() + rules.boilingMarginKpa(), rules.leastPressureKpa());
        double leastReturnKpa = Math.max(
                PressureLimits.boilsUnderKpa(model.site().returnC()) + rules.boilingMarginKpa(),
                rules.leastPressureKpa());
        Topology topology = state.connectivity().topology();
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            PressureWindow window = running.get(PressureLevels.heldPart(state, node));
            window.atLeast(leastSupplyKpa - unraised.supplyKpa(state, node));
            window.atLeast(leastReturnKpa - unraised.returnKpa(state, node));
            window.atMost(limits.ratingKpa() - unraised.supplyKpa(state, node));
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            int node = model.sourceNode(s);
            PressureWindow window = running.get(PressureLevels.heldPart(state, node));
            window.atLeast(limits.suctionKpa() - unraised.returnKpa(state, node));
            window.atMost(limits.ratingKpa() - rules.plantLossKpa() - unraised.supplyKpa(state, node));
        }
    }

    private void boundStill() {
        Topology topology = drawn.topology();
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            PressureWindow window = still.get(topology.part(node));
            window.atLeast(rules.leastPressureKpa() - unraised.staticKpa(node));
            window.atMost(limits.ratingKpa() - unraised.staticKpa(node));
        }
    }

    /** A building that shares the network's water wants its top floor full and its radiators whole. */
    private void suit(int tap) {
        Consumer consumer = model.consumer(tap);
        int node = model.tapNode(tap);
        int part = drawn.partOfTap(tap);
        double mostKpa = consumer.radiatorRatingKpa() - rules.radiatorMarginKpa();
        double weight = consumer.connectionPinned() ? PINNED_WEIGHT : 1;
        double lowestKpa = Double.POSITIVE_INFINITY;
        double highestKpa = Double.NEGATIVE_INFINITY;
        for (NetworkState state : states) {
            if (PressureLevels.heldPart(state, node) == part) {
                lowestKpa = Math.min(lowestKpa, unraised.returnKpa(state, node));
                highestKpa = Math.max(highestKpa, unraised.returnKpa(state, node));
            }
        }
        running.get(part).wanted(consumer.fullKpa() + limits.fillMarginKpa() - lowestKpa, mostKpa - highestKpa, weight);
        still.get(part)
                .wanted(
                        Water.GRAVITY_MS2 * consumer.heightM() + limits.fillMarginKpa() - unraised.staticKpa(node),
                        mostKpa - unraised.staticKpa(node),
                        weight);
    }
}
