/** Spans, anchor loads and compensators of steel pipes. */
package teplo.network.mechanics;
