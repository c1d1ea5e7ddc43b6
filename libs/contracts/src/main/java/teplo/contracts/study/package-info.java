/** Studies of a finished design in operation: what users ask, and the results as they are stored and replied. */
package teplo.contracts.study;
