/** Hot-water draw by the probability method, with its meters and the cooling of risers. */
package teplo.demand.water;
