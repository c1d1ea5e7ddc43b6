/** The two-stage series scheme for hot water, and its heaters. */
package teplo.exchanger.twostage;
