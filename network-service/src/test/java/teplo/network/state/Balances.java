package teplo.network.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.physics.Water;

/** The laws that every state obeys, worked out anew from its figures. */
final class Balances {
    private Balances() {}

    static void hold(NetworkState state) {
        for (Line line : Line.values()) {
            mass(state, line);
            pressure(state, line);
        }
        if (state.heat() != null) {
            energy(state, state.heat());
        }
    }

    private static void mass(NetworkState state, Line line) {
        NetworkModel model = state.connectivity().model();
        HydraulicState flows = state.hydraulics();
        double[] gainedKgS = new double[model.nodeCount()];
        for (int s = 0; s < model.sourceCount(); s++) {
            gainedKgS[model.sourceNode(s)] += line == Line.SUPPLY
                    ? flows.fedKgS().get(s)
                    : -flows.takenBackKgS().get(s);
        }
        for (int tap = 0; tap < model.tapCount(); tap++) {
            gainedKgS[model.tapNode(tap)] += line == Line.SUPPLY
                    ? -flows.draws().flowKgS().get(tap)
                    : flows.draws().returnedKgS(tap);
        }
        for (int p = 0; p < model.pipeCount(); p++) {
            gainedKgS[model.from(p)] -= flows.line(line).flowsKgS().get(p);
            gainedKgS[model.to(p)] += flows.line(line).flowsKgS().get(p);
        }
        assertThat(gainedKgS)
                .as("mass at the nodes of the %s", line)
                .containsExactly(new double[gainedKgS.length], within(1e-6));
        assertThat(state.point().closedPipes())
                .allSatisfy(p -> assertThat(flows.line(line).flowsKgS().get(p)).isZero());
    }

    private static void pressure(NetworkState state, Line line) {
        NetworkModel model = state.connectivity().model();
        LineFlows flows = state.hydraulics().line(line);
        for (int p = 0; p < model.pipeCount(); p++) {
            if (state.connectivity().topology().isLive(p)) {
                double riseM = model.elevationM(model.to(p)) - model.elevationM(model.from(p));
                double weightPa =
                        Water.densityKgM3(state.hydraulics().water().of(line).get(p)) * 9.81 * riseM;
                assertThat(flows.pressuresPa().get(model.from(p))
                                - flows.pressuresPa().get(model.to(p)))
                        .as("pressure along %s in the %s", model.pipeId(p), line)
                        .isCloseTo(
                                Math.signum(flows.flowsKgS().get(p))
                                                * flows.dropsPa().get(p)
                                        + weightPa,
                                within(0.01));
            }
        }
    }

    private static void energy(NetworkState state, ThermalState heat) {
        double usedKw = heat.heatKw().stream().sum() + lossKw(state);
        assertThat(heat.sourceKw().stream().sum()).as("heat of the sources").isCloseTo(usedKw, within(0.01));
    }

    static double lossKw(NetworkState state) {
        ThermalState heat = state.requireHeat();
        return (heat.supply().lossW().stream().sum()
                        + heat.back().lossW().stream().sum())
                / 1000;
    }
}
