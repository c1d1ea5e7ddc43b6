/** Steady flows and pressures in one line of a network with rings; a public interface that later versions keep. */
package teplo.network.solver;
