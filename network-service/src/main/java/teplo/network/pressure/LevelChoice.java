package teplo.network.pressure;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.project.Connection;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Consumer;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.model.Values;
import teplo.network.solver.Topology;
import teplo.network.state.NetworkState;
import teplo.physics.Water;

/** Chooses each part's differential, return pressure and level at standstill for a list of states. */
final class LevelChoice {
    /** What cannot be taken off the network's water must first be sound, and then have its margins. */
    private static final long SOUND_WEIGHT = 10_000_000_000_000L;

    private static final long TAPS_WEIGHT = 1_000_000_000;
    private static final long MARGIN_WEIGHT = 1_000_000;

    private final NetworkModel model;
    private final Connectivity drawn;
    private final List<NetworkState> states;
    private final NetworkRules rules;
    private final PressureLimits limits;
    private final Hottest hottest;
    private final Values differentialKpa;
    /** With both levels at zero, each pressure is what its level will be added to. */
    private final PressureLevels unraised;

    private final List<PressureWindow> running;
    private final List<PressureWindow> still;

    LevelChoice(NetworkModel model, PipeSizes sizes, List<NetworkState> states) {
        this.model = model;
        this.states = states;
        drawn = model.asDrawn();
        rules = model.rules();
        limits = PressureLimits.of(model, states);
        hottest = new Hottest(model, states);
        double[] neededKpa = neededDifferentialKpa(model, states);
        differentialKpa = Values.of(
                drawn.partCount(),
                part -> Objects.requireNonNullElse(holder(part).differentialKpa(), neededKpa[part]));
        Values zeros = Values.filled(drawn.partCount(), 0);
        unraised = new PressureLevels(model, sizes, differentialKpa, zeros, zeros);
        running = Stream.generate(PressureWindow::new).limit(drawn.partCount()).toList();
        still = Stream.generate(PressureWindow::new).limit(drawn.partCount()).toList();
    }

