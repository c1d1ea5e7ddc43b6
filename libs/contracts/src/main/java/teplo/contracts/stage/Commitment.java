package teplo.contracts.stage;

import teplo.contracts.project.Connection;

/** What the network was solved for at a building, and its substation therefore does not take back. */
public record Commitment(Connection connection, double requiredDifferentialKpa) {}
