package teplo.network.state;

import java.util.Objects;
import teplo.network.circuit.Branch;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.plant.Curve;
import teplo.physics.Water;

/** What pumps and valves add to the branches of a circuit. */
final class DeviceLaws {
    /** Twice what any pipe bears. No valve holds back more, and no source gives more, whatever stands against its flow. */
    static final double MOST_KPA = 5000;

    private DeviceLaws() {}

    /** A source's pumps, from its return to its supply: their curve, up to the differential that is set. */
    static Branch.Law source(Curve curve, double mostKpa) {
        double setKpa = Math.min(mostKpa, MOST_KPA);
        return flowKgS -> pumped(curve, setKpa, flowKgS);
    }

    /** Water passes a booster that cannot lift it with no loss. */
    static Branch.Law booster(Curve curve, double mostKpa) {
        return flowKgS -> curve.riseKpa(flowKgS) > 0 ? pumped(curve, mostKpa, flowKgS) : new Branch.Fall(0, 0);
    }

    static Branch.Law throttle(double fallKpa) {
        Branch.Fall fall = new Branch.Fall(1000 * fallKpa, 0);
        return flowKgS -> fall;
    }

    private static Branch.Fall pumped(Curve curve, double mostKpa, double flowKgS) {
        double riseKpa = curve.riseKpa(flowKgS);
        return riseKpa < mostKpa
                ? new Branch.Fall(-1000 * riseKpa, 2000 * curve.fallKpa() * Math.abs(flowKgS))
                : new Branch.Fall(-1000 * mostKpa, 0);
    }

    /**
     * A pipe with a device in it, which passes water one way. A trickle may go back, so that a pipe behind which nothing is
     * drawn still has room for its flow, and with it a pressure.
     *
     * @param direction 1 if the device passes water from the pipe's first node to its second, else -1
     */
    static Branch inSeries(Branch pipe, Branch.Law device, int direction, double trickleKgS, double typicalKgS) {
        Branch.Law law = flowKgS -> {
            Branch.Fall own = pipe.law().at(flowKgS);
            Branch.Fall more = device.at(direction * flowKgS);
            return new Branch.Fall(own.pa() + direction * more.pa(), own.slopePaSKg() + more.slopePaSKg());
        };
        return direction > 0
                ? new Branch(law, -trickleKgS, Double.POSITIVE_INFINITY, typicalKgS)
                : new Branch(law, Double.NEGATIVE_INFINITY, trickleKgS, typicalKgS);
    }

    /**
     * The throttling of a valve, or the most rise of a booster, that would hold its setting with these pressures on its two sides. It may
     * be under zero.
     */
    static double calledForKpa(LaidDevice device, double nodeKpa, double pipeKpa) {
        double inletKpa = device.fromNode() ? nodeKpa : pipeKpa;
        double outletKpa = device.fromNode() ? pipeKpa : nodeKpa;
        double setKpa = Objects.requireNonNull(device.given().pressureKpa());
        return switch (device.kind()) {
            case REDUCING -> Math.min(inletKpa, MOST_KPA) - setKpa;
            case SUSTAINING -> setKpa - Math.max(outletKpa, -Water.ATMOSPHERE_KPA);
            case BOOSTER -> device.line() == Line.SUPPLY ? setKpa - inletKpa : outletKpa - setKpa;
            case CHECK -> 0;
        };
    }
}
