/** What an exchanger of known area transfers. */
package teplo.exchanger.rating;
