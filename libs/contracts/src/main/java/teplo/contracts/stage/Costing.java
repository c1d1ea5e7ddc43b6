package teplo.contracts.stage;

import teplo.contracts.project.Economics;

/**
 * What is known of the money before the network is laid.
 *
 * @param heatMwh what the buildings take in a year
 * @param lossHours in which the pipes are hot: the season's, and with any hot water at least 8400
 */
public record Costing(Economics economics, double heatMwh, double lossHours) {}
