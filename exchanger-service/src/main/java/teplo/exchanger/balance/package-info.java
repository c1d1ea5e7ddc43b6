/** The heat balance of two streams, their fluids and their flow arrangements, on which every exchanger rests. */
package teplo.exchanger.balance;
