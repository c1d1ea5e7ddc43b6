/** Chooses, among the ways that pipes may take, the tree that costs least for the loads. Knows no geometry. */
package teplo.network.tree;
