/** The pressures that the sources hold, the rules that they must meet, and the orifices that burn the excess. */
package teplo.network.pressure;
