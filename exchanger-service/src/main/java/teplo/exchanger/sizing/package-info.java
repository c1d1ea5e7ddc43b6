/** The last steps that every sizing shares: required area, whole units and margin. */
package teplo.exchanger.sizing;
