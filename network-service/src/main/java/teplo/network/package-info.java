/** The network service: the list of its calculations and stages. */
package teplo.network;
