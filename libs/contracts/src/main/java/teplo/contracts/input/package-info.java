/** The annotations that describe an input's fields, and the faults for which an input is refused. */
package teplo.contracts.input;
