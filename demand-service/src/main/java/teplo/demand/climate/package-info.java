/** Cities' cold seasons, and the outdoor temperatures at which a season is tabulated. */
package teplo.demand.climate;
