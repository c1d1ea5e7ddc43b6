/** The wetted-plate regenerator, which warms and humidifies air with process water. */
package teplo.exchanger.regenerator;
