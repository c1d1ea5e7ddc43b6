/** The demand service: what buildings need in heat and hot water, and the temperatures that carry it. */
package teplo.demand;
