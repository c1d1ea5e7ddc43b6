/** Flows, pressure losses and temperatures at one operating point. */
package teplo.network.state;
