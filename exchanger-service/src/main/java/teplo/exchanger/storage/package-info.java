/** Hot-water tanks with a coil in each. */
package teplo.exchanger.storage;
