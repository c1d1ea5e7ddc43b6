package teplo.network.state;

import java.util.List;
import teplo.contracts.stage.BuildingModel;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.physics.Water;

/** How the water of an operating point gets its temperatures. */
public sealed interface Temperatures {
    /** Of the supply. */
    double hottestC();

    /**
     * The sources heat it, it cools on its way, and each building draws and takes what its model says.
     *
     * @param scheduleC the supply that the buildings expect
     * @param sourceC by source, what it is set to supply
     * @param buildings by tap, as are {@code takers}
     */
    record Carried(double scheduleC, Values sourceC, List<BuildingModel> buildings, List<Taker> takers)
            implements Temperatures {
        public Carried {
            buildings = List.copyOf(buildings);
            takers = List.copyOf(takers);
        }

        /** With every building regulated. */
        public Carried(double scheduleC, Values sourceC, List<BuildingModel> buildings) {
            this(
                    scheduleC,
                    sourceC,
                    buildings,
                    buildings.stream().<Taker>map(Taker.Regulated::new).toList());
        }

        @Override
        public double hottestC() {
            return sourceC.stream().reduce(scheduleC, Math::max);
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