    PressureLevels levels() {
        states.forEach(this::boundRunning);
        states.forEach(this::boundBoosters);
        boundStill();
        new PlasticPipes(unraised, hottest).rated().forEach(this::boundPlastic);
        IntStream.range(0, model.tapCount()).filter(drawn::reaches).forEach(this::suit);
        return new PressureLevels(
                model,
                unraised.sizes(),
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
                    double ownKpa = model.consumer(tap).requiredDifferentialKpa() + state.mostLostKpa(tap);
                    neededKpa[part] = Math.max(neededKpa[part], Math.ceil(ownKpa));
                }
            }
        }
        return neededKpa;
    }

    private void boundRunning(NetworkState state) {
        for (Reading reading : Reading.running(unraised, state)) {
            PressureWindow window = running.get(PressureLevels.heldPart(state, reading.node()));
            double returnC = Math.max(hottest.returnC(reading), model.site().returnC());
            window.atLeast(hottest.boilingKpa(reading.node()) - reading.supplyKpa(), rules.boilingMarginKpa());
            window.atLeast(PressureLimits.boilsUnderKpa(returnC) - reading.returnKpa(), rules.boilingMarginKpa());
            bound(window, reading);
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            if (PumpPressures.runs(state, s)) {
                int node = model.sourceNode(s);
                PumpPressures pumps = PumpPressures.of(unraised, state, s);
                PressureWindow window = running.get(PressureLevels.heldPart(state, node));
                window.atLeast(PumpPressures.leastInletKpa(model, hottest.returnC(node)) - pumps.inletKpa(), 0);
                window.atMost(limits.ratingKpa() - pumps.outletKpa(), limits.bearableKpa() - pumps.outletKpa());
            }
        }
    }

    private void boundBoosters(NetworkState state) {
        for (BoosterPressures pumps : BoosterPressures.running(unraised, state, hottest)) {
            PressureWindow window =
                    running.get(PressureLevels.heldPart(state, pumps.device().node()));
            window.atLeast(pumps.leastInletKpa() - pumps.inletKpa(), 0);
            window.atMost(limits.ratingKpa() - pumps.outletKpa(), limits.bearableKpa() - pumps.outletKpa());
        }
    }

    private void boundStill() {
        Reading.standstill(unraised)
                .forEach(reading -> bound(still.get(drawn.topology().part(reading.node())), reading));
    }

    private void bound(PressureWindow window, Reading reading) {
        window.atLeast(-reading.lowerKpa(), rules.leastPressureKpa());
        window.atMost(limits.ratingKpa() - reading.higherKpa(), limits.bearableKpa() - reading.higherKpa());
    }

    private void boundPlastic(PlasticPipes.Rated rated) {
        int pipe = rated.pipe();
        for (NetworkState state : states) {
            if (state.connectivity().topology().isLive(pipe)) {
                double mostKpa = rated.allowedKpa() - unraised.highestKpa(state, rated.line(), pipe);
                running.get(PressureLevels.heldPart(state, model.from(pipe))).atMost(mostKpa, mostKpa);
            }
        }
        if (drawn.topology().isLive(pipe)) {
            double mostKpa = rated.allowedKpa() - unraised.highestStaticKpa(pipe);
            still.get(drawn.topology().part(model.from(pipe))).atMost(mostKpa, mostKpa);
        }
    }

    /** Radiators and taps that hold the network's water want their top floor full and their lowest whole. */
    private void suit(int tap) {
        Consumer consumer = model.consumer(tap);
        int node = model.tapNode(tap);
        int part = drawn.partOfTap(tap);
        double lowestKpa = Double.POSITIVE_INFINITY;
        double highestKpa = Double.NEGATIVE_INFINITY;
        double throttledKpa = Double.POSITIVE_INFINITY;
        for (NetworkState state : states) {
            if (PressureLevels.heldPart(state, node) == part) {
                double returnKpa = unraised.returnKpa(state, node);
                lowestKpa = Math.min(lowestKpa, returnKpa);
                highestKpa = Math.max(highestKpa, returnKpa);
                throttledKpa = Math.min(
                        throttledKpa,
                        Math.max(returnKpa, unraised.supplyKpa(state, node) - consumer.requiredDifferentialKpa()));
            }
        }
        double topKpa = Water.GRAVITY_MS2 * consumer.heightM();
        double staticKpa = unraised.staticKpa(node);
        double fillKpa = limits.fillMarginKpa();
        // One that the pressures gave an exchanger keeps its say, or the level would move and call for more exchangers.
        if (consumer.connection().dependent()
                || (consumer.connection() == Connection.INDEPENDENT && !consumer.connectionPinned())) {
            double fullKpa = BuildingRules.fullKpa(consumer, hottest.supplyC(node));
            // No valve is set for more than the substation asks.
            double heldKpa = fullKpa > consumer.fullKpa() ? lowestKpa : throttledKpa;
            double ratingKpa = consumer.radiatorRatingKpa();
            boolean pinned = consumer.connectionPinned();
            want(running.get(part), pinned, fullKpa - heldKpa, fullKpa + fillKpa - lowestKpa, ratingKpa - highestKpa);
            want(still.get(part), pinned, topKpa - staticKpa, topKpa + fillKpa - staticKpa, ratingKpa - staticKpa);
        }
        if (consumer.openTaps()) {
            double flowsKpa = topKpa + fillKpa - lowestKpa;
            double ratingKpa = limits.taps().ratingKpa();
            spare(running.get(part), flowsKpa, flowsKpa, ratingKpa - highestKpa);
            spare(still.get(part), topKpa - staticKpa, topKpa + fillKpa - staticKpa, ratingKpa - staticKpa);
        }
    }

    /** Taps can have a booster or a reducing valve, so no pinned radiators fail for their sake. */
    private void spare(PressureWindow window, double fullKpa, double filledKpa, double burstKpa) {
        window.wanted(filledKpa, burstKpa - rules.radiatorMarginKpa(), MARGIN_WEIGHT);
        window.wanted(filledKpa, burstKpa, MARGIN_WEIGHT);
        window.wanted(fullKpa, burstKpa, TAPS_WEIGHT);
    }

    /**
     * The levels at which a building is just full, is full with its margin, and reaches its rating. One that is not pinned
     * to the network's water can have an exchanger instead, so it counts only with both its margins.
     */
    private void want(PressureWindow window, boolean pinned, double fullKpa, double filledKpa, double burstKpa) {
        window.wanted(filledKpa, burstKpa - rules.radiatorMarginKpa(), pinned ? MARGIN_WEIGHT : 1);
        if (pinned) {
            window.wanted(filledKpa, burstKpa, MARGIN_WEIGHT);
            window.wanted(fullKpa, burstKpa, SOUND_WEIGHT);
        }
    }
}
