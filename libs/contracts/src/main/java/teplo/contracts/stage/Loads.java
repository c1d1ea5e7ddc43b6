package teplo.contracts.stage;

/** Summed loads. Hot water is the mean; the indoor temperature is weighted by the heating load. */
public record Loads(double heatingKw, double ventilationKw, double hotWaterKw, double indoorC) {}
