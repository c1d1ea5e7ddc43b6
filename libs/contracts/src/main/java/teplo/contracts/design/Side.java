package teplo.contracts.design;

/** One stream through a piece of equipment. */
public record Side(double inletC, double outletC, double flowKgS, double pressureDropKpa) {}
