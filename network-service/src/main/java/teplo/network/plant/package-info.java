/** Installed pumps: their curves, their duties and their electricity. */
package teplo.network.plant;
