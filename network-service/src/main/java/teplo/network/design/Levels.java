package teplo.network.design;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.stage.Consumer;
import teplo.physics.Water;

/** The pressures that the sources hold, running and at standstill, and the gauge pressures that follow, in kPa. */
final class Levels {
    static final double USUAL_RATING_KPA = 1600;
    static final double HIGHEST_RATING_KPA = 2500;
    /** A building whose connection may not change counts for this many. */
    private static final double PINNED_WEIGHT = 1e6;

    final double[] differentialKpa;
    final double[] heldKpa;
    final double boilingKpa;
    private final Grid grid;
    private final double[] staticHeadKpa;

    Levels(Grid grid, List<Flows> states) {
        this.grid = grid;
        int parts = grid.holders.length;
        boilingKpa = Water.saturationKpa(grid.site.supplyC()) - Water.ATMOSPHERE_KPA;
        differentialKpa = new double[parts];
        for (int tap = 0; tap < grid.consumers.length; tap++) {
            for (Flows state : grid.reached(tap) ? states : List.<Flows>of()) {
                differentialKpa[grid.part(tap)] = Math.max(
                        differentialKpa[grid.part(tap)],
                        Math.ceil(grid.consumers[tap].requiredDifferentialKpa() + state.lostKpa(grid.tapNodes[tap])));
            }
        }
        Arrays.setAll(
                differentialKpa,
                part -> Objects.requireNonNullElse(grid.holder(part).differentialKpa(), differentialKpa[part]));
        Level[] running = Stream.generate(Level::new).limit(parts).toArray(Level[]::new);
        Level[] still = Stream.generate(Level::new).limit(parts).toArray(Level[]::new);
        heldKpa = new double[parts];
        staticHeadKpa = new double[parts];
        bound(states, running, still);
        suitBuildings(states, running, still);
        Arrays.setAll(
                heldKpa,
                part -> grid.holder(part).returnPressureKpa() != null
                        ? Objects.requireNonNull(grid.holder(part).returnPressureKpa())
                        : running[part].choose());
        Arrays.setAll(staticHeadKpa, part -> still[part].choose());
    }

    /** While the levels are still zero, each pressure is what the level is added to. */
    private void bound(List<Flows> states, Level[] running, Level[] still) {
        NetworkRules rules = grid.rules();
        double returnBoilsKpa = Water.saturationKpa(grid.site.returnC()) - Water.ATMOSPHERE_KPA;
        for (int i = 0; i < grid.topology.reachedCount(); i++) {
            int node = grid.topology.nodeInOrder(i);
            int part = grid.topology.part(node);
            for (Flows state : states) {
                running[part].atLeast(Math.max(boilingKpa + rules.boilingMarginKpa(), rules.leastPressureKpa())
                        - supplyKpa(state, node));
                running[part].atLeast(Math.max(returnBoilsKpa + rules.boilingMarginKpa(), rules.leastPressureKpa())
                        - returnKpa(state, node));
                running[part].atMost(ratingKpa() - supplyKpa(state, node));
            }
            still[part].atLeast(rules.leastPressureKpa() - staticKpa(node));
            still[part].atMost(ratingKpa() - staticKpa(node));
        }
        for (int node : grid.sourceNodes) {
            for (Flows state : states) {
                running[grid.topology.part(node)].atLeast(suctionKpa() - returnKpa(state, node));
                running[grid.topology.part(node)].atMost(ratingKpa() - rules.plantLossKpa() - supplyKpa(state, node));
            }
        }
    }

    private void suitBuildings(List<Flows> states, Level[] running, Level[] still) {
        for (int tap = 0; tap < grid.consumers.length; tap++) {
            Consumer consumer = grid.consumers[tap];
            int node = grid.tapNodes[tap];
            if (grid.reached(tap) && consumer.connection().dependent()) {
                double mostKpa = consumer.radiatorRatingKpa() - grid.rules().radiatorMarginKpa();
                double weight = consumer.connectionPinned() ? PINNED_WEIGHT : 1;
                double first = returnKpa(states.get(0), node);
                double second = returnKpa(states.get(1), node);
                running[grid.part(tap)].wanted(
                        consumer.fullKpa() + fillMarginKpa() - Math.min(first, second),
                        mostKpa - Math.max(first, second),
                        weight);
                still[grid.part(tap)].wanted(
                        Water.GRAVITY_MS2 * consumer.heightM() + fillMarginKpa() - staticKpa(node),
                        mostKpa - staticKpa(node),
                        weight);
            }
        }
    }

    double ratingKpa() {
        return Objects.requireNonNullElse(grid.rules().pipeRatingKpa(), USUAL_RATING_KPA);
    }

    double fillMarginKpa() {
        return Water.GRAVITY_MS2 * grid.rules().fillMarginM();
    }

    /** The least pressure at a pump's inlet. */
    double suctionKpa() {
        double returnC = grid.site.returnC();
        return Water.saturationKpa(returnC)
                - Water.ATMOSPHERE_KPA
                + Water.densityKgM3(returnC) * Water.GRAVITY_MS2 * (grid.rules().pumpNpshM() + 0.5) / 1000;
    }

    /** A node that is cut off has no pressure. */
    double supplyKpa(Flows state, int node) {
        int part = grid.topology.part(node);
        return grid.topology.isCutOff(node)
                ? 0
                : heldKpa[part] + differentialKpa[part] + state.supply.pressuresPa()[node] / 1000;
    }

    double returnKpa(Flows state, int node) {
        return grid.topology.isCutOff(node)
                ? 0
                : heldKpa[grid.topology.part(node)] + state.back.pressuresPa()[node] / 1000;
    }

    /** With the pumps stopped the water has cooled, and weighs 1000 kg/m³. */
    double staticKpa(int node) {
        int part = grid.topology.part(node);
        return grid.topology.isCutOff(node)
                ? 0
                : staticHeadKpa[part]
                        + Water.GRAVITY_MS2 * (grid.elevationM[grid.topology.fixedNode(part)] - grid.elevationM[node]);
    }

    double differentialKpa(Flows state, int node) {
        return supplyKpa(state, node) - returnKpa(state, node);
    }
}
