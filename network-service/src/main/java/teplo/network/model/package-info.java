/** A network that never changes, and the sizes of its pipes as a value apart; both may be shared between threads. */
package teplo.network.model;
