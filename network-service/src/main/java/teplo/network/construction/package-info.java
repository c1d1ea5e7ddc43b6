/** What is built besides the water's path: supports, compensators, anchors and pumps, and the bill of it all. */
package teplo.network.construction;
