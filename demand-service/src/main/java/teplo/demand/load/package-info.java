/** Heating, ventilation and hot-water loads of buildings, and how long each lasts in a year. */
package teplo.demand.load;
