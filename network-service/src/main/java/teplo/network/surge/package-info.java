/** The study {@code surge}: the pressure waves in both lines after pumps trip, by the method of characteristics. */
package teplo.network.surge;
