package teplo.exchanger.balance;

import teplo.contracts.design.Side;

/** One stream of a closed balance. */
public record Flow(double inletC, double outletC, double flowKgS) {
    /** Water that carries a duty between two different temperatures. */
    public static Flow carrying(double dutyKw, double inletC, double outletC) {
        return new Flow(inletC, outletC, dutyKw / Medium.WATER.heatKjKg(inletC, outletC));
    }

    /** Where the stream's properties are taken. */
    public double meanC() {
        return (inletC + outletC) / 2;
    }

    /** How far it is cooled or heated; never negative. */
    public double changeK() {
        return Math.abs(inletC - outletC);
    }

    /** The stream as a design shows it, with the pressure that it loses. */
    public Side losing(double pressureDropKpa) {
        return new Side(inletC, outletC, flowKgS, pressureDropKpa);
    }
}
