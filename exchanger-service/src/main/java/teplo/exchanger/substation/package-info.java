/** The stages that give each building of a design its connection, hot-water scheme, heaters and bill. */
package teplo.exchanger.substation;
