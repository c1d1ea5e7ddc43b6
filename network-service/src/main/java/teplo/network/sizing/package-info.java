/** Chooses the sizes of pipes, so that the network keeps its limits in winter and at the peak. */
package teplo.network.sizing;
