package teplo.network.capacity;

/**
 * What can join at one node. It travels between replicas.
 *
 * @param atPeak whether the design's peak limits it
 * @param settled if not, it is the most for which the network could be solved
 */
public record Spare(int node, Pinch kw, boolean atPeak, boolean settled) {}
