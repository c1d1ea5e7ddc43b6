/** Lays a tree of pipes along the streets. */
package teplo.network.routing;
