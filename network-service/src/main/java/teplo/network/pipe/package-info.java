/** The cross-sections of pipes, and their catalogues. */
package teplo.network.pipe;
