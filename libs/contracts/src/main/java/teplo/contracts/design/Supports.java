package teplo.contracts.design;

/** The sliding supports of a pipe; the count is for both lines. */
public record Supports(double spanM, int count, double loadN, String governedBy) {}
