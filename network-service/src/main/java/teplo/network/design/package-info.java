/** The network stage, and the records of a design that it fills. */
package teplo.network.design;
