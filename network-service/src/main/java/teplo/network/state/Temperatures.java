package teplo.network.state;

import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.physics.Water;

/** How the water of an operating point gets its temperatures. */
public sealed interface Temperatures {
    /** Of the supply. */
    double hottestC();

    /**
     * The sources heat it, it cools on its way, and the buildings draw more where it arrives cool.
     *
     * @param sourceC what the sources supply
     * @param nominalC the supply for which the point's draws are given
     * @param loadKw by tap, what the building asks for
     */
    record Carried(double sourceC, double nominalC, Values loadKw) implements Temperatures {
        @Override
        public double hottestC() {
            return sourceC;
        }
    }

    /** It is given by pipe, as the draws are, and only the hydraulics are solved. */
    record Held(Values supplyC, Values returnC) implements Temperatures {
        public static Held uniform(NetworkModel model, double supplyC, double returnC) {
            return new Held(Values.filled(model.pipeCount(), supplyC), Values.filled(model.pipeCount(), returnC));
        }

        @Override
        public double hottestC() {
            return supplyC.stream().max().orElse(Water.MIN_C);
        }

        public Values of(Line line) {
            return line == Line.SUPPLY ? supplyC : returnC;
        }
    }
}
