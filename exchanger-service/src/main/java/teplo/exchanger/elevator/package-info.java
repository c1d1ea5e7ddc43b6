/** The water-jet elevator that mixes a heating system's return into its supply. */
package teplo.exchanger.elevator;
