/** Prices, and what a design costs over its life. */
package teplo.network.cost;
