package teplo.network.state;

import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Uptake;

/** How a building takes water and heat in one state. */
public interface Taker {
    /** What its regulators want; heating that has none passes more, as {@link Intakes} say. */
    double wantedKgS(double arrivingC);

    /** The most that the taps of an open system keep. */
    double mostKeptKgS();

    /**
     * What it makes of its water.
     *
     * @param passedKgS the part of the flow that passes its unregulated heating
     */
    Uptake take(double flowKgS, double passedKgS, double arrivingC);

    /** As in the design. */
    record Regulated(BuildingModel building) implements Taker {
        @Override
        public double wantedKgS(double arrivingC) {
            return building.wantedKgS(arrivingC);
        }

        @Override
        public double mostKeptKgS() {
            return building.mostKeptKgS();
        }

        @Override
        public Uptake take(double flowKgS, double passedKgS, double arrivingC) {
            return building.take(flowKgS, arrivingC);
        }
    }
}
