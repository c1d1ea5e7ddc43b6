package teplo.contracts.design;

/** A pipe's insulation. */
public record Insulation(String material, double supplyMm, double returnMm, String governedBy) {}
