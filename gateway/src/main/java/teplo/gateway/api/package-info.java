/** The HTTP routes: who may ask, in what language they are answered, and how a failure becomes a problem reply. */
package teplo.gateway.api;
