package teplo.network.outage;

import teplo.network.circuit.Resistance;

/** The loss of a pipe's lines at their flows, and its slope. It holds the last that it worked out, so it is for one thread. */
final class PairLoss {
    double pa;
    double slope;

    /** One line, with the flow's sign. */
    void of(Resistance line, double flowKgS) {
        double flow = Math.abs(flowKgS);
        double factor = line.factor(flow);
        pa = flowKgS * line.dropPerFlow(flow, factor);
        slope = line.slope(flow, factor);
    }

    /** Both lines, with the slope against the supply's flow. */
    void of(Resistance supply, Resistance back, double flowKgS, double returnedShare) {
        of(back, returnedShare * flowKgS);
        double backPa = pa;
        double backSlope = slope;
        of(supply, flowKgS);
        pa += backPa;
        slope += returnedShare * backSlope;
    }
}
