/** The stages of a design that this service answers: each building's demand, the site, and the season. */
package teplo.demand.design;
