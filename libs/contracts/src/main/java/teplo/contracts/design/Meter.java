package teplo.contracts.design;

/** A building's water meter: so many equal ones in parallel. */
public record Meter(int nominalDiameterMm, String meterType, int count, double pressureDropKpa) {}
