/** Room stoves of masonry or metal. */
package teplo.exchanger.stove;
