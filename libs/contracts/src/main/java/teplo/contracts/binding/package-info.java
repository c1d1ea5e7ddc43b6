/** Makes checked records and JSON Schemas from the annotations of input records. */
package teplo.contracts.binding;
