/** Coordinate systems of the EPSG registry, and the way from one to another. */
package teplo.projection;
