/** The study {@code year}: the energies of many hours, from a table of states or from every one. */
package teplo.network.year;
