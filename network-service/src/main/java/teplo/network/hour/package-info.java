/** The study {@code state}: a finished design in one hour, with its buildings regulated, fixed or as measured. */
package teplo.network.hour;
