/** The sizes and series that cost least over the life of a network. */
package teplo.network.leastcost;
