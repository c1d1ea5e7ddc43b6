/** The heat loss of a pair of pipes, and the thickness of their insulation. */
package teplo.network.heat;
