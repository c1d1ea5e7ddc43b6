/** A finished design, as it is stored and replied. */
package teplo.contracts.design;
