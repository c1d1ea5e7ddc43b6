package teplo.contracts.design;

/** What takes a pipe's elongation; the count is for both lines. */
public record Compensators(String type, int count, double elongationMm) {}
