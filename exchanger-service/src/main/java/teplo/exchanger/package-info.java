/** The exchanger service: which calculations, catalogues and stages it offers. */
package teplo.exchanger;
