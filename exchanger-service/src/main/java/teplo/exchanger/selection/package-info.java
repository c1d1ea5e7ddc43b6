/** Which types of exchanger suit a duty, and why the others do not. */
package teplo.exchanger.selection;
