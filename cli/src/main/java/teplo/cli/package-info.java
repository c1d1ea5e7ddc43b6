/** The commands of {@code teplo}, one class each. */
package teplo.cli;
