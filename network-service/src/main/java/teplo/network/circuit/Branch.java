package teplo.network.circuit;

/**
 * What joins two nodes of a {@link Circuit}. Between its bounds the flow follows the law. At the upper bound the branch
 * throttles away what pressure is over, as a flow regulator does; at the lower one it holds back what is lacking, as a
 * check valve does.
 *
 * @param leastKgS infinite for no bound, as may be {@code mostKgS}
 * @param typicalKgS a flow that it may well carry, against which nearness to a bound is judged
 */
public record Branch(Law law, double leastKgS, double mostKgS, double typicalKgS) {
    /** More than any network opposes a flow with. */
    private static final double IRRESISTIBLE_PA = 1e7;
    /** How the pressure falls along a branch. The fall must not drop as the flow grows; a pump's is below zero. */
    @FunctionalInterface
    public interface Law {
        Fall at(double flowKgS);
    }

    /** A fall in pressure, and its derivative by the flow. */
    public record Fall(double pa, double slopePaSKg) {}

    public Branch {
        if (!(leastKgS < mostKgS && typicalKgS > 0 && typicalKgS <= mostKgS - leastKgS)) {
            throw new IllegalArgumentException("No room for a flow of " + typicalKgS + " kg/s between the bounds");
        }
    }

    /** The lift is the weight of its water, from its first node to its second. */
    public static Branch pipe(Resistance resistance, double liftPa) {
        Law law = flowKgS -> {
            double flow = Math.abs(flowKgS);
            double factor = resistance.factor(flow);
            return new Fall(flowKgS * resistance.dropPerFlow(flow, factor) + liftPa, resistance.slope(flow, factor));
        };
        return new Branch(law, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);
    }

    /** Takes the flow that it wants where it has the fall that it needs; else less, by the root; and never backwards. */
    public static Branch regulated(double wantedKgS, double neededPa) {
        double scale = neededPa / (wantedKgS * wantedKgS);
        return new Branch(flowKgS -> new Fall(scale * flowKgS * flowKgS, 2 * scale * flowKgS), 0, wantedKgS, wantedKgS);
    }

    /** Passes this flow at this fall, and otherwise by the root; never backwards. */
    public static Branch orifice(double flowKgS, double atPa) {
        return new Branch(regulated(flowKgS, atPa).law, 0, Double.POSITIVE_INFINITY, flowKgS);
    }

    /** Takes its flow whatever the fall, as long as any way leads to it. */
    public static Branch forced(double flowKgS) {
        return new Branch(flow -> new Fall(-IRRESISTIBLE_PA, 0), 0, flowKgS, flowKgS);
    }
}
