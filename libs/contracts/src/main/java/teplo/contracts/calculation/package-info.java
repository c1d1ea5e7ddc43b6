/** A single calculation, and the worksheet on which it writes its steps and warnings. */
package teplo.contracts.calculation;
