/** The temperature schedule, and the returns of air and tap-water heaters along it. */
package teplo.demand.regulation;
