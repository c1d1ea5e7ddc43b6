package teplo.contracts.design;

/** The fixed supports of a pipe, and the greatest axial load on one from both lines. */
public record Anchors(int count, double axialLoadN) {}
