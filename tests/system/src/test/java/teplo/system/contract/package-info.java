/** Holds the routes to their OpenAPI document, to the first release and to the reader's language. */
package teplo.system.contract;
