/** Water-heated coils for ducts, and recirculating air heaters. */
package teplo.exchanger.air;
