/** Tables of reference figures, which a user's input may change. */
package teplo.contracts.catalogue;
