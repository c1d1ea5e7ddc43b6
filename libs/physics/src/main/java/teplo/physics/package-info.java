/** Properties of water and steam, pipe friction, and the numerical methods that the services share. */
package teplo.physics;
