/** The radiators and convectors of a room or a riser. */
package teplo.exchanger.emitter;
