/** The pressure loss and limits of one pipe, and orifice plates. */
package teplo.network.hydraulics;
