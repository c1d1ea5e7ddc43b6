/** Double pipes, baffled shells, irrigation coolers and batch vessels. */
package teplo.exchanger.tubular;
