/** The study of spare capacity: how much more load can join at each node, by plain re-solving and by a quicker way. */
package teplo.network.capacity;
