/** Plate exchangers: the laws of one channel, the search for a pack, and the heater of SP 41-101-95. */
package teplo.exchanger.plate;
